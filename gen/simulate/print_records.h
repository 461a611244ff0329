/* A study for programs. CSV rows and the JSON's "results" are the same records. */
#ifndef RMSTUCK_SIMULATE_PRINT_RECORDS_H
#define RMSTUCK_SIMULATE_PRINT_RECORDS_H

#include "simulate/study.h"

void study_print_csv(FILE *out, const study *all);
void study_print_json(FILE *out, const study *all);

#endif
