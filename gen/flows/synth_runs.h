/* Runs the scripts of synth/ on a folder's top modules. */
#ifndef RMSTUCK_FLOWS_SYNTH_RUNS_H
#define RMSTUCK_FLOWS_SYNTH_RUNS_H

#include "flows/cells.h"
#include "flows/selection.h"

typedef struct synth_request {
    selection *selected;
    cell_options cells;
    double sram_bit; /* the area of one; 0 if not known */
    bool ice40;
} synth_request;

/* A new object with all figures, or NULL. The workspace gets it as report.json. */
json_t *synth_runs(const synth_request *request, const workspace *space);

/* A new text, or NULL: the workspace's report.json as a table. */
char *synth_table(const workspace *space);

#endif
