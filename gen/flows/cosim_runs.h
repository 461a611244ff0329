/* Plans and carries out the runs of verilator_tb/ that cover a folder's top modules. */
#ifndef RMSTUCK_FLOWS_COSIM_RUNS_H
#define RMSTUCK_FLOWS_COSIM_RUNS_H

#include "flows/selection.h"
#include "flows/workspace.h"

typedef struct cosim_request {
    selection *selected;
    text_list options;                /* for each testbench, as --name=value */
    const char *const *bench_options; /* the same, as the user has spelled them out */
    bool on_fault_map;
    bool direct;      /* one run of each testbench, without titles, and with warnings as errors */
    const char *wave; /* for the first run; may be NULL */
} cosim_request;

/* A new array, with an object for each run; *worst is the highest of their exit codes. */
json_t *cosim_runs(const cosim_request *request, const workspace *space, exit_code *worst);

#endif
