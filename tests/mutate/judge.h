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
 * Each design in turn is compiled with the mutants that are still open, and its testbench starts
 * once for each. Most are caught at once, so these first runs are cut short. Of the others, a
 * mutant is the same as the original if its room's list gives a reason, or if that is proved in
 * every design whose logic it is part of. The rest get whole runs, and those that pass them all are
 * missed.
 */
bool judge_room(const trial *t);

#endif
