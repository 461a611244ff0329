/* The cycle model of rtl/codec/quick_decoder.v. */
#ifndef RMSTUCK_QUICK_H
#define RMSTUCK_QUICK_H

#include "rmstuck.h"

typedef struct rms_quick {
    uint32_t steps;  /* the clocks that a word waits unless it is clean */
    uint32_t waited; /* by the word at the input */
    bool stays;      /* that word is not accepted at the next edge */
    uint64_t data[RMSTUCK_MAX_LIMBS];
} rms_quick;

void rms_quick_init(rms_quick *quick, const rmstuck_code *code);
void rms_quick_settle(rms_quick *quick, const rmstuck_code *code, rmstuck_decoder_pins *pins);
void rms_quick_clock(rms_quick *quick);

#endif
