#ifndef RMSTUCK_CORE_INCLUDES_H
#define RMSTUCK_CORE_INCLUDES_H

#include "core/core.h"

/* NAME_params.vh, NAME_tables.vh and an include for each ROM. */
bool core_write_includes(output_folder *folder, const core *target);

#endif
