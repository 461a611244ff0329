/* Lists the constants of a core: its widths and its pipeline, then those of each room of rtl/. */
#include "bits.h"
#include "hw/family.h"
#include "hw/plan.h"
#include "hw/tables_mem.h"
#include "hw/tables_outer.h"
#include "message.h"

static void port_numbers(rms_tables *out, const rmstuck_info *info, const rmstuck_hw_info *hw) {
    rms_emit_number(out, "LENGTH", info->length, "Cells in a stored word.");
    rms_emit_number(out, "DATA_BITS", info->data_bits, "Data bits in a word.");
    rms_emit_number(out, "M", info->m, "Bits in the address of a cell within a word.");
    rms_emit_number(out, "STUCK", info->stuck, "Stuck cells in a word that are always masked.");
    rms_emit_number(out, "CORRECT", info->correct, "Flips in a word that are always corrected.");
    rms_emit_number(out, "SLOTS", hw->params.slots,
                    "Stuck cells that the encoder's inputs can list.");
    rms_emit_number(out, "UNMASKED_BITS", hw->unmasked_bits, "Bits in the encoder's unmasked_o.");
    rms_emit_number(out, "FLIPS_BITS", hw->flips_bits, "Bits in the decoder's flips_o.");
}

static void pipeline_numbers(rms_tables *out, const rms_plan *plan) {
    rms_emit_number(
        out, "CUTS", RMS_CUTS,
        "Cuts in the encoder, and in the decoder: the places where a register can stand.");
#define EMIT_CUT(name, place, where)                                                               \
    rms_emit_number(out, "CUT_" #name, place, "The cut of " where ".");
    RMS_EACH_CUT(EMIT_CUT)
#undef EMIT_CUT
    rms_emit_number(out, "ENCODER_REGISTERS", plan->encoder.registers,
                    "Bit k is set if the encoder has a register at cut k.");
    rms_emit_number(out, "DECODER_REGISTERS", plan->decoder.registers,
                    "Bit k is set if the decoder has a register at cut k.");
    rms_emit_number(out, "ENCODER_STAGES",
                    rms_popcount(plan->encoder.registers) - plan->encoder.look_ahead,
                    "Words that the encoder can hold.");
    rms_emit_number(out, "DECODER_STAGES", rms_popcount(plan->decoder.registers),
                    "Words that the decoder can hold.");
    rms_emit_number(
        out, "SEARCH_CUT", plan->encoder.work_cut,
        "The encoder's cut at which a word waits, if the search for its mask takes clocks.");
    rms_emit_number(out, "LOOK_AHEAD", plan->encoder.look_ahead,
                    "1 if the encoder starts its search on a word that it has not yet accepted.");
}

static void mask_tables(rms_tables *out, const rmstuck_code *code, const rmstuck_hw_params *hw) {
    const rms_hw_family *family = rms_hw_family_of(code);
    rms_emit_number(out, "LANES", hw->lanes,
                    "Lanes of the encoder: the candidate masks that it tests in a clock.");
    rms_emit_number(out, "MOST_CELLS", family->reads_every_slot ? hw->slots : code->info.stuck,
                    "The most stuck cells that the encoder's choice of mask looks at.");
    family->emit_tables(out, code, hw);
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
    pipeline_numbers(&out, &plan);
    rms_outer_tables(&out, code);
    rms_mem_tables(&out, code);
    mask_tables(&out, code, &plan.info.params);
    return out.out_of_memory ? RMS_NO_MEMORY(message) : RMSTUCK_SUCCESS;
}
