#include "hw/pipe.h"

#include "bits.h"

void rms_pipe_init(rms_pipe *pipe, const rms_datapath *path) {
    *pipe = (rms_pipe){
        .stages = rms_popcount(path->registers),
        .work_stage = rms_work_stage(path),
        .look_ahead = path->look_ahead,
    };
}

static bool is_waiting(const rms_pipe *pipe, uint32_t stage) {
    return stage == pipe->work_stage && pipe->full[stage] && pipe->stage[stage].wait > 0;
}

/* Valid and ready at the input of a stage. The output counts as one more stage. */
static bool is_offered(const rms_pipe *pipe, uint32_t stage) {
    if (stage > 0) {
        return pipe->full[stage - 1] && !is_waiting(pipe, stage - 1);
    }
    const bool has_started = pipe->look_ahead && pipe->full[0] && pipe->full[1];
    return pipe->pins.in_valid && !has_started;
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
    pins->out_valid = is_offered(pipe, pipe->stages);
    if (pipe->look_ahead) {
        pins->in_ready = (!pipe->full[0] && !pipe->full[1]) || (pins->out_valid && pins->out_ready);
    } else {
        pins->in_ready = is_ready(pipe, 0);
    }
    return is_offered(pipe, 0) && (is_ready(pipe, 0) || pipe->stages == 0);
}

const rms_item *rms_pipe_output(const rms_pipe *pipe) {
    return pipe->stages == 0 ? &pipe->offered : &pipe->stage[pipe->stages - 1];
}

void rms_pipe_clock(rms_pipe *pipe) {
    bool offered[RMSTUCK_MAX_STAGES];
    bool ready[RMSTUCK_MAX_STAGES];
    for (uint32_t stage = 0; stage < pipe->stages; stage++) {
        offered[stage] = is_offered(pipe, stage);
        ready[stage] = is_ready(pipe, stage);
    }
    for (uint32_t stage = pipe->stages; !pipe->pins.reset && stage-- > 0;) {
        if (is_waiting(pipe, stage)) {
            pipe->stage[stage].wait--;
        } else if (ready[stage]) {
            pipe->full[stage] = offered[stage];
            if (pipe->full[stage]) {
                pipe->stage[stage] = stage == 0 ? pipe->offered : pipe->stage[stage - 1];
            }
        }
    }
}
