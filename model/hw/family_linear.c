/* The linear family in a core: its tables, its wait for the solver and the depth of its logic. */
#include "hw/family_linear.h"

#include "hw/solver.h"
#include "masks/linear.h"

/* ---- The key ---- */

static void emit_key_of_label(rms_tables *out, const rmstuck_code *code) {
    const uint32_t size = code->info.label_size;
    const rms_matrix matrix = rms_matrix_new(size, size);
    for (uint32_t i = 0; i < size; i++) {
        uint64_t word[RMSTUCK_MAX_LIMBS] = {0};
        rmstuck_flip(word, code->info.label[i]);
        const rms_key key = rms_linear_key(&code->masks, word);
        for (uint32_t j = 0; j < size; j++) {
            rms_matrix_set(&matrix, j, i, rmstuck_bit(key.bits, j));
        }
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "KEY_OF_LABEL", matrix,
             "The label table. Row j marks the label cells that sum to bit j of a mask's key, with "
             "the lowest label cell in column 0. That bit says whether basis mask j is among those "
             "that sum to the mask.");
}

/* The bits of the key that sum to a monomial's coefficient in the mask. */
static rms_key coefficient(const rmstuck_code *code, uint32_t monomial) {
    const rms_key *column = code->masks.linear->column;
    rms_key sum = column[0];
    for (uint32_t subset = monomial; subset != 0; subset = (subset - 1) & monomial) {
        sum = rms_key_xor(sum, column[subset]);
    }
    return sum;
}

static void emit_terms_of_key(rms_tables *out, const rmstuck_code *code) {
    const rms_matrix matrix = rms_matrix_new(code->info.label_size, rms_count_terms(code->info.m));
    uint32_t term = 0;
    for (uint32_t monomial = 0; monomial < 1U << code->info.m; monomial++) {
        if (rms_popcount(monomial) <= 2) {
            const rms_key key = coefficient(code, monomial);
            /* A monomial that is not below the length is 0 in every cell. */
            for (uint32_t j = 0; j < matrix.rows && monomial < code->info.length; j++) {
                rms_matrix_set(&matrix, j, term, rmstuck_bit(key.bits, j));
            }
            term++;
        }
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "TERMS_OF_KEY", matrix,
             "The basis masks as polynomials in the bits of a cell's address x. Row j marks the "
             "terms of basis mask j. From column 0 up, the terms are 1, x0, x1, x0 x1, x2, x0 x2, "
             "x1 x2, and so on.");
}

/* ---- The mask, as rtl/masks/linear/shares.v sums it ---- */

enum { SHARES = 3, MOST_BASIS_MASKS = 7 * SHARES };

/* Each row is a basis mask or a monomial, named by its number. */
typedef struct layout {
    bool of_monomials;
    uint32_t count[SHARES];
    uint32_t row[SHARES][RMS_KEY_BITS];
} layout;

static void add_row(layout *rows, uint32_t share, uint32_t row) {
    rows->row[share][rows->count[share]++] = row;
}

/* Share k takes the monomials in third k of the address bits, alone or with the third below it. */
static uint32_t share_of(uint32_t monomial, uint32_t address_bits) {
    if (monomial == 0) {
        return 0;
    }
    const uint32_t width = rms_max(address_bits / SHARES, 1);
    const uint32_t low = rms_min(rms_lowest_bit(monomial) / width, SHARES - 1);
    const uint32_t high = rms_min(rms_highest_bit(monomial) / width, SHARES - 1);
    return high - low == SHARES - 1 ? 0 : high;
}

/*
 * A share of n basis masks has 2^n different columns at most, which is few for a short label. For a
 * longer one the mask is summed from monomials. A share then depends on two thirds of the address.
 */
static layout lay_out(const rmstuck_code *code) {
    const rmstuck_info *info = &code->info;
    layout rows = {.of_monomials = info->label_size > MOST_BASIS_MASKS};
    for (uint32_t j = 0; !rows.of_monomials && j < info->label_size; j++) {
        add_row(&rows, j * SHARES / info->label_size, j);
    }
    for (uint32_t monomial = 0; rows.of_monomials && monomial < info->length; monomial++) {
        if (rms_popcount(monomial) <= 2) {
            add_row(&rows, share_of(monomial, info->m), monomial);
        }
    }
    return rows;
}

static void set_row(const rmstuck_code *code, bool is_monomial, uint32_t row, uint32_t place,
                    const rms_matrix *rom, const rms_matrix *weights) {
    for (uint32_t x = 0; x < code->info.length; x++) {
        rms_matrix_set(rom, place, x,
                       is_monomial ? (x & row) == row
                                   : rmstuck_bit(rms_linear_basis(&code->masks, row), x));
    }
    for (uint32_t j = 0; j < code->info.label_size; j++) {
        rms_matrix_set(weights, place, j,
                       is_monomial ? rmstuck_bit(coefficient(code, row).bits, j) : j == row);
    }
}

