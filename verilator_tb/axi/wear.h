/* Faults whose outcome is certain, so that the scoreboard can insist on it. */
#ifndef RMSTUCK_AXI_WEAR_H
#define RMSTUCK_AXI_WEAR_H

#include "axi/rig.h"

typedef enum fault {
    FLIP,  /* one more cell is wrong, and the word can still be corrected */
    STICK, /* the same for good; a cell that may not go wrong sticks at its value */
    LOSE,  /* t + 1 cells of a clean word flip */
    KILL   /* the same, and every cell sticks */
} fault;

/* Returns false, with no change, if the word cannot take that fault now. */
bool wear_word(rig *r, uint32_t word, fault kind);
/* For an idle memory: tries until the word takes the fault, and for FLIP or STICK has a wrong cell.
 */
void wear_surely(rig *r, uint32_t word, fault kind);
/* A clean word of an idle memory is worn past repair: one cell is wrong, and every cell sticks. */
void wear_out(rig *r, uint32_t word);
/* Every cell sticks at its value. */
void wear_freeze(rig *r, uint32_t word);
/* The flips that a read of the word would correct. */
uint32_t wear_flips(const rig *r, uint32_t word);

#endif
