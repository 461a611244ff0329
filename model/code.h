/*
 * What a built code holds; create.c builds it. Private to the library and its tests.
 *
 * Private names with linkage start with rms_, so that they cannot clash with a user's in the static
 * library.
 */
#ifndef RMSTUCK_CODE_H
#define RMSTUCK_CODE_H

#include "gentle/sweep.h"
#include "guard.h"
#include "masks/masks.h"
#include "outer.h"

/* An implementation of the word calls. Its stuck cells are known to be in range. */
typedef struct rms_codec {
    void (*encode)(const rmstuck_code *code, size_t count, const uint64_t *data,
                   const rmstuck_stuck *stuck, size_t stuck_per_word, uint64_t *words,
                   uint32_t *unmasked);
    /* Returns the number of unmasked cells. */
    uint32_t (*encode_best)(const rmstuck_code *code, const uint64_t *data,
                            const rmstuck_stuck *stuck, size_t stuck_count, uint64_t *word);
    void (*decode)(const rmstuck_code *code, size_t count, const uint64_t *words, uint64_t *data,
                   rmstuck_result *results);
} rms_codec;

typedef struct rms_fast rms_fast;

struct rmstuck_code {
    rmstuck_info info;
    rms_outer outer;
    rms_guard guard;
    rms_masks masks;
    rmstuck_label label;
    rms_sweep sweep;
    uint32_t data_cells[RMSTUCK_MAX_LENGTH];
    rms_codec codec;
    rms_fast *fast; /* the tuned path's tables; NULL on the reference path */
};

#endif
