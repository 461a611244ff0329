/*
 * One code in one faulty memory: random data goes through the encoder, the cells and the decoder.
 * A word that no fault touches is clean and costs no time.
 *
 * The work is cut into blocks. Each has a random stream of its own, which follows from the seed,
 * the rates and the block's number alone, so the counts do not depend on who runs which block.
 */
#ifndef RMSTUCK_SIMULATE_EXPERIMENT_H
#define RMSTUCK_SIMULATE_EXPERIMENT_H

#include "faults/layout.h"

typedef enum outcome {
    OUTCOME_CLEAN,     /* the right data, `ok` */
    OUTCOME_CORRECTED, /* the right data, `corrected` */
    OUTCOME_DETECTED,  /* `uncorrectable`, whatever the data */
    OUTCOME_SILENT,    /* wrong data, `ok` or `corrected` */
    OUTCOME_LOST,      /* the last two together */
    OUTCOMES
} outcome;

typedef struct tally {
    uint64_t words[OUTCOMES];
    /* Of the words that a fault touches, and with `counted` of all. */
    uint64_t masked;           /* words with no stuck cell left wrong */
    uint64_t corrections_left; /* t less the stuck cells left wrong, or 0; summed */
} tally;

typedef struct experiment {
    const rmstuck_code *code;
    const layout *map; /* the words with measured stuck cells */
    double stuck_rate; /* of each cell of the other words; at 0 or 1 with equal odds */
    double flip_rate;  /* of each cell that is not stuck, between the write and the read */
    uint64_t words;    /* in one pass, the map's included */
    uint64_t passes;   /* words * passes must not overflow */
    size_t slots;      /* the encoder hears of this many stuck cells at most, the lowest first */
    uint64_t seed;
    bool best;    /* the encoder takes the best mask */
    bool counted; /* in place of a rate, every word has stuck_cells, or all its cells if fewer */
    uint32_t stuck_cells;
} experiment;

uint64_t experiment_blocks(const experiment *setup);

/* Adds the block's corrected, detected and silent words to `counts`. */
void experiment_run_block(const experiment *setup, uint64_t block, tally *counts);

#endif