static void emit_mask_rom(rms_tables *out, const rmstuck_code *code) {
    const layout rows = lay_out(code);
    const uint32_t most = rms_max(rows.count[0], rms_max(rows.count[1], rows.count[2]));
    const rms_matrix rom = rms_matrix_new(SHARES * most, code->info.length);
    const rms_matrix weights = rms_matrix_new(SHARES * most, code->info.label_size);
    for (uint32_t share = 0; share < SHARES; share++) {
        for (uint32_t i = 0; i < rows.count[share]; i++) {
            set_row(code, rows.of_monomials, rows.row[share][i], share * most + i, &rom, &weights);
        }
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "WEIGHTS_OF_KEY", weights,
             "Row i marks the bits of a key whose sum says whether row i of the mask ROM is part "
             "of the key's mask.");
    rms_emit(out, RMSTUCK_TABLE_ROM, "MASK_ROM", rom,
             "The mask ROM: the words from which each mask of this code is summed.\n"
             "A row is %s, and column x is its cell x. The rows form three groups of %u, which "
             "rows of zeros fill up. WEIGHTS_OF_KEY in the core's tables says which rows sum to "
             "the mask of a key, and KEY_OF_LABEL which key a label names.",
             rows.of_monomials ? "a product of up to two bits of a cell's address" : "a basis mask",
             most);
}

static void emit_tables(rms_tables *out, const rmstuck_code *code, const rmstuck_hw_params *hw) {
    (void)hw;
    emit_key_of_label(out, code);
    emit_terms_of_key(out, code);
    emit_mask_rom(out, code);
}

/* ---- The wait in rtl/masks/linear/choose.v ---- */

/*
 * A cell takes two clocks, and one more for each earlier row that is added to its equation. Solving
 * takes one clock, and one more for each row.
 */
static uint32_t most_wait(const rmstuck_code *code, const rmstuck_hw_params *hw) {
    uint32_t clocks = 1 + rms_min(hw->slots, code->info.label_size);
    for (uint32_t earlier = 0; earlier < hw->slots; earlier++) {
        clocks += 2 + rms_min(earlier, code->info.label_size);
    }
    return clocks;
}

/* Gives the solver one task, and returns the clocks until it is ready for the next. */
static uint32_t run(rms_solver *solver, const rms_solver_in *task) {
    uint32_t clocks = 0;
    do {
        rms_solver_clock(solver, task);
        clocks++;
    } while (!rms_solver_ready(solver));
    return clocks;
}

static uint32_t wait(const rmstuck_code *code, const rmstuck_hw_params *hw,
                     const rms_wants *wants) {
    (void)hw;
    uint64_t listed[RMSTUCK_MAX_LIMBS] = {0};
    uint64_t wanted[RMSTUCK_MAX_LIMBS] = {0};
    for (uint32_t i = 0; i < wants->count; i++) {
        rms_put(listed, wants->cell[i], true);
        rms_put(wanted, wants->cell[i], wants->bit[i]);
    }
    if (rms_weight(wanted, code->info.length) == 0) {
        return 0;
    }
    rms_solver solver;
    rms_solver_init(&solver, code);
    uint32_t clocks = 0;
    for (uint32_t cell = 0; cell < code->info.length; cell++) {
        if (rmstuck_bit(listed, cell)) {
            const bool bit = rmstuck_bit(wanted, cell);
            clocks += run(&solver, &(rms_solver_in){.add = true, .cell = cell, .wanted = bit});
        }
    }
    return clocks + run(&solver, &(rms_solver_in){.solve = true});
}

/* ---- Depths ---- */

/* The solver ends in a register of its own, so little logic lies before the cut TESTED. */
static void encoder_depths(const rmstuck_code *code, const rmstuck_hw_params *hw,
                           rms_depths logic) {
    (void)hw;
    logic[RMS_CUT_CODEWORD] = rms_max(logic[RMS_CUT_CODEWORD], 11);
    logic[RMS_CUT_TESTED] = 8;
    logic[RMS_CUT_OUTPUT] = 2 * code->info.m + 4;
}

static void decoder_depths(const rmstuck_code *code, rms_depths logic) {
    logic[RMS_CUT_RECIPE] = 5;
    logic[RMS_CUT_OUTPUT] = 2 * code->info.m + 2;
}

const rms_hw_family rms_hw_linear = {
    .reads_every_slot = true,
    .most_wait = most_wait,
    .wait = wait,
    .encoder_depths = encoder_depths,
    .decoder_depths = decoder_depths,
    .emit_tables = emit_tables,
};
