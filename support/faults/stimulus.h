/*
 * Seeded inputs for an encoder and a decoder, weighted toward the cases that break hardware. The
 * vectors and the co-simulation both draw from here. A seed gives the same inputs on any platform.
 */
#ifndef RMSTUCK_STIMULUS_H
#define RMSTUCK_STIMULUS_H

#include "rmstuck.h"

typedef struct stimulus {
    const rmstuck_code *code;
    const rmstuck_info *info;
    uint64_t state;            /* of rmstuck_random() */
    rmstuck_code *outer;       /* the outer code alone, with no masks */
    rmstuck_code *unshortened; /* the same on all 2^m cells; only if stimulus_has_beyond() */
    uint64_t *toggles;         /* row j: a codeword that sets label cell j and no other */
} stimulus;

/* Returns false if memory runs out. Free the source either way. The code must outlive it. */
bool stimulus_init(stimulus *source, const rmstuck_code *code, uint64_t seed);
void stimulus_free(stimulus *source);

/* A number from 0 to bound - 1. Draw once a statement: C leaves the order of operands open. */
uint32_t stimulus_below(stimulus *source, uint32_t bound);
/* Uniform bits. */
void stimulus_bits(stimulus *source, uint32_t width, uint64_t *bits);
/* All zeros or all ones. */
void stimulus_fill(bool value, uint32_t width, uint64_t *bits);
/* Mostly uniform data; now and then all zeros or all ones, or one bit from those. */
void stimulus_data(stimulus *source, uint64_t *data);

typedef enum stimulus_place {
    STIMULUS_SPREAD,
    STIMULUS_CLUSTERED,
    STIMULUS_ON_LABEL,
    STIMULUS_ON_PARITY,
    STIMULUS_MIXED, /* each cell takes one of the above */
    STIMULUS_PLACES
} stimulus_place;

/* `count` distinct cells, at most the length. Those that the place has no room for are spread. */
void stimulus_cells(stimulus *source, stimulus_place place, uint32_t count, uint32_t *cells);
/* Flips that many distinct cells of the word. */
void stimulus_flips(stimulus *source, stimulus_place place, uint32_t count, uint64_t *word);

/* Disables `count` slots and fills them with garbage. */
void stimulus_idle_slots(stimulus *source, uint32_t count, rmstuck_slots *slots);
/*
 * Fills `count` slots for the encoding of `data`: any number enabled, in any place, some repeated,
 * conflicting or past a shortened length. Cells stay below 2^m.
 */
void stimulus_slots(stimulus *source, uint32_t count, const uint64_t *data, rmstuck_slots *slots);

/*
 * The masks that get a test of their own, by index: all of them, or of a linear code the zero mask
 * and then the basis masks.
 */
uint32_t stimulus_count_masks(const rmstuck_info *info);
void stimulus_mask(const stimulus *source, uint32_t index, uint64_t *mask);
/* The data under mask `index`, which need not be one that the encoder picks. */
void stimulus_store(const stimulus *source, const uint64_t *data, uint32_t index, uint64_t *word);
/* The same with random data. */
void stimulus_stored(stimulus *source, uint32_t index, uint64_t *word);
/* The same two under a random mask, out of all that the code has. */
void stimulus_store_any(stimulus *source, const uint64_t *data, uint64_t *word);
void stimulus_stored_any(stimulus *source, uint64_t *word);
/* Adds a codeword that changes label cell number `j` and no other label cell. */
void stimulus_toggle_label(const stimulus *source, uint32_t j, uint64_t *word);

/* A codeword whose label names no mask. Only for a code that has such labels. */
bool stimulus_has_unnamed(const rmstuck_info *info);
void stimulus_unnamed(stimulus *source, uint64_t *word);

/* A word within t flips of an unshortened codeword, some of them past the length. Likewise. */
bool stimulus_has_beyond(const rmstuck_info *info);
void stimulus_beyond(stimulus *source, uint64_t *word);

/* A word for the decoder: any of the above with 0 to t+1 flips, or arbitrary bits. */
void stimulus_received(stimulus *source, uint64_t *word);

#endif
