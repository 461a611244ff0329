/* A study of endurance for people, for programs, and as a plot of the surviving words. */
#ifndef RMSTUCK_SIMULATE_PRINT_ENDURANCE_H
#define RMSTUCK_SIMULATE_PRINT_ENDURANCE_H

#include "simulate/endurance.h"

#include <stdio.h>

void endurance_print_table(FILE *out, const endurance_study *all);
void endurance_print_csv(FILE *out, const endurance_study *all);
void endurance_print_json(FILE *out, const endurance_study *all);
void endurance_plot(FILE *out, const endurance_study *all);

#endif
