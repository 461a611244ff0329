/* Phases of traffic: back to back, starved, stalled and mixtures of those. */
#include "codec/sides.h"

void traffic_init(traffic *flow, const bench *b, const char *prefix, uint32_t interval) {
    *flow = (traffic){
        .in_valid = bench_port(b, prefix, "in_valid_i", 1),
        .in_ready = bench_port(b, prefix, "in_ready_o", 1),
        .out_valid = bench_port(b, prefix, "out_valid_o", 1),
        .out_ready = bench_port(b, prefix, "out_ready_i", 1),
        .interval = interval,
    };
}

static void start_phase(traffic *flow, stimulus *source) {
    static const uint32_t eighths[] = {8, 8, 8, 7, 4, 4, 1};
    const uint32_t choices = sizeof eighths / sizeof *eighths;
    flow->offer_eighths = eighths[stimulus_below(source, choices)];
    flow->take_eighths = eighths[stimulus_below(source, choices)];
    flow->phase_left = 1 + stimulus_below(source, 64);
    /* Only a stall longer than a slow module's work makes its words queue up. */
    if (stimulus_below(source, 4 + flow->interval / 4) == 0) {
        flow->take_eighths = 0;
        flow->phase_left = 1 + stimulus_below(source, 8 + 3 * flow->interval);
    }
}

bool traffic_drive(traffic *flow, stimulus *source, bool reset, rmstuck_handshake *pins) {
    if (flow->phase_left == 0) {
        start_phase(flow, source);
    }
    flow->phase_left--;
    const bool held = pins->in_valid && !pins->in_ready && !reset;
    const bool offers = stimulus_below(source, 8) < flow->offer_eighths;
    pins->reset = reset;
    pins->in_valid = held || (offers && !reset);
    pins->out_ready = stimulus_below(source, 8) < flow->take_eighths;
    port_drive_number(flow->in_valid, pins->in_valid);
    port_drive_number(flow->out_ready, pins->out_ready);
    return !held;
}

bool traffic_check(traffic *flow, bench *b, const rmstuck_handshake *pins) {
    bench_expect_number(b, flow->in_ready, pins->in_ready);
    bench_expect_number(b, flow->out_valid, pins->out_valid);
    const bool leaves = pins->out_valid && pins->out_ready;
    flow->accepted += pins->in_valid && pins->in_ready;
    flow->delivered = pins->reset ? flow->accepted : flow->delivered + leaves;
    flow->words += leaves;
    flow->stalls += pins->out_valid && !pins->out_ready;
    return leaves;
}
