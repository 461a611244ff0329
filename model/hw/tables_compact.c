#include "hw/tables_compact.h"

#include "bits.h"

/* For a monomial of degree 2 at most: the sum of the function over the monomial's subsets. */
static uint32_t coefficient(const uint32_t *function, uint32_t monomial) {
    uint32_t sum = function[0];
    for (uint32_t subset = monomial; subset != 0; subset = (subset - 1) & monomial) {
        sum ^= function[subset];
    }
    return sum;
}

static void emit_quadratic(rms_tables *out, const char *name, const uint32_t *function,
                           uint32_t variables, uint32_t outputs) {
    const rms_matrix matrix = rms_matrix_new(outputs, 1 + variables * (variables + 1) / 2);
    uint32_t term = 0;
    for (uint32_t monomial = 0; monomial < 1U << variables; monomial++) {
        if (rms_popcount(monomial) <= 2) {
            for (uint32_t i = 0; i < outputs; i++) {
                rms_matrix_set(&matrix, i, term, (coefficient(function, monomial) >> i) & 1U);
            }
            term++;
        }
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, name, matrix, "row i: the terms of output bit i");
}

/* What a flip of label cell number i does to y. */
static uint32_t y_step(const rmstuck_code *code, uint32_t i) {
    const uint32_t cell = code->info.label[i];
    const rms_compact *compact = code->masks.compact;
    return cell == 0 ? (1U << compact->q) - 1 : compact->h[cell];
}

static void emit_y_of_label(rms_tables *out, const rmstuck_code *code) {
    const rms_compact *compact = code->masks.compact;
    const rms_matrix matrix = rms_matrix_new(compact->q, code->info.label_size);
    for (uint32_t j = 0; j < compact->q; j++) {
        for (uint32_t i = 0; i < code->info.label_size; i++) {
            rms_matrix_set(&matrix, j, i, (y_step(code, i) >> j) & 1U);
        }
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "Y_OF_LABEL", matrix,
             "the label table; row j: the label bits that sum to bit j of y");
}

static void emit_basis_masks(rms_tables *out, const rmstuck_code *code) {
    const rms_compact *compact = code->masks.compact;
    const rms_matrix rom = rms_matrix_new(compact->rank, code->info.length);
    for (uint32_t i = 0; i < compact->rank; i++) {
        for (uint32_t x = 0; x < code->info.length; x++) {
            rms_matrix_set(&rom, i, x, (compact->h[x] >> i) & 1U);
        }
    }
    rms_emit(out, RMSTUCK_TABLE_ROM, "MASK_ROM", rom, "row i: bit i of h(x), for each cell x");
}

void rms_compact_tables(rms_tables *out, const rmstuck_code *code) {
    const rms_compact *compact = code->masks.compact;
    rms_emit_number(out, "Q", compact->q, "bits in a candidate y");
    rms_emit_number(out, "RANK", compact->rank, "bits in h(x) and in a(y)");
    emit_y_of_label(out, code);
    emit_basis_masks(out, code);
    emit_quadratic(out, "H_OF_X", compact->h, code->info.m, compact->rank);
    emit_quadratic(out, "A_OF_Y", compact->a, compact->q, compact->rank);
}
