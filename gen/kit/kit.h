/* What a generated folder holds beside the core: vectors, testbench, datasheet and tool files. */
#ifndef RMSTUCK_KIT_H
#define RMSTUCK_KIT_H

#include "core/core.h"

/* Call it once the core's own files have been written, as the FuseSoC file lists them. */
bool kit_write(output_folder *folder, const core *target, bool with_vectors);

#endif
