/*
 * The cycle model of both variants of mem_search.v in rtl/memory/, which explain the names, and of
 * the mask_at.v that goes with each. Nothing else in the controller's model knows the family.
 */
#ifndef RMSTUCK_MEM_SEARCH_H
#define RMSTUCK_MEM_SEARCH_H

#include "hw/solver.h"

typedef struct rms_search_inputs {
    bool active;
    uint64_t stuck[RMSTUCK_MAX_LIMBS], wrong[RMSTUCK_MAX_LIMBS];
} rms_search_inputs;

/* They are defined only while the search is active. A mask's index may be as wide as a key. */
typedef struct rms_search_outputs {
    rms_key index, scored_index;
    bool scored, last;
} rms_search_outputs;

typedef enum rms_solve_phase {
    RMS_PHASE_START,
    RMS_PHASE_ADD,
    RMS_PHASE_SOLVE,
    RMS_PHASE_SHOW,
    RMS_PHASE_COUNT,
    RMS_PHASE_SCORE,
    RMS_PHASE_SCORE_ZERO
} rms_solve_phase;

typedef struct rms_mem_search {
    const rmstuck_code *code;
    const struct rms_search_variant *variant;
    rms_search_outputs out;

    uint32_t clocks; /* that a sweep has taken */

    rms_solve_phase phase;
    rms_word_solver solver;
} rms_mem_search;

void rms_mem_search_init(rms_mem_search *search, const rmstuck_code *code);

/* Takes an edge, and sets `out` for the next clock. */
void rms_mem_search_clock(rms_mem_search *search, const rms_search_inputs *in);
void rms_mem_search_mask(const rms_mem_search *search, rms_key index, uint64_t *mask);

#endif
