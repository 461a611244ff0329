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

static rms_matrix quadratic_terms(const uint32_t *function, uint32_t variables, uint32_t outputs) {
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
    return matrix;
}

static void emit_quadratics(rms_tables *out, const rmstuck_code *code) {
    const rms_compact *compact = code->masks.compact;
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "H_OF_X",
             quadratic_terms(compact->h, code->info.m, compact->rank),
             "The vector h(x) of the masks c + a(y) . h(x), from the bits of a cell's address x. "
             "Row i marks the terms that sum to bit i of h(x). From column 0 up, the terms are 1, "
             "x0, x1, x0 x1, x2, x0 x2, x1 x2, and so on.");
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "A_OF_Y",
             quadratic_terms(compact->a, compact->q, compact->rank),
             "The vector a(y) of the masks c + a(y) . h(x), from the bits of y. Row i marks the "
             "terms that sum to bit i of a(y). From column 0 up, the terms are 1, y0, y1, y0 y1, "
             "y2, y0 y2, y1 y2, and so on.");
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
             "The label table, which says which mask c + a(y) . h(x) a label names. Row j marks "
             "the label cells that sum to bit j of y, with the lowest label cell in column 0. That "
             "cell is c.");
}

static void emit_basis_masks(rms_tables *out, const rmstuck_code *code) {
    const rms_compact *compact = code->masks.compact;
    const rms_matrix rom = rms_matrix_new(compact->rank, code->info.length);
    for (uint32_t i = 0; i < compact->rank; i++) {
        for (uint32_t x = 0; x < code->info.length; x++) {
            rms_matrix_set(&rom, i, x, (compact->h[x] >> i) & 1U);
        }
    }
    rms_emit(out, RMSTUCK_TABLE_ROM, "MASK_ROM", rom,
             "The mask ROM: the %u basis masks from which each mask of this code is summed.\n"
             "A row is a basis mask, and column x is its cell x. A mask is named by a bit c and a "
             "number y of %u bits. It is the XOR of the rows i for which bit i of a(y) is set, "
             "inverted if c is 1. The core's tables have a(y) as A_OF_Y, and the way from a label "
             "to y and c as Y_OF_LABEL.",
             compact->rank, compact->q);
}

void rms_compact_tables(rms_tables *out, const rmstuck_code *code) {
    const rms_compact *compact = code->masks.compact;
    rms_emit_number(out, "Q", compact->q,
                    "Bits in the number y that, with a bit c, names the mask c + a(y) . h(x).");
    rms_emit_number(out, "RANK", compact->rank,
                    "Bits in each of the vectors a(y) and h(x) of the masks c + a(y) . h(x).");
    emit_y_of_label(out, code);
    emit_basis_masks(out, code);
    emit_quadratics(out, code);
}
