#include "hw/pipe.h"

#include "bits.h"

void rms_pipe_init(rms_pipe *pipe, const rms_datapath *path) {
    *pipe = (rms_pipe){
        .stages = rms_popcount(path->registers),
        .work_stage = rms_popcount(path->registers & ((1U << path->work_cut) - 1)),
    };
}

static bool is_waiting(const rms_pipe *pipe, uint32_t stage) {
    return stage == pipe->work_stage && pipe->full[stage] && pipe->stage[stage].wait > 0;
}

/* Valid and ready at the input of a stage. The output counts as one more stage. */
static bool is_offered(const rms_pipe *pipe, uint32_t stage) {
    return stage == 0 ? pipe->pins.in_valid : pipe->full[stage - 1] && !is_waiting(pipe, stage - 1);
}

static bool is_ready(const rms_pipe *pipe, uint32_t stage) {
    if (stage == pipe->stages) {
        return pipe->pins.out_ready;
    }
    return !pipe->full[stage] || (!is_waiting(pipe, stage) && is_ready(pipe, stage + 1));
}

bool rms_pipe_settle(rms_pipe *pipe, rmstuck_handshake *pins) {
    if (pins->reset) {
        memset(pipe->full, 0, sizeof pipe->full);
    }
    pipe->pins = *pins;
    pins->in_ready = is_ready(pipe, 0);
    pins->out_valid = is_offered(pipe, pipe->stages);
    return pins->in_valid && (pins->in_ready || pipe->stages == 0);
}

const rms_item *rms_pipe_output(const rms_pipe *pipe) {
    return pipe->stages == 0 ? &pipe->offered : &pipe->stage[pipe->stages - 1];
}

void rms_pipe_clock(rms_pipe *pipe) {
    bool ready[RMSTUCK_MAX_STAGES];
    for (uint32_t stage = 0; stage < pipe->stages; stage++) {
        ready[stage] = is_ready(pipe, stage);
    }
    for (uint32_t stage = pipe->stages; !pipe->pins.reset && stage-- > 0;) {
        if (is_waiting(pipe, stage)) {
            pipe->stage[stage].wait--;
        } else if (ready[stage]) {
            pipe->full[stage] = is_offered(pipe, stage);
            if (pipe->full[stage]) {
                pipe->stage[stage] = stage == 0 ? pipe->offered : pipe->stage[stage - 1];
            }
        }
    }
}
