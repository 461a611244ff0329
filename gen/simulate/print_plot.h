/* A study as a plot of lost words against one rate, with a pair of curves for each of the other. */
#ifndef RMSTUCK_SIMULATE_PRINT_PLOT_H
#define RMSTUCK_SIMULATE_PRINT_PLOT_H

#include "simulate/study.h"

void study_print_svg(FILE *out, const study *all);

#endif
