/* What a folder with the AXI tops gets from the table of registers. */
#ifndef RMSTUCK_AXI_H
#define RMSTUCK_AXI_H

#include "core/core.h"

/* NAME_axi_map.vh for the RTL and NAME_axi.h for firmware; nothing unless core_has_axi(). */
bool axi_write_maps(output_folder *folder, const core *target);

/* The datasheet's section on both tops, to be freed; empty unless core_has_axi(). */
char *axi_datasheet(const core *target);

#endif
