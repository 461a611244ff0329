#include "hw/mem_search.h"

#include <string.h>

struct rms_search_variant {
    void (*clock)(rms_mem_search *search, const rms_search_inputs *in);
    void (*mask)(const rms_mem_search *search, rms_key index, uint64_t *mask);
};

static void sweep_clock(rms_mem_search *search, const rms_search_inputs *in) {
    const uint32_t indices = 1U << search->code->sweep.bits;
    search->clocks = in->active ? search->clocks + 1 : 0;
    search->out = (rms_search_outputs){.index = {{(search->clocks + 1) % indices}},
                                       .scored_index = {{search->clocks - 1}},
                                       .scored = search->clocks > 0,
                                       .last = search->clocks == indices};
}

static void sweep_mask(const rms_mem_search *search, rms_key index, uint64_t *mask) {
    rms_sweep_mask(&search->code->sweep, &search->code->masks, (uint32_t)index.bits[0], mask);
}

static rms_solve_phase next_phase(rms_solve_phase phase, bool solver_ready) {
    switch (phase) {
    case RMS_PHASE_START:
        return RMS_PHASE_ADD;
    case RMS_PHASE_ADD:
        return solver_ready ? RMS_PHASE_SOLVE : phase;
    case RMS_PHASE_SOLVE:
        return solver_ready ? RMS_PHASE_SHOW : phase;
    case RMS_PHASE_SHOW:
        return RMS_PHASE_COUNT;
    case RMS_PHASE_COUNT:
        return RMS_PHASE_SCORE;
    case RMS_PHASE_SCORE:
        return RMS_PHASE_SCORE_ZERO;
    default:
        return RMS_PHASE_START;
    }
}

static void solve_clock(rms_mem_search *search, const rms_search_inputs *in) {
    if (!in->active) {
        search->phase = RMS_PHASE_START;
        search->out = (rms_search_outputs){0};
        return;
    }
    const rms_word_solver_in to_solver = {.start = search->phase == RMS_PHASE_START,
                                          .solve = search->phase == RMS_PHASE_ADD,
                                          .stuck = in->stuck,
                                          .wanted = in->wrong};
    search->phase = next_phase(search->phase, rms_word_solver_ready(&search->solver));
    rms_word_solver_clock(&search->solver, &to_solver);

    rms_search_outputs *out = &search->out;
    if (search->phase == RMS_PHASE_SCORE_ZERO) {
        *out = (rms_search_outputs){.scored = true, .last = true};
        return;
    }
    *out = (rms_search_outputs){.scored = search->phase == RMS_PHASE_SCORE};
    memcpy(out->scored_index.bits, search->solver.solver.solution, sizeof out->scored_index.bits);
    if (search->phase == RMS_PHASE_SHOW) {
        out->index = out->scored_index;
    }
}

static void solve_mask(const rms_mem_search *search, rms_key index, uint64_t *mask) {
    rms_linear_mask(&search->code->masks, index, mask);
}

void rms_mem_search_init(rms_mem_search *search, const rmstuck_code *code) {
    static const struct rms_search_variant sweeps = {sweep_clock, sweep_mask};
    static const struct rms_search_variant solves = {solve_clock, solve_mask};
    *search = (rms_mem_search){.code = code,
                               .variant = rms_masks_are_listed(&code->masks) ? &sweeps : &solves};
    rms_word_solver_init(&search->solver, code);
}

void rms_mem_search_clock(rms_mem_search *search, const rms_search_inputs *in) {
    search->variant->clock(search, in);
}

void rms_mem_search_mask(const rms_mem_search *search, rms_key index, uint64_t *mask) {
    search->variant->mask(search, index, mask);
}
