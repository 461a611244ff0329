/*
 * Where the registers go. The logic between neighbouring cuts is estimated in XOR delays, from the
 * depth of its trees and the fan-out that it drives.
 */
#include "bits.h"
#include "hw/plan.h"

typedef uint32_t depths[RMS_CUTS - 1];

/* The longest stretch without a register decides, then how even the others are. */
static uint64_t imbalance(const depths logic, uint32_t registers) {
    uint64_t longest = 0;
    uint64_t squares = 0;
    uint64_t stretch = 0;
    for (uint32_t cut = 1; cut < RMS_CUTS; cut++) {
        stretch += logic[cut - 1];
        if (((registers >> cut) & 1U) || cut == RMS_CUTS - 1) {
            longest = stretch > longest ? stretch : longest;
            squares += stretch * stretch;
            stretch = 0;
        }
    }
    return longest << 32 | squares;
}

static void place(rms_datapath *path, const depths logic, uint32_t stages) {
    const uint32_t required = path->most_wait > 0 ? 1U << path->work_cut : 0;
    const uint32_t count = required != 0 ? rms_max(stages, 1) : stages;
    uint64_t best = UINT64_MAX;
    /* Of equal choices the last wins, so spare registers go to the outputs first. */
    for (uint32_t registers = 0; registers < 1U << RMS_CUTS; registers++) {
        if (rms_popcount(registers) == count && (registers & required) == required &&
            imbalance(logic, registers) <= best) {
            best = imbalance(logic, registers);
            path->registers = registers;
        }
    }
}

void rms_place_encoder(rms_datapath *path, const rmstuck_code *code, const rmstuck_hw_params *hw) {
    const uint32_t m = code->info.m;
    const uint32_t parity =
        code->info.parity_size > 0 ? m + rms_log2_up(code->info.parity_size) : 0;
    const uint32_t read = m / 2 + 3;
    const uint32_t read_back = hw->slots > code->info.stuck ? read + 2 : 0;
    depths logic = {rms_max(parity, 5), read, 0, 0, 3, m / 2 + 2 + read_back};
    if (code->masks.compact != NULL) {
        const uint32_t q = code->masks.compact->q;
        const uint32_t test = q + 6 + (hw->slots > code->info.stuck ? q : 0);
        const uint32_t lowest = rms_log2_up(hw->lanes);
        logic[2] = path->most_wait > 0 ? test + lowest : test;
        logic[3] = path->most_wait > 0 ? 0 : lowest;
        logic[4] = 9;
        logic[5] = m + 4 + read_back;
    }
    place(path, logic, hw->stages);
}

void rms_place_decoder(rms_datapath *path, const rmstuck_code *code, const rmstuck_hw_params *hw) {
    const uint32_t m = code->info.m;
    depths logic = {code->info.parity_size > 0 ? m : 0, 0, 0, 0, 0, m / 2 + 2};
    if (rms_needs_reed(code)) {
        logic[0] = 0;
        logic[1] = 5 * m;
        logic[3] = 1;
    } else if (code->info.correct == 3) {
        logic[1] = 8;
        logic[2] = 5;
        logic[3] = 8;
    } else if (code->info.correct == 1 && code->info.stuck > 0) {
        logic[3] = 5;
    }
    if (code->masks.compact != NULL) {
        logic[4] = 5;
        logic[5] = m + 4;
    } else if (code->info.stuck > 0) {
        logic[4] = rms_log2_up(code->info.masks) + 2;
    }
    place(path, logic, hw->stages);
}
