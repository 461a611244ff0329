/* Which masks the encoder can pick, and the stuck cells that make it pick each. */
#ifndef RMSTUCK_VECTORS_PICKS_H
#define RMSTUCK_VECTORS_PICKS_H

#include "faults/stimulus.h"

/* The encoder picks the mask when these cells are stuck as a word under that mask has them. */
typedef struct pick {
    uint32_t count; /* 0: no cells were found */
    uint32_t cells[RMSTUCK_MAX_SLOTS];
} pick;

typedef struct picks {
    pick *of_mask; /* indexed as by stimulus_mask(); for the caller to free */
    uint32_t found;
    bool complete; /* the encoder can pick no other mask */
} picks;

picks picks_find(stimulus *source, uint32_t slots);

#endif
