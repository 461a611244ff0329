#include "axi/lite.h"

enum { WILLING_EIGHTHS = 5, PATIENCE = 100 };

static const pin requests[] = {LITE_AWVALID, LITE_WVALID, LITE_ARVALID};

void lite_reset(lite_manager *lite) {
    *lite = (lite_manager){.pins = lite->pins};
}

void lite_write(lite_manager *lite, uint32_t offset, uint32_t value, uint32_t strobes) {
    lite->write_offset = offset;
    lite->write_value = value;
    lite->write_strobes = strobes;
    lite->waiting[LITE_AWVALID] = true;
    lite->waiting[LITE_WVALID] = true;
    lite->waiting[LITE_BVALID] = true;
}

void lite_read(lite_manager *lite, uint32_t offset) {
    lite->read_offset = offset;
    lite->waiting[LITE_ARVALID] = true;
    lite->waiting[LITE_RVALID] = true;
}

/* Whether the channel is valid in this clock. */
static bool offers(lite_manager *lite, pin valid) {
    if (!lite->stalled[valid]) {
        channel_idle(lite->pins, valid);
        pin_set(lite->pins, valid, lite->waiting[valid] && eighths(lite->pins, WILLING_EIGHTHS));
    }
    return pin_get(lite->pins, valid) != 0;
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
    pin_set(p, LITE_BREADY, eighths(p, WILLING_EIGHTHS));
    pin_set(p, LITE_RREADY, eighths(p, WILLING_EIGHTHS));
}

static void check_response(lite_manager *lite, pin valid, bool asked, uint32_t offset, pin resp) {
    pins *p = lite->pins;
    if (pin_get(p, valid) != 0) {
        promise(p, asked && lite->waiting[valid], "a register answers once, after the request");
        promise(p, pin_get(p, resp) == (offset < REG_END ? OKAY : DECERR),
                "just the offsets without a register get DECERR");
    }
    if (channel_moves(p, valid)) {
        lite->waiting[valid] = false;
        lite->waited = 0;
    }
}

void lite_observe(lite_manager *lite) {
    pins *p = lite->pins;
    const bool *waiting = lite->waiting;
    if (channel_moves(p, LITE_RVALID)) {
        lite->read_value = (uint32_t)pin_get(p, LITE_RDATA);
    }
    check_response(lite, LITE_BVALID, !waiting[LITE_AWVALID] && !waiting[LITE_WVALID],
                   lite->write_offset, LITE_BRESP);
    check_response(lite, LITE_RVALID, !waiting[LITE_ARVALID], lite->read_offset, LITE_RRESP);
    for (size_t i = 0; i < sizeof requests / sizeof *requests; i++) {
        lite->waiting[requests[i]] &= !channel_moves(p, requests[i]);
        lite->stalled[requests[i]] = channel_stalls(p, requests[i]);
    }
    lite->waited += waiting[LITE_BVALID] || waiting[LITE_RVALID];
    promise(p, lite->waited < PATIENCE, "the registers answer");
}
