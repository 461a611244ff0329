/* What all outer codes share: the choice of parity cells, and the systematic encoder. */
#include "outer.h"

#include "bits.h"
#include "message.h"
#include "outer/bch.h"
#include "outer/reed_muller.h"

#include <stdlib.h>

static const rms_outer_ops *const kinds[] = {
    [RMS_OUTER_REED_MULLER] = &rms_reed_muller,
    [RMS_OUTER_BCH] = &rms_bch,
};

static rms_outer_kind kind_of(uint32_t order) {
    return order == RMSTUCK_BCH ? RMS_OUTER_BCH : RMS_OUTER_REED_MULLER;
}

rmstuck_error rms_outer_resolve(rmstuck_params *params, uint32_t degree, rmstuck_message *message) {
    return kinds[kind_of(params->order)]->resolve(params, degree, message);
}

/*
 * A mask times a check has a degree below d = degree + check_degrees, so it sums to zero over each
 * aligned block of 2^d cells. Over a smaller block, some mask fails some check.
 */
uint32_t rms_outer_length_step(uint32_t m, uint32_t order, uint32_t degree) {
    const uint32_t check_degrees = kinds[kind_of(order)]->check_degrees(m, order);
    return check_degrees == 0 ? 1 : 1U << (degree + check_degrees);
}

uint32_t rms_outer_least_length(uint32_t m, uint32_t order) {
    return kinds[kind_of(order)]->least_length(m);
}

uint32_t rms_outer_count_checks(uint32_t m, uint32_t order, uint32_t length) {
    return kinds[kind_of(order)]->count_checks(m, order, length);
}

bool rms_outer_covers(const rms_outer *outer, uint32_t check, uint32_t cell) {
    return kinds[outer->kind]->covers(outer, check, cell);
}

void rms_outer_syndrome(const rms_outer *outer, const uint64_t *word, uint64_t *failed) {
    kinds[outer->kind]->syndrome(outer, word, failed);
}

bool rms_outer_locate(const rms_outer *outer, const uint64_t *word, uint64_t *flips) {
    return kinds[outer->kind]->locate(outer, word, flips);
}

void rms_outer_guard_checks(const rms_outer *outer, rms_guard_checks *checks) {
    *checks = (rms_guard_checks){0};
    kinds[outer->kind]->guard_checks(outer, checks);
}

/*
 * One step of Gaussian elimination. Row i of `toggles`, once taken, is a set of checks whose
 * highest is i, and row i of outer->repair is the cells that toggle just those. Returns whether the
 * cell's column was independent of the rows so far.
 */
static bool take_cell(rms_outer *outer, uint64_t *toggles, uint32_t cell) {
    const size_t limbs = RMSTUCK_LIMBS(outer->length);
    uint64_t column[RMSTUCK_MAX_LIMBS] = {0};
    uint64_t cells[RMSTUCK_MAX_LIMBS] = {0};
    rmstuck_flip(cells, cell);
    for (uint32_t i = 0; i < outer->checks; i++) {
        if (rms_outer_covers(outer, i, cell)) {
            rmstuck_flip(column, i);
        }
    }
    for (uint32_t i = outer->checks; i-- > 0;) {
        if (!rmstuck_bit(column, i)) {
            continue;
        }
        if (!rmstuck_bit(toggles + i * limbs, i)) {
            rms_copy(toggles + i * limbs, column, outer->length);
            rms_copy(outer->repair + i * limbs, cells, outer->length);
            return true;
        }
        rms_xor(column, toggles + i * limbs, outer->length);
        rms_xor(cells, outer->repair + i * limbs, outer->length);
    }
    return false;
}

static rmstuck_error pick_parity(rms_outer *outer, uint64_t *toggles, const uint64_t *label_cells,
                                 rmstuck_message *message) {
    uint32_t missing = outer->checks;
    for (uint32_t cell = outer->length; cell-- > 0 && missing > 0;) {
        if (!rmstuck_bit(label_cells, cell) && take_cell(outer, toggles, cell)) {
            outer->parity[--missing] = cell;
        }
    }
    /* A check that the other cells cannot toggle involves label cells alone. */
    for (uint32_t cell = outer->length; cell-- > 0 && missing > 0;) {
        if (rmstuck_bit(label_cells, cell) && take_cell(outer, toggles, cell)) {
            rmstuck_message name = {"the BCH code"};
            if (outer->kind == RMS_OUTER_REED_MULLER) {
                rms_say(&name, "RM(%u,%u)", outer->order, outer->m);
            }
            return RMS_FAIL(message, RMSTUCK_ERROR_LABEL,
                            "label cell %u is a fixed XOR of other label cells in %s: drop cell %u",
                            cell, name.text, cell);
        }
    }
    return RMSTUCK_SUCCESS;
}

static void back_substitute(rms_outer *outer, const uint64_t *toggles) {
    const size_t limbs = RMSTUCK_LIMBS(outer->length);
    for (uint32_t i = 0; i < outer->checks; i++) {
        for (uint32_t lower = 0; lower < i; lower++) {
            if (rmstuck_bit(toggles + i * limbs, lower)) {
                rms_xor(outer->repair + i * limbs, outer->repair + lower * limbs, outer->length);
            }
        }
    }
}

rmstuck_error rms_outer_init(rms_outer *outer, uint32_t m, uint32_t order, uint32_t length,
                             const uint64_t *label_cells, rmstuck_message *message) {
    const rms_outer_ops *ops = kinds[kind_of(order)];
    const uint32_t checks = ops->count_checks(m, order, length);
    const size_t rows = (size_t)checks + 1;
    const size_t limbs = length / 64 + 1;
    *outer = (rms_outer){
        .kind = kind_of(order),
        .m = m,
        .order = order,
        .length = length,
        .correct = ops->corrects(m, order),
        .checks = checks,
        .parity = calloc(rows, sizeof(uint32_t)),
        .repair = calloc(rows * limbs, sizeof(uint64_t)),
    };
    uint64_t *toggles = calloc(rows * limbs, sizeof *toggles);
    rmstuck_error error = outer->parity == NULL || outer->repair == NULL || toggles == NULL
                              ? RMS_NO_MEMORY(message)
                              : ops->prepare(outer, message);
    if (error == RMSTUCK_SUCCESS) {
        error = pick_parity(outer, toggles, label_cells, message);
    }
    if (error == RMSTUCK_SUCCESS) {
        back_substitute(outer, toggles);
    }
    free(toggles);
    return error;
}

void rms_outer_free(rms_outer *outer) {
    free(outer->monomial);
    free(outer->column);
    free(outer->parity);
    free(outer->repair);
}

void rms_outer_encode(const rms_outer *outer, uint64_t *word) {
    uint64_t failed[RMSTUCK_MAX_LIMBS];
    rms_outer_syndrome(outer, word, failed);
    for (uint32_t i = 0; i < outer->checks; i++) {
        if (rmstuck_bit(failed, i)) {
            rms_xor(word, rms_outer_repair(outer, i), outer->length);
        }
    }
}
