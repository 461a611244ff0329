/* How many stuck cells a code holds when they lie at random, and not in the worst places. */
#ifndef RMSTUCK_EXPLORE_TYPICAL_H
#define RMSTUCK_EXPLORE_TYPICAL_H

#include "rmstuck.h"

/*
 * Cells of a word stick one after another, at random places. The word holds them for as long as
 * some mask fits them whatever the data, so that every correction is left for flips. Returns the
 * mean of that count over seeded trials, which is never below the code's guarantee.
 */
double typical_stuck_cells(const rmstuck_code *code);

#endif
