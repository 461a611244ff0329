/* Finds the codes that are worth a look, for a RAM's width or for a need. */
#ifndef RMSTUCK_EXPLORE_SHORTLIST_H
#define RMSTUCK_EXPLORE_SHORTLIST_H

#include "rmstuck.h"

typedef struct code_need {
    uint32_t data_bits;
    uint32_t stuck;   /* at least */
    uint32_t correct; /* at least */
} code_need;

typedef struct shortlist {
    rmstuck_code **codes;
    size_t count;
} shortlist;

/*
 * The codes of up to `length` cells that meet the need, and that no other of them makes needless.
 * The fewest corrected flips come first, and then the most stuck cells.
 */
shortlist shortlist_for_ram(const code_need *need, uint32_t length);

/*
 * The shortest code of each family, the presets that meet the need, and the best codes for a RAM
 * as wide as any of those or up to an eighth wider than the shortest. The fewest cells come first.
 * Reports each family that has no code.
 */
shortlist shortlist_for_need(const code_need *need);

void shortlist_free(shortlist *list);

#endif
