/* Plans and carries out the runs of verilator_tb/ that cover a folder's top modules. */
#ifndef RMSTUCK_FLOWS_COSIM_RUNS_H
#define RMSTUCK_FLOWS_COSIM_RUNS_H

#include "flows/design.h"
#include "flows/parameters.h"
#include "flows/workspace.h"

typedef struct cosim_request {
    const design *design;
    bool chosen[TOPS];
    parameters parameters;
    text_list options; /* for each testbench, as --name=value */
    bool on_fault_map;
    const char *wave; /* for the first run; may be NULL */
} cosim_request;

/* A new array, with an object for each run; *worst is the highest of their exit codes. */
json_t *cosim_runs(cosim_request *request, const workspace *space, exit_code *worst);

#endif
