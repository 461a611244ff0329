/* What the lives of many words come to. */
#ifndef RMSTUCK_FAULTS_LIVES_H
#define RMSTUCK_FAULTS_LIVES_H

#include "faults/wear.h"

/* Lives count writes of data. A figure that no write contributes to is NAN. */
typedef struct life_figures {
    double mean;
    double mean_error;      /* the standard error of that mean; NAN for a single word */
    double weakest_percent; /* the life that all but the weakest 1% of the words reach */
    double shortest;
    double changes;         /* cells changed a write, over the whole life */
    double healthy_changes; /* the same before a word's first cell sticks */
    double ram_writes;      /* a write, over the whole life */
} life_figures;

/* Sorts the lives, shortest first. There must be one at least. */
life_figures lives_sum_up(word_life *lives, size_t count);

#endif
