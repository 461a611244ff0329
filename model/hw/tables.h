/* Builds the constants that rtl/ includes, and hands them to a visitor one at a time. */
#ifndef RMSTUCK_TABLES_H
#define RMSTUCK_TABLES_H

#include "code.h"

typedef struct rms_tables {
    rmstuck_table_visitor visit;
    void *context;
    bool out_of_memory;
} rms_tables;

/* A table under construction. If memory ran out it has no bits, and setting one does nothing. */
typedef struct rms_matrix {
    uint32_t rows;
    uint32_t columns;
    uint64_t *bits;
} rms_matrix;

rms_matrix rms_matrix_new(uint32_t rows, uint32_t columns);
void rms_matrix_set(const rms_matrix *matrix, uint32_t row, uint32_t column, bool value);
/* Sets `width` columns of a row from a number. */
void rms_matrix_set_field(const rms_matrix *matrix, uint32_t row, uint32_t column, uint32_t width,
                          uint32_t value);
/* Sets a column from a number: its bit i goes into row i. */
void rms_matrix_set_column(const rms_matrix *matrix, uint32_t column, uint32_t value);

/*
 * The terms of a quadratic polynomial are its monomials in ascending order: 1, x0, x1, x0 x1, x2,
 * and so on, as in rtl/common/quadratic.v.
 */
static inline uint32_t rms_count_terms(uint32_t variables) {
    return 1 + variables * (variables + 1) / 2;
}
/* Row i marks the terms of bit i of a quadratic function, which is given by its value at each x. */
rms_matrix rms_quadratic_terms(const uint32_t *function, uint32_t variables, uint32_t outputs);

/* A comment goes into the generated include: whole sentences that need nothing around them. */
void rms_emit_number(rms_tables *out, const char *name, uint32_t value, const char *comment);
/*
 * Also frees the matrix. The comment is formatted as by printf, and a newline in it starts a
 * paragraph. A MATRIX becomes one constant, so whatever can pass 65,536 bits has to be a ROM.
 */
void rms_emit(rms_tables *out, rmstuck_table_kind kind, const char *name, rms_matrix matrix,
              const char *format, ...) __attribute__((format(printf, 5, 6)));

#endif
