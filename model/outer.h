/*
 * The outer code: RM(order, m), cut to its first `length` cells.
 *
 * Check i sums the cells x with (x & monomial[i]) == monomial[i]. The monomials are those of degree
 * below m - order; one that is not below the length has no cell left and drops out.
 */
#ifndef RMSTUCK_OUTER_H
#define RMSTUCK_OUTER_H

#include "rmstuck.h"

typedef struct rms_outer {
    uint32_t m;
    uint32_t order;
    uint32_t length;
    uint32_t checks;
    uint32_t *monomial; /* ascending */
    uint32_t *parity;   /* one cell for each check, ascending */
    uint64_t *repair;   /* for each check, a word: the parity cells that toggle it alone */
} rms_outer;

uint32_t rms_outer_corrects(uint32_t m, uint32_t order);
uint32_t rms_outer_count_checks(uint32_t m, uint32_t order, uint32_t length);

/* Places the parity cells outside the set `label_cells`. Free `outer` even after a failure. */
rmstuck_error rms_outer_init(rms_outer *outer, uint32_t m, uint32_t order, uint32_t length,
                             const uint64_t *label_cells, rmstuck_message *message);
void rms_outer_free(rms_outer *outer);

static inline const uint64_t *rms_outer_repair(const rms_outer *outer, uint32_t check) {
    return outer->repair + check * RMSTUCK_LIMBS(outer->length);
}

/* Changes the parity cells so that the word passes every check. */
void rms_outer_encode(const rms_outer *outer, uint64_t *word);

#endif
