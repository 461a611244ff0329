/* The gentle write's choice of a mask, with what the cycle model of NAME_nvm needs to time it. */
#ifndef RMSTUCK_GENTLE_H
#define RMSTUCK_GENTLE_H

#include "code.h"

/* All its words are zero past the code's length. */
typedef struct rms_gentle {
    uint64_t ideal[RMSTUCK_MAX_LIMBS];  /* the pattern that, as a mask, would change no cell */
    uint64_t change[RMSTUCK_MAX_LIMBS]; /* the cells that the chosen mask changes */
    uint32_t steps;                     /* masks tried, and indices passed over that name none */
} rms_gentle;

/* Chooses as rmstuck_encode_gentle() does. The words must be zero past the code's length. */
void rms_gentle_choose(const rmstuck_code *code, const uint64_t *old_word, const uint64_t *data,
                       const uint64_t *stuck, uint32_t search, rms_gentle *choice);

#endif
