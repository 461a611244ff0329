#ifndef RMSTUCK_CORE_MODULES_H
#define RMSTUCK_CORE_MODULES_H

#include "core/core.h"

/* The modules of rtl/ that this code needs, and their list NAME.f. */
bool core_write_modules(output_folder *folder, const core *target);

#endif
