/* Gives each open mutant of a room its verdict. */
#ifndef RMSTUCK_MUTATE_JUDGE_H
#define RMSTUCK_MUTATE_JUDGE_H

#include "room.h"

typedef struct trial {
    room *room;
    const char *work; /* gets a folder for each design */
    uint64_t seed;    /* of the testbenches */
    uint64_t proof_seconds;
} trial;

/*
 * Each design in turn is compiled with the mutants that are still open, and its testbench runs once
 * for each. A survivor without a written reason is then proved to be the same in every design whose
 * logic it is part of, or else it counts as missed.
 */
bool judge_room(const trial *t);

#endif
