/* The shape of a generated core, which its tables and its cycle models share. */
#ifndef RMSTUCK_PLAN_H
#define RMSTUCK_PLAN_H

#include "bits.h"
#include "code.h"

/* A datapath has this many places for a register. rtl/codec/encoder.v and rtl/codec/decoder.v draw
 * them. */
enum { RMS_CUTS = 7 };

typedef struct rms_datapath {
    uint32_t registers;  /* bit k: cut k has one */
    uint32_t work_cut;   /* where a word may wait for the logic behind it */
    uint32_t least_wait; /* clocks */
    uint32_t most_wait;
    bool look_ahead; /* two registers hold one word, as rtl/common/pipeline.v describes */
} rms_datapath;

/* The number of registers before the work cut. */
static inline uint32_t rms_work_stage(const rms_datapath *path) {
    return rms_popcount(path->registers & ((1U << path->work_cut) - 1));
}

typedef struct rms_plan {
    rmstuck_hw_info info;
    rms_datapath encoder;
    rms_datapath decoder;
} rms_plan;

rmstuck_error rms_plan_init(rms_plan *plan, const rmstuck_code *code,
                            const rmstuck_hw_params *params, rmstuck_message *message);

/* Past t = 3 there is no algebraic locator. */
static inline bool rms_needs_reed(const rmstuck_code *code) {
    return code->info.correct > 3;
}

/* Given the waits, puts the registers where they balance the logic, and picks the work cut. */
void rms_place_encoder(rms_datapath *path, const rmstuck_code *code, const rmstuck_hw_params *hw);
void rms_place_decoder(rms_datapath *path, const rmstuck_code *code, const rmstuck_hw_params *hw);

#endif
