/*
 * All that one `simulate --endurance` call measures: the life of the same words under each method.
 *
 * Each write is simulated, cell by cell. So that this ends in time, a mean endurance above `limit`
 * is simulated at that limit, and the lives are multiplied by the ratio of the two.
 */
#ifndef RMSTUCK_SIMULATE_ENDURANCE_H
#define RMSTUCK_SIMULATE_ENDURANCE_H

#include "faults/lives.h"
#include "simulate/methods.h"

typedef struct method_result {
    method way;
    const char *key;      /* in CSV and JSON */
    char name[32];        /* for people */
    word_life *lives;     /* as simulated, shortest first */
    life_figures figures; /* with the lives multiplied up to the user's endurance */
} method_result;

typedef struct endurance_study {
    const rmstuck_code *code;
    const rmstuck_code *secded; /* NULL if there is none for the data's width */
    wear_model model;           /* as the user gave it */
    double limit;
    uint32_t search;
    size_t words;
    size_t result_count;
    method_result results[METHODS];
} endurance_study;

/* Fills in the results. */
void endurance_run(endurance_study *all, uint32_t jobs);
void endurance_free(endurance_study *all);

double endurance_simulated(const endurance_study *all);
/* A mean life over SECDED's. NAN if that is 0, or there is no SECDED. */
double endurance_gain(const endurance_study *all, const method_result *result);

#endif
