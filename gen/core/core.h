/* A core to generate, and what the writers of its files share. */
#ifndef RMSTUCK_CORE_H
#define RMSTUCK_CORE_H

#include "output/folder.h"
#include "rmstuck.h"

typedef struct core {
    const rmstuck_code *code;
    const rmstuck_info *info;
    rmstuck_hw_info hw;
    const char *name;
    const char *command; /* the one that generates this core */
} core;

/* Whether the core has NAME_axi: its data is as wide as an AXI bus can be, 8, 16, ... 1024 bits. */
bool core_has_axi(const rmstuck_info *info);

/* Whether its NAME_mem takes GUARD = 1. */
bool core_has_guard(const rmstuck_code *code);

/* Starts NAME_<stem>.<extension> with a comment that says where it came from. */
FILE *core_create_verilog(output_folder *folder, const core *target, const char *stem,
                          const char *extension);

#endif
