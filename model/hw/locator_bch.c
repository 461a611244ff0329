/* The tables of rtl/outer/locate2, which works in GF(2^m). */
#include "hw/locator_bch.h"

#include "field.h"

static uint32_t cube(uint32_t x, uint32_t m) {
    return rms_field_gold(x, 1, m);
}

static void emit_checks(rms_tables *out, uint32_t m) {
    uint32_t checks[RMSTUCK_MAX_LENGTH];
    for (uint32_t x = 0; x < 1U << m; x++) {
        checks[x] = cube(x, m) << (m + 1) | x << 1 | 1;
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "CHECKS_OF_SUMS", rms_quadratic_terms(checks, m, 2 * m + 1),
             "The BCH code's checks. Row i marks the terms that sum to bit i of {x^3, x, 1}, where "
             "x is a cell's address as an element of GF(2^M). From column 0 up, the terms are 1, "
             "x0, x1, x0 x1, x2, x0 x2, x1 x2, and so on.");
}

static void emit_inverse_cube(rms_tables *out, uint32_t m) {
    const rms_matrix table = rms_matrix_new(m, 1U << m);
    for (uint32_t x = 0; x < 1U << m; x++) {
        rms_matrix_set_column(&table, x, x == 0 ? 1 : rms_field_inverse(cube(x, m), m));
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "INVERSE_CUBE", table,
             "Column x is 1 / x^3 in GF(2^M), with its bit j in row j. Column 0 is 1.");
}

/* The even y with y^2 + y = c, for a c of trace 0. */
static uint32_t root(uint32_t c, uint32_t m) {
    uint32_t y = 0;
    while ((rms_field_multiply(y, y, m) ^ y) != c) {
        y += 2;
    }
    return y;
}

/* An element of trace 1 has no root. Adding a fixed one of those first keeps the map linear. */
static void emit_root(rms_tables *out, uint32_t m) {
    uint32_t rootless = 1;
    while (!rms_field_trace(rootless, m)) {
        rootless++;
    }
    const rms_matrix matrix = rms_matrix_new(m, m);
    for (uint32_t i = 0; i < m; i++) {
        const uint32_t c = 1U << i;
        rms_matrix_set_column(&matrix, i,
                              rms_field_trace(c, m) ? root(c ^ rootless, m) | 1 : root(c, m));
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "ROOT_OF_C", matrix,
             "Solves y^2 + y = c in GF(2^M). The bits of c that row 0 marks sum to 1 if there is "
             "no solution. Otherwise those of each later row j sum to bit j of the solution whose "
             "bit 0 is clear.");
}

void rms_bch_tables(rms_tables *out, const rmstuck_code *code) {
    const uint32_t m = code->info.m;
    rms_emit_number(out, "MODULUS", 1U << m | rms_field_multiply(1U << (m - 1), 2, m),
                    "The polynomial that defines GF(2^M). Bit i is its coefficient of z^i.");
    emit_checks(out, m);
    emit_inverse_cube(out, m);
    emit_root(out, m);
}
