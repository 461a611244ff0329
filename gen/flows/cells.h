/* The standard cells for a synthesis: which ones the mapper may use, and two that it refers to. */
#ifndef RMSTUCK_FLOWS_CELLS_H
#define RMSTUCK_FLOWS_CELLS_H

#include "flows/workspace.h"

#include <jansson.h>

/* Cells for power gating, probing and added delay, which real flows keep from the mapper too. */
#define DEFAULT_EXCLUDED "*lpflow*,*probe*,*dly*"

/* Each list is the texts of a repeated option. */
typedef struct cell_options {
    const char *const *files; /* none: Debian's OSU cells */
    const char *const *excluded;
    const char *const *allowed;
    const char *driver; /* NULL: the smallest buffer */
} cell_options;

/*
 * Writes the workspace's cells.lib, cells.origins, map.constr and driver.txt for synth/asic.sh.
 * Adds "liberty", "driver", "driver_timed" and "excluded" to `figures`. *nand_area is 0 if no cell
 * is named like a NAND2.
 */
bool cells_prepare(const workspace *space, const cell_options *options, json_t *figures,
                   double *nand_area);

#endif
