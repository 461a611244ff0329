/* The cycle model of rtl/common/pipeline.v, carrying finished results in place of half-done ones.
 */
#ifndef RMSTUCK_PIPE_H
#define RMSTUCK_PIPE_H

#include "hw/plan.h"

/* One word's result: of the encoder (word, unmasked) or of the decoder (data, result). */
typedef struct rms_item {
    uint64_t bits[RMSTUCK_MAX_LIMBS];
    uint32_t unmasked;
    rmstuck_result result;
    uint32_t wait; /* clocks still to spend in the work stage */
} rms_item;

typedef struct rms_pipe {
    uint32_t stages;
    uint32_t work_stage;
    bool look_ahead;
    bool full[RMSTUCK_MAX_STAGES];
    rms_item stage[RMSTUCK_MAX_STAGES];
    rms_item offered; /* at the input */
    rmstuck_handshake pins;
} rms_pipe;

void rms_pipe_init(rms_pipe *pipe, const rms_datapath *path);
/* Sets the handshake's outputs. Returns whether the owner must fill `offered`. */
bool rms_pipe_settle(rms_pipe *pipe, rmstuck_handshake *pins);
const rms_item *rms_pipe_output(const rms_pipe *pipe);
void rms_pipe_clock(rms_pipe *pipe);

#endif
