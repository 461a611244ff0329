/* The seam between the outer codes of outer/: the rest of the model sees checks and a locator. */
#ifndef RMSTUCK_OUTER_H
#define RMSTUCK_OUTER_H

#include "outer/checks.h"

/* Checks the params' outer code against masks of this degree, and makes the order definite. */
rmstuck_error rms_outer_resolve(rmstuck_params *params, uint32_t degree, rmstuck_message *message);
/* Masks of this degree pass the checks at the multiples of this length, which may exceed 2^m. */
uint32_t rms_outer_length_step(uint32_t m, uint32_t order, uint32_t degree);
uint32_t rms_outer_least_length(uint32_t m, uint32_t order);
uint32_t rms_outer_count_checks(uint32_t m, uint32_t order, uint32_t length);

/* Places the parity cells outside the set `label_cells`. Free `outer` even after a failure. */
rmstuck_error rms_outer_init(rms_outer *outer, uint32_t m, uint32_t order, uint32_t length,
                             const uint64_t *label_cells, rmstuck_message *message);
void rms_outer_free(rms_outer *outer);

static inline const uint64_t *rms_outer_repair(const rms_outer *outer, uint32_t check) {
    return outer->repair + check * RMSTUCK_LIMBS(outer->length);
}

/* Whether a check sums this cell. */
bool rms_outer_covers(const rms_outer *outer, uint32_t check, uint32_t cell);
/* Bit i of `failed`, which has outer->checks bits, is whether the word fails check i. */
void rms_outer_syndrome(const rms_outer *outer, const uint64_t *word, uint64_t *failed);
/* Changes the parity cells so that the word passes every check. */
void rms_outer_encode(const rms_outer *outer, uint64_t *word);
/* Whether a codeword lies within outer->correct flips; if so, the cells that differ. */
bool rms_outer_locate(const rms_outer *outer, const uint64_t *word, uint64_t *flips);
void rms_outer_guard_checks(const rms_outer *outer, rms_guard_checks *checks);

#endif
