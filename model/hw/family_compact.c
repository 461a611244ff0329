/* The compact family in a core: its tables, its search and the depth of its logic. */
#include "hw/family_compact.h"

#include "bits.h"

static void emit_quadratics(rms_tables *out, const rmstuck_code *code) {
    const rms_compact *compact = code->masks.compact;
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "H_OF_X",
             rms_quadratic_terms(compact->h, code->info.m, compact->rank),
             "The vector h(x) of the masks c + a(y) . h(x), from the bits of a cell's address x. "
             "Row i marks the terms that sum to bit i of h(x). From column 0 up, the terms are 1, "
             "x0, x1, x0 x1, x2, x0 x2, x1 x2, and so on.");
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "A_OF_Y",
             rms_quadratic_terms(compact->a, compact->q, compact->rank),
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
    for (uint32_t i = 0; i < code->info.label_size; i++) {
        rms_matrix_set_column(&matrix, i, y_step(code, i));
    }
    rms_emit(out, RMSTUCK_TABLE_MATRIX, "Y_OF_LABEL", matrix,
             "The label table, which says which mask c + a(y) . h(x) a label names. Row j marks "
             "the label cells that sum to bit j of y, with the lowest label cell in column 0. That "
             "cell is c.");
}

static void emit_basis_masks(rms_tables *out, const rmstuck_code *code) {
    const rms_compact *compact = code->masks.compact;
    const rms_matrix rom = rms_matrix_new(compact->rank, code->info.length);
    for (uint32_t x = 0; x < code->info.length; x++) {
        rms_matrix_set_column(&rom, x, compact->h[x]);
    }
    rms_emit(out, RMSTUCK_TABLE_ROM, "MASK_ROM", rom,
             "The mask ROM: the %u basis masks from which each mask of this code is summed.\n"
             "A row is a basis mask, and column x is its cell x. A mask is named by a bit c and a "
             "number y of %u bits. It is the XOR of the rows i for which bit i of a(y) is set, "
             "inverted if c is 1. The core's tables have a(y) as A_OF_Y, and the way from a label "
             "to y and c as Y_OF_LABEL.",
             compact->rank, compact->q);
}

static void emit_tables(rms_tables *out, const rmstuck_code *code, const rmstuck_hw_params *hw) {
    const rms_compact *compact = code->masks.compact;
    const uint32_t lane_bits = rms_log2_up(hw->lanes);
    rms_emit_number(out, "LANE_TERMS", rms_count_terms(lane_bits),
                    "Terms of a quadratic polynomial in the bits of a lane's number.");
    rms_emit_number(out, "Q", compact->q,
                    "Bits in the number y that, with a bit c, names the mask c + a(y) . h(x).");
    rms_emit_number(out, "RANK", compact->rank,
                    "Bits in each of the vectors a(y) and h(x) of the masks c + a(y) . h(x).");
    emit_y_of_label(out, code);
    emit_basis_masks(out, code);
    emit_quadratics(out, code);
}

static uint32_t candidates(const rmstuck_code *code) {
    return 1U << code->masks.compact->q;
}

static uint32_t most_wait(const rmstuck_code *code, const rmstuck_hw_params *hw) {
    return candidates(code) / hw->lanes - 1;
}

/* The search stops at the first group with a y that fits every cell, or else at the last. */
static uint32_t wait(const rmstuck_code *code, const rmstuck_hw_params *hw,
                     const rms_wants *wants) {
    uint32_t prefix = 0;
    const uint32_t y = rms_compact_search(code->masks.compact, wants, &prefix);
    return prefix == wants->count ? y / hw->lanes : most_wait(code, hw);
}

static void encoder_depths(const rmstuck_code *code, const rmstuck_hw_params *hw,
                           rms_depths logic) {
    const uint32_t m = code->info.m;
    const uint32_t parity = logic[RMS_CUT_CODEWORD];
    const uint32_t lane_bits = rms_log2_up(hw->lanes);
    const uint32_t test = 3 * lane_bits + 4 + (hw->slots > code->info.stuck ? 2 * lane_bits : 0);
    const uint32_t lowest = 3 * lane_bits / 2;
    const bool waits = most_wait(code, hw) > 0;
    logic[RMS_CUT_CODEWORD] = rms_max(parity, 16 + m);
    /* The stuck cells are read while h is worked out. */
    logic[RMS_CUT_WANTED] =
        rms_max(parity + m, logic[RMS_CUT_CODEWORD] + 3) - logic[RMS_CUT_CODEWORD];
    /* A search that may stall also has to reach the registers' enables. */
    logic[RMS_CUT_TESTED] = waits ? test + lowest + 15 : test;
    logic[RMS_CUT_CHOSEN] = waits ? 0 : lowest;
    logic[RMS_CUT_RECIPE] = 2 * code->masks.compact->q + 2;
    logic[RMS_CUT_OUTPUT] = 2 * m + 2;
}

static void decoder_depths(const rmstuck_code *code, rms_depths logic) {
    logic[RMS_CUT_RECIPE] = code->masks.compact->q + 2;
    logic[RMS_CUT_OUTPUT] = 2 * code->info.m + 1;
}

const rms_hw_family rms_hw_compact = {
    .reads_every_slot = true,
    .can_look_ahead = true,
    .candidates = candidates,
    .most_wait = most_wait,
    .wait = wait,
    .encoder_depths = encoder_depths,
    .decoder_depths = decoder_depths,
    .emit_tables = emit_tables,
};
