#ifndef RMSTUCK_CORE_MODULES_H
#define RMSTUCK_CORE_MODULES_H

#include "core/core.h"
#include "core/embedded.h"
#include "core/template.h"
#include "core/tops.h"
#include "flows/list.h"

/* The modules of rtl/ that this code needs, their list NAME.f, and NAME_TOP.f for each top. */
bool core_write_modules(output_folder *folder, const core *target);

/* Copies one Verilog file into the folder, under the core's name. `values` may be NULL. */
bool core_write_source(output_folder *folder, const core *target, const embedded_file *file,
                       const template_value *values);

/*
 * The Verilog files that a top needs under any parameters, or with NULL those of all tops. It is
 * empty for a top that the core lacks. The caller frees it.
 */
text_list core_files(const core *target, const top *which);

#endif
