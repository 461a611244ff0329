/* Runs other programs, one for each processor at a time, and collects what they print. */
#ifndef RMSTUCK_FLOWS_JOBS_H
#define RMSTUCK_FLOWS_JOBS_H

#include "flows/list.h"

typedef struct job {
    text_list words; /* the program and its arguments. No shell reads them; none: passed over */
    char *title;     /* shown as progress when it starts; may be NULL */
    int status;      /* its exit code, or 128 and the signal that ended it */
    double seconds;
    char *output;
    char *errors;
} job;

/*
 * Call it inside an open workspace. A job that fails is no failure of this call. When a signal asks
 * the program to end, it kills the jobs with all that they started, and fails without a message.
 */
bool jobs_run(job *jobs, size_t count);

/* The same, but a job that fails does fail it, and the first such one tells why. */
bool jobs_succeed(job *jobs, size_t count);

/* Passes on what a failed job has said. */
void job_report(const job *j);

void jobs_free(job *jobs, size_t count);

#endif
