/*
 * Where the registers go. The logic between neighbouring cuts is estimated in tenths of a
 * nanosecond, by formulas fitted to the OSU 0.18 um cells. Only their ratios matter.
 */
#include "hw/balance.h"

#include "bits.h"

/* For each cut, the logic between it and the cut before. */
typedef uint32_t depths[RMS_CUTS];

/* The longest stretch without a register decides, then how even the others are. */
static uint64_t imbalance(const depths logic, uint32_t registers) {
    uint64_t longest = 0;
    uint64_t squares = 0;
    uint64_t stretch = 0;
    for (uint32_t cut = RMS_CUT_INPUT + 1; cut < RMS_CUTS; cut++) {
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
static void place(rms_datapath *path, const depths logic, uint32_t stages, uint32_t work_cuts) {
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
    const uint32_t read = info->stuck > 0 ? m + 6 : 0;
    const bool has_spare_slots = hw->slots > info->stuck;
    const uint32_t read_back = has_spare_slots ? m + 8 : 0;
    depths logic = {
        [RMS_CUT_CODEWORD] = rms_max(parity, 11),
        [RMS_CUT_WANTED] = read,
        [RMS_CUT_RECIPE] = info->stuck > 0 ? 6 : 0,
        [RMS_CUT_OUTPUT] = m + 2 + read_back,
    };
    const bool waits = path->most_wait > 0;
    if (code->masks.compact != NULL) {
        const uint32_t lane_bits = rms_log2_up(hw->lanes);
        const uint32_t test = 3 * lane_bits + 4 + (has_spare_slots ? 2 * lane_bits : 0);
        const uint32_t lowest = 3 * lane_bits / 2;
        logic[RMS_CUT_CODEWORD] = rms_max(parity, 16 + m);
        /* The stuck cells are read while h is worked out. */
        logic[RMS_CUT_WANTED] =
            rms_max(parity + m, logic[RMS_CUT_CODEWORD] + 3) - logic[RMS_CUT_CODEWORD];
        /* A search that may stall also has to reach the registers' enables. */
        logic[RMS_CUT_TESTED] = waits ? test + lowest + 15 : test;
        logic[RMS_CUT_CHOSEN] = waits ? 0 : lowest;
        logic[RMS_CUT_RECIPE] = 2 * code->masks.compact->q + 2;
        logic[RMS_CUT_OUTPUT] = 2 * m + 2 + read_back;
    }
    /*
     * Behind one register, the search and the mask would be in series. Looking ahead adds a small
     * one at the first cut at which the search no longer needs the word.
     */
    path->look_ahead = waits && hw->stages == 1;
    if (path->look_ahead) {
        path->registers = 1U << RMS_CUT_WANTED | 1U << RMS_CUT_CHOSEN;
        path->work_cut = RMS_CUT_WANTED;
    } else {
        place(path, logic, hw->stages, waits ? 1U << RMS_CUT_CODEWORD | 1U << RMS_CUT_WANTED : 0);
    }
}

void rms_place_decoder(rms_datapath *path, const rmstuck_code *code, const rmstuck_hw_params *hw) {
    const rmstuck_info *info = &code->info;
    const uint32_t m = info->m;
    depths logic = {
        [RMS_CUT_SYNDROME] = info->parity_size > 0 ? 2 * m : 0,
        [RMS_CUT_OUTPUT] = m + 2,
    };
    if (rms_needs_reed(code)) {
        logic[RMS_CUT_SYNDROME] = 0;
        logic[RMS_CUT_MATRIX] = 10 * m;
        logic[RMS_CUT_LABEL] = 2;
    } else if (info->correct == 3) {
        logic[RMS_CUT_SYNDROME] = 5 * m / 2;
        logic[RMS_CUT_MATRIX] = m / 2 + 3;
        logic[RMS_CUT_PLACES] = 2 * m - 2;
        logic[RMS_CUT_LABEL] = m + 10;
    } else if (info->correct == 1 && info->stuck > 0) {
        logic[RMS_CUT_LABEL] = m + 3;
    }
    if (code->masks.compact != NULL) {
        logic[RMS_CUT_RECIPE] = code->masks.compact->q + 2;
        logic[RMS_CUT_OUTPUT] = 2 * m + 1;
    } else if (info->stuck > 0) {
        logic[RMS_CUT_RECIPE] = 2 * rms_log2_up(info->masks) + 4;
    }
    place(path, logic, hw->stages, rms_needs_reed(code) ? 1U << RMS_CUT_SYNDROME : 0);
}
