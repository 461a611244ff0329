#include "hw/tables.h"

#include "bits.h"
#include "hw/tables_mem.h"
#include "message.h"

#include <stdlib.h>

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

void rms_emit_number(rms_tables *out, const char *name, uint32_t value, const char *comment) {
    const uint64_t bits = value;
    out->visit(out->context, &(rmstuck_table){RMSTUCK_TABLE_NUMBER, name, comment, 1, 32, &bits});
}

void rms_emit(rms_tables *out, rmstuck_table_kind kind, const char *name, rms_matrix matrix,
              const char *comment) {
    if (matrix.bits == NULL) {
        out->out_of_memory = true;
        return;
    }
    out->visit(out->context,
               &(rmstuck_table){kind, name, comment, matrix.rows, matrix.columns, matrix.bits});
    free(matrix.bits);
}

static void port_numbers(rms_tables *out, const rmstuck_info *info, const rmstuck_hw_info *hw) {
    rms_emit_number(out, "LENGTH", info->length, "cells in a stored word");
    rms_emit_number(out, "DATA_BITS", info->data_bits, "data bits in a word");
    rms_emit_number(out, "M", info->m, "bits in a cell's address");
    rms_emit_number(out, "STUCK", info->stuck, "stuck cells that are always masked");
    rms_emit_number(out, "CORRECT", info->correct, "flips that are always corrected");
    rms_emit_number(out, "SLOTS", hw->params.slots, "stuck-cell inputs of the encoder");
    rms_emit_number(out, "UNMASKED_BITS", hw->unmasked_bits, "the width of unmasked_o");
    rms_emit_number(out, "FLIPS_BITS", hw->flips_bits, "the width of flips_o");
    rms_emit_number(out, "ENCODER_STAGES", hw->params.stages, "words that the encoder can hold");
}

static void inner_numbers(rms_tables *out, const rmstuck_code *code, const rms_plan *plan) {
    const rmstuck_info *info = &code->info;
    const rmstuck_hw_params *hw = &plan->info.params;
    const uint32_t lane_bits = rms_log2_up(hw->lanes);
    rms_emit_number(out, "DECODER_STAGES", rms_popcount(plan->decoder.registers),
                    "words that the decoder can hold");
    rms_emit_number(out, "ORDER", info->order, "r of the outer code RM(r,m)");
    rms_emit_number(out, "LANES", hw->lanes, "candidate masks tested a clock");
    rms_emit_number(out, "LANE_TERMS", 1 + lane_bits * (lane_bits + 1) / 2,
                    "terms of a quadratic function of the lane's number");
    rms_emit_number(out, "ENCODER_REGISTERS", plan->encoder.registers, "bit k: one at cut k");
    rms_emit_number(out, "DECODER_REGISTERS", plan->decoder.registers, "bit k: one at cut k");
    rms_emit_number(out, "SEARCH_CUT", plan->encoder.work_cut, "where a word waits for its mask");
    rms_emit_number(out, "LOOK_AHEAD", plan->encoder.look_ahead,
                    "1: the search starts before a word is accepted");
    rms_emit_number(out, "MOST_CELLS", code->masks.compact != NULL ? hw->slots : info->stuck,
                    "stuck cells that the choice of mask looks at");
    rms_emit_number(out, "PLACES_BITS",
                    rms_needs_reed(code) ? info->length : info->correct * info->m + 1,
                    "bits that say where the flips are");
    rms_emit_number(out, "ROWS", 1U << (info->m - info->m / 2), "of the word laid out as a square");
    rms_emit_number(out, "COLUMNS", 1U << (info->m / 2), "of that square");
}

rmstuck_error rmstuck_each_table(const rmstuck_code *code, const rmstuck_hw_params *params,
                                 rmstuck_table_visitor visit, void *context,
                                 rmstuck_message *message) {
    rms_plan plan;
    const rmstuck_error error = rms_plan_init(&plan, code, params, message);
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    rms_tables out = {visit, context, false};
    port_numbers(&out, &code->info, &plan.info);
    inner_numbers(&out, code, &plan);
    rms_outer_tables(&out, code);
    rms_mem_tables(&out, code);
    if (code->masks.compact != NULL) {
        rms_compact_tables(&out, code);
    } else {
        rms_recursive_tables(&out, code, plan.info.params.rom);
    }
    return out.out_of_memory ? RMS_NO_MEMORY(message) : RMSTUCK_SUCCESS;
}
