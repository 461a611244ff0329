/*
 * The seam between a core and its outer code: the shape of the locator, which turns the parity
 * checks into the places of the flips. Each subfolder of rtl/outer has one.
 */
#ifndef RMSTUCK_LOCATOR_H
#define RMSTUCK_LOCATOR_H

#include "hw/datapath.h"
#include "hw/tables.h"

typedef struct rms_locator {
    uint32_t degrees;         /* the checks add up the sums of monomials of a degree below this */
    uint32_t places_bits;     /* in which it says where the flips are */
    uint32_t wait;            /* clocks that a word spends in the register at the cut SYNDROME */
    uint32_t quick_registers; /* bit k: in the quick decoder, cut k has a register */
    rms_depths logic;
    void (*emit_tables)(rms_tables *out, const rmstuck_code *code); /* NULL: it has none */
} rms_locator;

rms_locator rms_locator_of(const rmstuck_code *code);

/*
 * The steps in which the quick decoder corrects a word: one for each of the locator's registers,
 * one to load a locator that waits, and one for the label. Only the wait takes more than a clock.
 */
static inline uint32_t rms_quick_steps(const rms_locator *locator) {
    return rms_popcount(locator->quick_registers) + (locator->wait > 0) + 1;
}

#endif
