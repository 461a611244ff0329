/* Checks the hardware options, and derives widths and timing from them. */
#include "hw/plan.h"

#include "bits.h"
#include "hw/balance.h"
#include "hw/family.h"
#include "hw/locator.h"
#include "message.h"

enum { DEFAULT_STAGES = 2, MOST_FULL_ROM_BITS = 1 << 26 };

static rmstuck_error resolve_lanes(rmstuck_hw_params *hw, const rmstuck_code *code,
                                   rmstuck_message *message) {
    const rms_hw_family *family = rms_hw_family_of(code);
    const uint32_t all = family->candidates != NULL ? family->candidates(code) : 1;
    if (hw->lanes == RMSTUCK_AUTO || hw->lanes == all) {
        hw->lanes = all;
        return RMSTUCK_SUCCESS;
    }
    if (family->candidates == NULL) {
        return RMS_REFUSE(message, "lanes apply to the compact family's search (s >= 3); this "
                                   "code's encoder needs none");
    }
    if (rms_popcount(hw->lanes) != 1 || hw->lanes > all) {
        return RMS_REFUSE(message, "lanes must be a power of two from 1 to %u, not %u", all,
                          hw->lanes);
    }
    if (hw->stages == 0) {
        return RMS_REFUSE(message,
                          "with 0 stages the encoder has all its %u lanes; %u lanes need 1 stage "
                          "or more",
                          all, hw->lanes);
    }
    return RMSTUCK_SUCCESS;
}

static rmstuck_error check_rom(rmstuck_rom rom, const rmstuck_code *code,
                               rmstuck_message *message) {
    if (rom != RMSTUCK_ROM_TREE && rom != RMSTUCK_ROM_FULL) {
        return RMS_REFUSE(message, "there is no ROM style %d", (int)rom);
    }
    const uint32_t bits = code->info.masks * code->info.length;
    if (rom == RMSTUCK_ROM_FULL && rms_hw_family_of(code)->has_entry_rom &&
        bits > MOST_FULL_ROM_BITS) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT,
                        "the masks have %u bits, and a full ROM's limit is %u: use the tree ROM",
                        bits, (uint32_t)MOST_FULL_ROM_BITS);
    }
    return RMSTUCK_SUCCESS;
}

static rmstuck_error resolve(rmstuck_hw_params *hw, const rmstuck_code *code,
                             rmstuck_message *message) {
    const uint32_t least_slots = rms_max(code->info.stuck, 1);
    hw->stages = hw->stages == RMSTUCK_AUTO ? DEFAULT_STAGES : hw->stages;
    hw->slots = hw->slots == RMSTUCK_AUTO ? least_slots : hw->slots;
    if (hw->stages > RMSTUCK_MAX_STAGES) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT, "the limit is %u stages, not %u",
                        RMSTUCK_MAX_STAGES, hw->stages);
    }
    if (hw->slots < least_slots || hw->slots > RMSTUCK_MAX_SLOTS) {
        return RMS_FAIL(message,
                        hw->slots < least_slots ? RMSTUCK_ERROR_ARGUMENT : RMSTUCK_ERROR_LIMIT,
                        "slots must be from %u to the limit of %u, not %u", least_slots,
                        RMSTUCK_MAX_SLOTS, hw->slots);
    }
    const rmstuck_error error = resolve_lanes(hw, code, message);
    return error != RMSTUCK_SUCCESS ? error : check_rom(hw->rom, code, message);
}

static rmstuck_timing timing_of(const rms_datapath *path) {
    const uint32_t stages = rms_popcount(path->registers);
    /* A word in a register before the work cut also waits out the words ahead of it. */
    const uint32_t queued = rms_work_stage(path);
    return (rmstuck_timing){
        .latency_min = stages + path->least_wait - path->look_ahead,
        .latency_max = stages + (1 + queued) * path->most_wait,
        .interval_min = 1 + path->least_wait,
        .interval_max = 1 + path->most_wait + path->look_ahead,
    };
}

rmstuck_error rms_plan_init(rms_plan *plan, const rmstuck_code *code,
                            const rmstuck_hw_params *params, rmstuck_message *message) {
    rmstuck_hw_params hw = *params;
    const rmstuck_error error = resolve(&hw, code, message);
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    const rmstuck_info *info = &code->info;
    const rms_hw_family *family = rms_hw_family_of(code);
    const uint32_t search_wait = family->most_wait != NULL ? family->most_wait(code, &hw) : 0;
    const uint32_t locator_wait = rms_locator_of(code).wait;

    plan->encoder = (rms_datapath){.most_wait = search_wait};
    plan->decoder = (rms_datapath){.least_wait = locator_wait, .most_wait = locator_wait};
    rms_place_encoder(&plan->encoder, code, &hw);
    rms_place_decoder(&plan->decoder, code, &hw);
    plan->info = (rmstuck_hw_info){
        .params = hw,
        .unmasked_bits = rms_log2_up(hw.slots + 1),
        .flips_bits = rms_max(rms_log2_up(info->correct + 1), 1),
        .encoder = timing_of(&plan->encoder),
        .decoder = timing_of(&plan->decoder),
    };
    return RMSTUCK_SUCCESS;
}

rmstuck_error rmstuck_get_hw_info(const rmstuck_code *code, const rmstuck_hw_params *params,
                                  rmstuck_hw_info *info, rmstuck_message *message) {
    rms_plan plan;
    const rmstuck_error error = rms_plan_init(&plan, code, params, message);
    if (error == RMSTUCK_SUCCESS) {
        *info = plan.info;
    }
    return error;
}
