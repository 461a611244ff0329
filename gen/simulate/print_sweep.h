/* A sweep of stuck cells for people: a row for each number of them, and the codes side by side. */
#ifndef RMSTUCK_SIMULATE_PRINT_SWEEP_H
#define RMSTUCK_SIMULATE_PRINT_SWEEP_H

#include "simulate/study.h"

void study_print_sweep(FILE *out, const study *all);

#endif
