/* Shares an experiment's blocks among threads, of which the caller's is one. */
#ifndef RMSTUCK_SIMULATE_THREADS_H
#define RMSTUCK_SIMULATE_THREADS_H

#include "simulate/experiment.h"

/* Runs all blocks on up to `jobs` threads. The progress line starts with `title`. */
tally experiment_run(const experiment *setup, uint32_t jobs, const char *title);

#endif
