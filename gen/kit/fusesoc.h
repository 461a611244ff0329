#ifndef RMSTUCK_KIT_FUSESOC_H
#define RMSTUCK_KIT_FUSESOC_H

#include "core/core.h"
#include "core/template.h"

/* NAME.core, for the Verilog and vector files that the folder has by now. */
bool fusesoc_write(output_folder *folder, const core *target, const template_value *values);

#endif
