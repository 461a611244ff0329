#include "hw/quick.h"

#include "bits.h"
#include "hw/locator.h"

static uint32_t count_steps(const rmstuck_code *code) {
    const rms_locator locator = rms_locator_of(code);
    return code->info.parity_size > 0 ? rms_quick_steps(&locator) + locator.wait : 0;
}

rmstuck_timing rmstuck_get_quick_timing(const rmstuck_code *code) {
    const uint32_t steps = count_steps(code);
    return (rmstuck_timing){
        .latency_min = 0,
        .latency_max = steps,
        .interval_min = 1,
        .interval_max = 1 + steps,
    };
}

void rms_quick_init(rms_quick *quick, const rmstuck_code *code) {
    *quick = (rms_quick){.steps = count_steps(code)};
}

/* A word that passes every check is still uncorrectable if its label names no mask. */
static bool is_clean(const rmstuck_code *code, const uint64_t *word, rmstuck_status status) {
    if (status != RMSTUCK_UNCORRECTABLE) {
        return status == RMSTUCK_OK;
    }
    uint64_t as_read[RMSTUCK_MAX_LIMBS];
    uint64_t codeword[RMSTUCK_MAX_LIMBS];
    rms_copy(as_read, word, code->info.length);
    rms_copy(codeword, word, code->info.length);
    rms_outer_encode(&code->outer, codeword);
    return rms_equal(as_read, codeword, code->info.length);
}

void rms_quick_settle(rms_quick *quick, const rmstuck_code *code, rmstuck_decoder_pins *pins) {
    rmstuck_handshake *handshake = &pins->handshake;
    if (handshake->reset) {
        quick->waited = 0;
    }
    bool waits = false;
    if (handshake->in_valid) {
        pins->result = rmstuck_decode(code, pins->word, quick->data);
        waits = quick->waited < quick->steps && !is_clean(code, pins->word, pins->result.status);
    }
    pins->data = quick->data;
    handshake->out_valid = handshake->in_valid && !waits;
    handshake->in_ready = handshake->out_ready && !waits;
    quick->stays = handshake->in_valid && !handshake->in_ready && !handshake->reset;
}

void rms_quick_clock(rms_quick *quick) {
    quick->waited = quick->stays ? rms_min(quick->waited + 1, quick->steps) : 0;
}
