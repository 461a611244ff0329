/* Where the registers go: at the cuts that divide the estimated logic most evenly. */
#include "hw/balance.h"

#include "bits.h"
#include "hw/family.h"
#include "hw/locator.h"

/* The longest stretch without a register decides, then how even the others are. */
static uint64_t imbalance(const rms_depths logic, uint32_t registers) {
    uint64_t longest = 0;
    uint64_t squares = 0;
    uint64_t stretch = 0;
    for (uint32_t cut = 0; cut < RMS_CUTS; cut++) {
        stretch += logic[cut];
        if (((registers >> cut) & 1U) || cut == RMS_CUT_OUTPUT) {
            longest = stretch > longest ? stretch : longest;
            squares += stretch * stretch;
            stretch = 0;
        }
    }
    return longest << 32 | squares;
}

/* Of the cuts in `work_cuts`, one at least gets a register, and words wait in the last such. */
static void place(rms_datapath *path, const rms_depths logic, uint32_t stages, uint32_t work_cuts) {
    const uint32_t count = work_cuts != 0 ? rms_max(stages, 1) : stages;
    uint64_t best = UINT64_MAX;
    /* Of equal choices the last wins, so spare registers go to the outputs first. */
    for (uint32_t registers = 0; registers < 1U << RMS_CUTS; registers++) {
        if (rms_popcount(registers) == count && (work_cuts == 0 || (registers & work_cuts) != 0) &&
            imbalance(logic, registers) <= best) {
            best = imbalance(logic, registers);
            path->registers = registers;
        }
    }
    path->work_cut = work_cuts != 0 ? rms_highest_bit(path->registers & work_cuts) : 0;
}

void rms_place_encoder(rms_datapath *path, const rmstuck_code *code, const rmstuck_hw_params *hw) {
    const rmstuck_info *info = &code->info;
    const uint32_t m = info->m;
    const uint32_t parity = info->correct > 1 ? 7 * m / 2 : info->parity_size > 0 ? 2 * m : 0;
    const rms_hw_family *family = rms_hw_family_of(code);
    rms_depths logic = {
        [RMS_CUT_CODEWORD] = parity,
        [RMS_CUT_WANTED] = info->stuck > 0 ? m + 6 : 0,
    };
    family->encoder_depths(code, hw, logic);
    /* With spare slots, the stuck cells are read once more from the finished word. */
    logic[RMS_CUT_OUTPUT] += hw->slots > info->stuck ? m + 8 : 0;

    const bool waits = path->most_wait > 0;
    /*
     * Behind one register, the search and the mask would be in series. Looking ahead adds a small
     * one at the first cut at which the search no longer needs the word.
     */
    path->look_ahead = waits && hw->stages == 1 && family->can_look_ahead;
    if (path->look_ahead) {
        path->registers = 1U << RMS_CUT_WANTED | 1U << RMS_CUT_CHOSEN;
        path->work_cut = RMS_CUT_WANTED;
    } else {
        place(path, logic, hw->stages, waits ? 1U << RMS_CUT_CODEWORD | 1U << RMS_CUT_WANTED : 0);
    }
}

void rms_place_decoder(rms_datapath *path, const rmstuck_code *code, const rmstuck_hw_params *hw) {
    rms_locator locator = rms_locator_of(code);
    rms_hw_family_of(code)->decoder_depths(code, locator.logic);
    place(path, locator.logic, hw->stages, locator.wait > 0 ? 1U << RMS_CUT_SYNDROME : 0);
}
