/* A sweep of stuck cells as a plot: the words lost, and below them the corrections left. */
#ifndef RMSTUCK_SIMULATE_PLOT_SWEEP_H
#define RMSTUCK_SIMULATE_PLOT_SWEEP_H

#include "simulate/study.h"

void study_plot_sweep(FILE *out, const study *all);

#endif
