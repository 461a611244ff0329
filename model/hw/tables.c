#include "hw/tables.h"

#include "bits.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { COMMENT_BYTES = 2048 };

rms_matrix rms_matrix_new(uint32_t rows, uint32_t columns) {
    return (rms_matrix){rows, columns, calloc(rows * RMSTUCK_LIMBS(columns), sizeof(uint64_t))};
}

void rms_matrix_set(const rms_matrix *matrix, uint32_t row, uint32_t column, bool value) {
    if (matrix->bits != NULL) {
        rms_put(matrix->bits + row * RMSTUCK_LIMBS(matrix->columns), column, value);
    }
}

void rms_matrix_set_field(const rms_matrix *matrix, uint32_t row, uint32_t column, uint32_t width,
                          uint32_t value) {
    for (uint32_t i = 0; i < width; i++) {
        rms_matrix_set(matrix, row, column + i, (value >> i) & 1U);
    }
}

void rms_matrix_set_column(const rms_matrix *matrix, uint32_t column, uint32_t value) {
    for (uint32_t i = 0; i < matrix->rows; i++) {
        rms_matrix_set(matrix, i, column, (value >> i) & 1U);
    }
}

/* The coefficient of a monomial is the sum of the function over the monomial's subsets. */
static uint32_t coefficient(const uint32_t *function, uint32_t monomial) {
    uint32_t sum = function[0];
    for (uint32_t subset = monomial; subset != 0; subset = (subset - 1) & monomial) {
        sum ^= function[subset];
    }
    return sum;
}

rms_matrix rms_quadratic_terms(const uint32_t *function, uint32_t variables, uint32_t outputs) {
    const rms_matrix matrix = rms_matrix_new(outputs, rms_count_terms(variables));
    uint32_t term = 0;
    for (uint32_t monomial = 0; monomial < 1U << variables; monomial++) {
        if (rms_popcount(monomial) <= 2) {
            rms_matrix_set_column(&matrix, term++, coefficient(function, monomial));
        }
    }
    return matrix;
}

void rms_emit_number(rms_tables *out, const char *name, uint32_t value, const char *comment) {
    const uint64_t bits = value;
    out->visit(out->context, &(rmstuck_table){RMSTUCK_TABLE_NUMBER, name, comment, 1, 32, &bits});
}

void rms_emit(rms_tables *out, rmstuck_table_kind kind, const char *name, rms_matrix matrix,
              const char *format, ...) {
    if (matrix.bits == NULL) {
        out->out_of_memory = true;
        return;
    }
    char comment[COMMENT_BYTES];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(comment, sizeof comment, format, arguments);
    va_end(arguments);
    out->visit(out->context,
               &(rmstuck_table){kind, name, comment, matrix.rows, matrix.columns, matrix.bits});
    free(matrix.bits);
}
