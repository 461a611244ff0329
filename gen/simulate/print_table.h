/* A study for people: a paragraph for each pair of rates, with the two codes side by side. */
#ifndef RMSTUCK_SIMULATE_PRINT_TABLE_H
#define RMSTUCK_SIMULATE_PRINT_TABLE_H

#include "simulate/study.h"

void study_print_table(FILE *out, const study *all);

#endif
