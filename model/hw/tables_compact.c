/* The quadratic functions h(x) and a(y) of a compact set, as coefficients. */
#include "bits.h"
#include "hw/tables.h"

/* For a monomial of degree 2 at most: the sum of the function over the monomial's subsets. */
static uint32_t coefficient(const uint32_t *function, uint32_t monomial) {
    uint32_t sum = function[0];
    for (uint32_t subset = monomial; subset != 0; subset = (subset - 1) & monomial) {
        sum ^= function[subset];
    }
    return sum;
}

/*
 * `name` has a row for each output, to evaluate the function. `transposed` has a row for each term,
 * to turn a linear form on the outputs into a polynomial.
 */
static void emit_quadratic(rms_tables *out, const char *name, const char *transposed,
                           const uint32_t *function, uint32_t variables, uint32_t outputs) {
    const uint32_t terms = 1 + variables * (variables + 1) / 2;
    const rms_matrix by_output = rms_matrix_new(outputs, terms);
    const rms_matrix by_term = rms_matrix_new(terms, outputs);
    uint32_t term = 0;
    for (uint32_t monomial = 0; monomial < 1U << variables; monomial++) {
        if (rms_popcount(monomial) <= 2) {
            const uint32_t value = coefficient(function, monomial);
            for (uint32_t i = 0; i < outputs; i++) {
                rms_matrix_set(&by_output, i, term, (value >> i) & 1U);
            }
            rms_matrix_set_field(&by_term, term++, 0, outputs, value);
        }
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, name, by_output, "row i: the terms of output i");
    rms_emit(out, RMSTUCK_TABLE_MATRIX, transposed, by_term, "the transpose of the table above");
}

static void emit_y_of_label(rms_tables *out, const rmstuck_code *code) {
    const rms_compact *compact = code->masks.compact;
    const rms_matrix matrix = rms_matrix_new(compact->q, code->info.label_size);
    for (uint32_t j = 0; j < compact->q; j++) {
        for (uint32_t i = 0; i < code->info.label_size; i++) {
            const uint32_t cell = code->info.label[i];
            rms_matrix_set(&matrix, j, i, cell == 0 || cell == compact->pivot[j]);
        }
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "Y_OF_LABEL", matrix,
             "the label table; row j: the label bits that sum to bit j of y");
}

void rms_compact_tables(rms_tables *out, const rmstuck_code *code) {
    const rms_compact *compact = code->masks.compact;
    rms_emit_number(out, "Q", compact->q, "bits in a candidate y");
    rms_emit_number(out, "RANK", compact->rank, "bits in h(x) and in a(y)");
    emit_y_of_label(out, code);
    emit_quadratic(out, "H_OF_X", "X_TERMS_OF_A", compact->h, code->info.m, compact->rank);
    emit_quadratic(out, "A_OF_Y", "Y_TERMS_OF_D", compact->a, compact->q, compact->rank);
}
