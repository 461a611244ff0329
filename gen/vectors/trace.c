#include "vectors/trace.h"

typedef struct driver {
    vector_writer *writer;
    uint64_t cycles;
    uint64_t phase; /* cycles with the same odds of stalls */
    uint64_t input[RMSTUCK_MAX_LIMBS];
} driver;

static bool is_running(const driver *d) {
    return d->writer->table.rows < d->cycles && sheet_writable(&d->writer->table);
}

/* Sets the inputs of the next cycle from the last. Returns whether the payload may change. */
static bool drive(driver *d, rmstuck_handshake *pins) {
    /* In quarters: back to back, random stalls, a filling pipeline and a draining one. */
    static const struct {
        uint32_t valid, ready;
    } odds[] = {{4, 4}, {2, 2}, {4, 1}, {1, 4}, {3, 3}};
    const uint64_t cycle = d->writer->table.rows;
    const size_t mode = (size_t)(cycle / d->phase % (sizeof odds / sizeof *odds));
    const bool held = pins->in_valid && !pins->in_ready;
    const bool offer = stimulus_below(&d->writer->source, 4) < odds[mode].valid;
    const bool take = stimulus_below(&d->writer->source, 4) < odds[mode].ready;
    /*
     * A stall fills every stage before each later reset, and a word stays on offer during it.
     * Otherwise a stage whose reset is broken would empty by itself.
     */
    const uint64_t until_reset = (13 * d->phase - 1 - cycle % (10 * d->phase)) % (10 * d->phase);
    const bool filling = until_reset <= 2 * RMSTUCK_MAX_STAGES;
    pins->reset = cycle == 0 || until_reset == 0;
    pins->in_valid = cycle > 0 && (held || offer || filling);
    pins->out_ready = take && !filling;
    return !held;
}

static bool trace_encoder(driver *d) {
    vector_writer *w = d->writer;
    rmstuck_encoder *model = NULL;
    rmstuck_message message;
    if (rmstuck_encoder_create(w->source.code, &w->hw->params, &model, &message) !=
        RMSTUCK_SUCCESS) {
        return FAIL("%s", message.text);
    }
    rmstuck_encoder_pins pins = {.data = d->input};
    while (is_running(d)) {
        if (drive(d, &pins.handshake)) {
            stimulus_data(&w->source, d->input);
            stimulus_slots(&w->source, w->hw->params.slots, d->input, &pins.stuck);
        }
        rmstuck_encoder_settle(model, &pins);
        sheet_add_encoder(&w->table, NULL, &pins);
        rmstuck_encoder_clock(model);
    }
    rmstuck_encoder_destroy(model);
    return true;
}

static bool trace_decoder(driver *d, unit which) {
    vector_writer *w = d->writer;
    rmstuck_decoder *model = NULL;
    rmstuck_message message;
    const rmstuck_error error =
        which == QUICK_DECODER
            ? rmstuck_quick_decoder_create(w->source.code, &model, &message)
            : rmstuck_decoder_create(w->source.code, &w->hw->params, &model, &message);
    if (error != RMSTUCK_SUCCESS) {
        return FAIL("%s", message.text);
    }
    rmstuck_decoder_pins pins = {.word = d->input};
    while (is_running(d)) {
        if (drive(d, &pins.handshake)) {
            stimulus_received(&w->source, d->input);
        }
        rmstuck_decoder_settle(model, &pins);
        sheet_add_decoder(&w->table, NULL, &pins);
        rmstuck_decoder_clock(model);
    }
    rmstuck_decoder_destroy(model);
    return true;
}

bool add_trace(vector_writer *writer, unit which, uint64_t cycles) {
    const rmstuck_timing timings[] = {[ENCODER] = writer->hw->encoder,
                                      [DECODER] = writer->hw->decoder,
                                      [QUICK_DECODER] =
                                          rmstuck_get_quick_timing(writer->source.code)};
    const uint64_t phase = timings[which].latency_max > 50 ? timings[which].latency_max : 50;
    driver d = {writer, cycles > 0 ? cycles : 250 + 5 * phase, phase, {0}};
    return which == ENCODER ? trace_encoder(&d) : trace_decoder(&d, which);
}
