/*
 * The cycle models of rtl/masks/linear/solver.v and solver_word.v, which explain the method and the
 * ports. Each is a plain value that holds the module's registers. Its outputs depend on those
 * alone, and one call takes a clock edge. Initialising it again is a reset.
 */
#ifndef RMSTUCK_SOLVER_H
#define RMSTUCK_SOLVER_H

#include "code.h"

typedef enum rms_solver_task {
    RMS_SOLVER_READY,
    RMS_SOLVER_ADDS,
    RMS_SOLVER_SOLVES
} rms_solver_task;

typedef struct rms_solver_equation {
    rms_key terms;
    bool wanted;
} rms_solver_equation;

typedef struct rms_solver {
    const rmstuck_code *code; /* of the linear family */
    rms_solver_task task;
    uint64_t pivots[RMSTUCK_LIMBS(RMS_KEY_BITS)];
    uint64_t solution[RMSTUCK_LIMBS(RMS_KEY_BITS)];
    uint32_t solved; /* while it solves, the coefficients below this are final */
    rms_solver_equation work, rows[RMS_KEY_BITS];
} rms_solver;

typedef struct rms_solver_in {
    bool clear, add, wanted, solve;
    uint32_t cell;
    const uint64_t *free; /* NULL: zero */
} rms_solver_in;

void rms_solver_init(rms_solver *solver, const rmstuck_code *code);
bool rms_solver_ready(const rms_solver *solver);
bool rms_solver_refused(const rms_solver *solver);
void rms_solver_clock(rms_solver *solver, const rms_solver_in *in);
/* Writes the mask that the solution names. */
void rms_solver_mask(const rms_solver *solver, uint64_t *mask);

typedef struct rms_word_solver {
    rms_solver solver;
    bool walking, offered, wanted;
    uint32_t cell;
} rms_word_solver;

typedef struct rms_word_solver_in {
    bool start, solve;
    const uint64_t *stuck, *wanted; /* read only while it is not ready */
    const uint64_t *free;           /* NULL: zero */
} rms_word_solver_in;

void rms_word_solver_init(rms_word_solver *word, const rmstuck_code *code);
bool rms_word_solver_ready(const rms_word_solver *word);
void rms_word_solver_clock(rms_word_solver *word, const rms_word_solver_in *in);

#endif
