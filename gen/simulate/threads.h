/* Shares work among threads, of which the caller's is one. */
#ifndef RMSTUCK_SIMULATE_THREADS_H
#define RMSTUCK_SIMULATE_THREADS_H

#include "simulate/experiment.h"

/* Pieces of work that may be done in any order. `thread` is below the number of jobs. */
typedef struct task_list {
    uint64_t count;
    void (*run)(void *context, uint32_t thread, uint64_t task);
    void *context;
    const char *title; /* starts the progress line; NULL: no progress */
} task_list;

/* Runs each task once, on up to `jobs` threads. */
void threads_run(const task_list *tasks, uint32_t jobs);

/* Runs all blocks of an experiment in that way. */
tally experiment_run(const experiment *setup, uint32_t jobs, const char *title);

#endif
