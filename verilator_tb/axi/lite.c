#include "axi/lite.h"

enum { WILLING_EIGHTHS = 5, PATIENCE = 100 };

static const pin requests[] = {LITE_AWVALID, LITE_WVALID, LITE_ARVALID};

uint32_t lite_end(const pins *p) {
    if (!p->params.current) {
        return REG_UNCORRECTABLE_ADDR;
    }
    return p->params.wears ? REG_END : REG_RETRIED_WRITES;
}

void lite_reset(lite_manager *lite) {
    *lite = (lite_manager){.pins = lite->pins, .zeroing_patience = lite->zeroing_patience};
}

void lite_write(lite_manager *lite, uint32_t offset, uint32_t value, uint32_t strobes) {
    lite->write_offset = offset;
    lite->write_value = value;
    lite->write_strobes = strobes;
    lite->waiting[LITE_AWVALID] = 1;
    lite->waiting[LITE_WVALID] = 1;
    lite->waiting[LITE_BVALID] = 1;
}

void lite_read(lite_manager *lite, uint32_t offset) {
    lite->read_offset = offset;
    lite->waiting[LITE_ARVALID] = 1;
    lite->waiting[LITE_RVALID] = 1;
}

void lite_repeat_write(lite_manager *lite) {
    lite->waiting[LITE_AWVALID]++;
    lite->waiting[LITE_WVALID]++;
    lite->waiting[LITE_BVALID]++;
}

void lite_repeat_read(lite_manager *lite) {
    lite->waiting[LITE_ARVALID]++;
    lite->waiting[LITE_RVALID]++;
}

static bool is_willing(lite_manager *lite) {
    return lite->eager || eighths(lite->pins, WILLING_EIGHTHS);
}

/* Whether the channel is valid in this clock. */
static bool offers(lite_manager *lite, pin valid) {
    if (!lite->stalled[valid]) {
        channel_idle(lite->pins, valid);
        pin_set(lite->pins, valid, lite->waiting[valid] && is_willing(lite));
    }
    return pin_get(lite->pins, valid) != 0;
}

static bool takes(lite_manager *lite, pin valid) {
    return !lite->deaf && (!lite->wary || pin_get(lite->pins, valid) != 0) && is_willing(lite);
}

void lite_drive(lite_manager *lite) {
    pins *p = lite->pins;
    if (offers(lite, LITE_AWVALID)) {
        pin_set(p, LITE_AWADDR, lite->write_offset);
    }
    if (offers(lite, LITE_WVALID)) {
        pin_set(p, LITE_WDATA, lite->write_value);
        pin_set(p, LITE_WSTRB, lite->write_strobes);
    }
    if (offers(lite, LITE_ARVALID)) {
        pin_set(p, LITE_ARADDR, lite->read_offset);
    }
    pin_set(p, LITE_BREADY, takes(lite, LITE_BVALID));
    pin_set(p, LITE_RREADY, takes(lite, LITE_RVALID));
}

static response write_response(const lite_manager *lite) {
    const pins *p = lite->pins;
    if (lite->write_offset >= lite_end(p)) {
        return DECERR;
    }
    const bool names_a_word =
        lite->write_strobes == 0xf && lite->write_value / p->word_bytes < p->params.depth;
    return lite->write_offset / 4 == REG_ZERO_WORD / 4 && !names_a_word ? SLVERR : OKAY;
}

static void check_response(lite_manager *lite, pin valid, bool asked, response due, pin resp) {
    pins *p = lite->pins;
    if (pin_get(p, valid) != 0) {
        promise(p, asked, "a register answers once, after the request");
        promise(
            p, pin_get(p, resp) == due,
            "an offset without a register gets DECERR, a refused command SLVERR, the rest OKAY");
    }
    if (channel_moves(p, valid)) {
        lite->waiting[valid]--;
        lite->waited = 0;
    }
}

void lite_observe(lite_manager *lite) {
    pins *p = lite->pins;
    const uint32_t *waiting = lite->waiting;
    if (channel_moves(p, LITE_RVALID)) {
        lite->read_value = (uint32_t)pin_get(p, LITE_RDATA);
    }
    if (pin_get(p, LITE_BVALID) != 0 && !lite->stalled[LITE_BVALID]) {
        lite->irq_at_response = pin_get(p, IRQ) != 0;
    }
    lite->stalled[LITE_BVALID] = channel_stalls(p, LITE_BVALID);
    check_response(lite, LITE_BVALID,
                   waiting[LITE_BVALID] > waiting[LITE_AWVALID] &&
                       waiting[LITE_BVALID] > waiting[LITE_WVALID],
                   write_response(lite), LITE_BRESP);
    check_response(lite, LITE_RVALID, waiting[LITE_RVALID] > waiting[LITE_ARVALID],
                   lite->read_offset < lite_end(p) ? OKAY : DECERR, LITE_RRESP);
    for (size_t i = 0; i < sizeof requests / sizeof *requests; i++) {
        lite->waiting[requests[i]] -= channel_moves(p, requests[i]);
        lite->stalled[requests[i]] = channel_stalls(p, requests[i]);
    }
    if (channel_moves(p, LITE_AWVALID)) {
        lite->write_taken = p->bench.cycle;
    }
    if (channel_moves(p, LITE_ARVALID)) {
        lite->read_taken = p->bench.cycle;
    }
    const bool is_command = waiting[LITE_BVALID] && (lite->write_offset / 4 == REG_ZERO_WORD / 4 ||
                                                     lite->write_offset / 4 == REG_ZERO_ALL / 4);
    lite->waited += !lite->deaf && (waiting[LITE_BVALID] || waiting[LITE_RVALID]);
    promise(p, lite->waited < PATIENCE + (is_command ? lite->zeroing_patience : 0),
            "the registers answer");
}
