/* The outer code's checks, its parity cells and its systematic encoder. */
#include "outer.h"

#include "bits.h"
#include "cube.h"
#include "message.h"

#include <stdlib.h>

static bool is_check(uint32_t m, uint32_t order, uint32_t monomial) {
    return rms_popcount(monomial) < m - order;
}

uint32_t rms_outer_corrects(uint32_t m, uint32_t order) {
    return order < m ? (1U << (m - order - 1)) - 1 : 0;
}

uint32_t rms_outer_count_checks(uint32_t m, uint32_t order, uint32_t length) {
    uint32_t checks = 0;
    for (uint32_t monomial = 0; monomial < length; monomial++) {
        checks += is_check(m, order, monomial);
    }
    return checks;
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
        if ((cell & outer->monomial[i]) == outer->monomial[i]) {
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
            return RMS_FAIL(message, RMSTUCK_ERROR_LABEL,
                            "label cell %u is a fixed XOR of other label cells in RM(%u,%u): "
                            "drop cell %u",
                            cell, outer->order, outer->m, cell);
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
    const size_t rows = rms_outer_count_checks(m, order, length) + 1;
    const size_t limbs = length / 64 + 1;
    *outer = (rms_outer){
        .m = m,
        .order = order,
        .length = length,
        .monomial = calloc(rows, sizeof(uint32_t)),
        .parity = calloc(rows, sizeof(uint32_t)),
        .repair = calloc(rows * limbs, sizeof(uint64_t)),
    };
    uint64_t *toggles = calloc(rows * limbs, sizeof *toggles);
    if (outer->monomial == NULL || outer->parity == NULL || outer->repair == NULL ||
        toggles == NULL) {
        free(toggles);
        return RMS_NO_MEMORY(message);
    }
    for (uint32_t monomial = 0; monomial < length; monomial++) {
        if (is_check(m, order, monomial)) {
            outer->monomial[outer->checks++] = monomial;
        }
    }
    const rmstuck_error error = pick_parity(outer, toggles, label_cells, message);
    if (error == RMSTUCK_SUCCESS) {
        back_substitute(outer, toggles);
    }
    free(toggles);
    return error;
}

void rms_outer_free(rms_outer *outer) {
    free(outer->monomial);
    free(outer->parity);
    free(outer->repair);
}

void rms_outer_encode(const rms_outer *outer, uint64_t *word) {
    /* After a fold along every variable, cell x holds the sum of the cells that contain x. */
    uint64_t sums[RMSTUCK_MAX_LIMBS] = {0};
    rms_copy(sums, word, outer->length);
    for (uint32_t variable = 0; variable < outer->m; variable++) {
        rms_fold(sums, outer->m, variable);
    }
    for (uint32_t i = 0; i < outer->checks; i++) {
        if (rmstuck_bit(sums, outer->monomial[i])) {
            rms_xor(word, rms_outer_repair(outer, i), outer->length);
        }
    }
}
