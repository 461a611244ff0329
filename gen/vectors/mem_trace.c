/*
 * A round is some clocks of mixed requests, with flips, stalls and a reset, and then a tour of
 * single requests that ends in each status. A write may search long for its mask. Where that
 * would fill the trace, a reset cuts it short.
 */
#include "vectors/mem_trace.h"

#include "core/core.h"
#include "faults/mem_time.h"
#include "faults/slots.h"
#include "vectors/worn_ram.h"

#include <string.h>

enum {
    COUNTER_BITS = 16,
    MIXED_CLOCKS = 400,
    RESET_CLOCK = 140,   /* of each round */
    PHASE_CLOCKS = 50,   /* with the same odds of stalls */
    PATIENCE = 150,      /* clocks that a request may take beyond the decoders' latency */
    USUAL_CLOCKS = 2048, /* what the worn-out word may take in a trace of the default length */
    SEARCHES_TO_FAIL = 4 /* more than a write needs to fail, if nothing flips */
};

typedef enum place { HEALTHY, MASKABLE, WORN_OUT, OUTSIDE } place;
typedef enum injection { NO_CELL, ONE_CELL, TOO_MANY_CELLS } injection;

static const struct {
    bool write;
    place where;
    injection injected;
} tour[] = {
    {true, HEALTHY, NO_CELL},         {false, HEALTHY, NO_CELL},  {false, HEALTHY, ONE_CELL},
    {false, HEALTHY, TOO_MANY_CELLS}, {true, OUTSIDE, NO_CELL},   {false, OUTSIDE, NO_CELL},
    {true, MASKABLE, NO_CELL},        {false, MASKABLE, NO_CELL}, {true, HEALTHY, ONE_CELL},
    {true, WORN_OUT, NO_CELL},        {false, WORN_OUT, NO_CELL},
};
enum { TOUR_STOPS = sizeof tour / sizeof *tour };

typedef struct driver {
    stimulus *source;
    uint32_t slots;
    uint64_t patience;
    bool waits_on_tour; /* however long a write takes */
    uint32_t stops;     /* of the tour, that have been offered */
    uint64_t clock;     /* within the round */
    uint32_t open;      /* requests taken and not yet answered */
    uint64_t waited;    /* clocks with an open request since the last response */
    uint64_t data[RMSTUCK_MAX_LIMBS];
    uint64_t inject[RMSTUCK_MAX_LIMBS];
    worn_ram ram;
    rmstuck_mem_pins pins;
} driver;

uint32_t mem_trace_flags(const rmstuck_code *code, bool alternative) {
    return alternative ? RMSTUCK_MEM_QUICK_READS | (core_has_guard(code) ? RMSTUCK_MEM_GUARD : 0U)
                       : 0;
}

void mem_trace_lay_out(sheet *table, uint32_t flags, const rmstuck_info *info,
                       const rmstuck_hw_info *hw) {
    const uint32_t slots = hw->params.slots;
    const sheet_field fields[] = {
        {"rst_ni", 1},
        {"req_valid_i", 1},
        {"req_write_i", 1},
        {"req_addr_i", MEM_TRACE_ADDRESS_BITS},
        {"req_data_i", info->data_bits},
        {"req_verify_i", 1},
        {"req_stuck_en_i", slots},
        {"req_stuck_cell_i", slots * info->m},
        {"req_stuck_value_i", slots},
        {"rsp_ready_i", 1},
        {"ram_rdata_i", info->length},
        {"inject_i", info->length},
        {"clear_i", 1},
        {"req_ready_o", 1},
        {"rsp_valid_o", 1},
        {"rsp_write_o", 1},
        {"rsp_data_o", info->data_bits},
        {"rsp_status_o", 2},
        {"ram_en_o", 1},
        {"ram_we_o", 1},
        {"ram_addr_o", MEM_TRACE_ADDRESS_BITS},
        {"ram_wdata_o", info->length},
        {"corrected_reads_o", COUNTER_BITS},
        {"uncorrectable_reads_o", COUNTER_BITS},
        {"retries_o", COUNTER_BITS},
        {"failed_writes_o", COUNTER_BITS},
        {"failed_addr_o", MEM_TRACE_ADDRESS_BITS},
    };
    _Static_assert(sizeof fields <= sizeof table->fields, "a sheet holds the fields");
    memcpy(table->fields, fields, sizeof fields);
    table->field_count = sizeof fields / sizeof *fields;
    table->parameters[0] = (sheet_parameter){"DEPTH", MEM_TRACE_DEPTH};
    table->parameters[1] = (sheet_parameter){"QUICK_READS", (flags & RMSTUCK_MEM_QUICK_READS) != 0};
    table->parameters[2] = (sheet_parameter){"GUARD", (flags & RMSTUCK_MEM_GUARD) != 0};
}

#define NUMBER(value) (&(const uint64_t){value})

/* In the order of the fields. Outputs that are not valid become zero. */
static void add_row(sheet *table, const driver *d) {
    const rmstuck_mem_pins *pins = &d->pins;
    const packed_slots stuck = slots_pack(&pins->req_stuck, d->slots, d->source->info->m);
    const bool answers = pins->handshake.out_valid;
    const uint64_t *const values[] = {
        NUMBER(!pins->handshake.reset),
        NUMBER(pins->handshake.in_valid),
        NUMBER(pins->req_write),
        NUMBER(pins->req_addr),
        pins->req_data,
        NUMBER(pins->req_verify),
        &stuck.enable,
        stuck.cells,
        &stuck.values,
        NUMBER(pins->handshake.out_ready),
        pins->ram_rdata,
        pins->inject,
        NUMBER(pins->clear),
        NUMBER(pins->handshake.in_ready),
        NUMBER(answers),
        NUMBER(answers && pins->rsp_write),
        answers ? pins->rsp_data : NULL,
        answers ? NUMBER(pins->rsp_status) : NULL,
        NUMBER(pins->ram_en),
        NUMBER(pins->ram_we),
        pins->ram_en ? NUMBER(pins->ram_addr) : NULL,
        pins->ram_we ? pins->ram_wdata : NULL,
        &pins->counters.corrected_reads,
        &pins->counters.uncorrectable_reads,
        &pins->counters.retries,
        &pins->counters.failed_writes,
        NUMBER(pins->counters.failed_addr),
    };
    sheet_add_row(table, NULL, values);
}

static bool is_mixed(const driver *d) {
    return d->clock < MIXED_CLOCKS;
}

static bool one_in(driver *d, uint32_t cases) {
    return stimulus_below(d->source, cases) == 0;
}

/* A plain verified request. */
static void offer(driver *d, bool write, uint32_t address) {
    d->pins.handshake.in_valid = true;
    d->pins.req_write = write;
    d->pins.req_addr = address;
    d->pins.req_verify = true;
    stimulus_data(d->source, d->data);
    stimulus_idle_slots(d->source, d->slots, &d->pins.req_stuck);
}

static void offer_random(driver *d) {
    /* A word past s stuck cells takes many clocks, so it comes seldom. */
    const uint32_t words = one_in(d, 6) ? WORN_RAM_WORDS - 1 : WORN_RAM_MASKABLE + 1;
    const worn_word *word = &d->ram.words[stimulus_below(d->source, words)];
    rmstuck_slots *known = &d->pins.req_stuck;
    offer(d, one_in(d, 3), word->address);
    d->pins.req_verify = !one_in(d, 4);
    if (one_in(d, 12)) {
        const uint32_t bad_addresses = (1U << MEM_TRACE_ADDRESS_BITS) - MEM_TRACE_DEPTH;
        d->pins.req_addr = MEM_TRACE_DEPTH + stimulus_below(d->source, bad_addresses);
    }
    if (one_in(d, 3)) {
        for (uint32_t i = 0; i < d->slots && i < word->stuck_count; i++) {
            known->enable |= 1U << i;
            known->slot[i] = word->stuck[i];
        }
    } else if (one_in(d, 6)) {
        stimulus_slots(d->source, d->slots, d->data, known); /* cells that are not stuck */
    }
}

static void drive_mixed(driver *d) {
    /* In quarters: back to back, random stalls, responses that back up, and sparse requests. */
    static const struct { uint32_t valid, ready; } odds[] = {{4, 4}, {3, 3}, {4, 1}, {2, 4}};
    const size_t mode = (size_t)(d->clock / PHASE_CLOCKS % (sizeof odds / sizeof *odds));
    if (!d->pins.handshake.in_valid && stimulus_below(d->source, 4) < odds[mode].valid) {
        offer_random(d);
    }
    d->pins.handshake.out_ready = stimulus_below(d->source, 4) < odds[mode].ready;
    d->pins.clear = d->clock == MIXED_CLOCKS / 3 * 2;
    if (one_in(d, 40)) {
        stimulus_flips(d->source, STIMULUS_MIXED, 1, d->inject);
    }
}

/* The injected cells stay until the next stop. */
static void offer_next_stop(driver *d) {
    const uint32_t addresses[] = {[HEALTHY] = d->ram.words[0].address,
                                  [MASKABLE] = d->ram.words[WORN_RAM_MASKABLE].address,
                                  [WORN_OUT] = d->ram.words[WORN_RAM_WORDS - 1].address,
                                  [OUTSIDE] = MEM_TRACE_DEPTH};
    const uint32_t cells[] = {
        [NO_CELL] = 0, [ONE_CELL] = 1, [TOO_MANY_CELLS] = d->source->info->correct + 1};
    offer(d, tour[d->stops].write, addresses[tour[d->stops].where]);
    stimulus_fill(false, d->ram.length, d->inject);
    stimulus_flips(d->source, STIMULUS_MIXED, cells[tour[d->stops].injected], d->inject);
    d->stops++;
}

/* Sets the inputs of the next clock. */
static void drive(driver *d) {
    rmstuck_handshake *handshake = &d->pins.handshake;
    const bool patient = d->waits_on_tour && d->stops > 0;
    handshake->reset =
        d->clock == 0 || d->clock == RESET_CLOCK || (d->waited > d->patience && !patient);
    handshake->out_ready = true;
    d->pins.clear = false;
    if (d->stops == 0) {
        stimulus_fill(false, d->ram.length, d->inject);
    }
    if (handshake->reset) {
        handshake->in_valid = false;
    } else if (is_mixed(d)) {
        drive_mixed(d);
    } else if (d->stops < TOUR_STOPS && !handshake->in_valid && d->open == 0) {
        offer_next_stop(d);
    }
}

static void clock_ram(driver *d) {
    const rmstuck_info *info = d->source->info;
    worn_ram_clock(&d->ram, &d->pins);
    if (is_mixed(d) && d->pins.ram_en && !d->pins.ram_we && one_in(d, 6)) {
        const uint32_t flips = 1 + stimulus_below(d->source, info->correct + 1);
        stimulus_flips(d->source, STIMULUS_MIXED, flips, d->ram.read_data);
    }
}

/* Follows the handshakes of this clock. Returns whether it was the last of a round. */
static bool advance(driver *d) {
    rmstuck_handshake *handshake = &d->pins.handshake;
    const bool taken = handshake->in_valid && handshake->in_ready;
    const bool answered = handshake->out_valid && handshake->out_ready;
    const bool finished = d->stops == TOUR_STOPS && d->open == 0 && !handshake->in_valid;
    d->open = handshake->reset ? 0 : d->open + taken - answered;
    d->waited = d->open == 0 || answered ? 0 : d->waited + 1;
    handshake->in_valid = handshake->in_valid && !taken;
    d->clock = finished ? 0 : d->clock + 1;
    d->stops = finished ? 0 : d->stops;
    return finished;
}

bool add_mem_trace(vector_writer *writer, uint32_t flags, uint64_t cycles) {
    const rmstuck_code *code = writer->source.code;
    rmstuck_mem_params params = RMSTUCK_MEM_PARAMS_INIT;
    params.depth = MEM_TRACE_DEPTH;
    params.counter_bits = COUNTER_BITS;
    rmstuck_mem *model = NULL;
    rmstuck_message message;
    if (rmstuck_mem_create_with(code, &writer->hw->params, &params, flags, &model, &message) !=
        RMSTUCK_SUCCESS) {
        return FAIL("%s", message.text);
    }
    const rmstuck_info *info = writer->info;
    const uint32_t search = info->family == RMSTUCK_LINEAR
                                ? mem_search_clocks(info, mem_cells_held(info))
                                : info->masks;
    const uint64_t clocks_to_fail = (uint64_t)SEARCHES_TO_FAIL * search;
    driver d = {.source = &writer->source,
                .slots = writer->hw->params.slots,
                .patience = (uint64_t)PATIENCE + writer->hw->decoder.latency_max +
                            rmstuck_get_quick_timing(code).latency_max,
                .waits_on_tour = clocks_to_fail <= USUAL_CLOCKS || clocks_to_fail <= cycles};
    worn_ram_init(&d.ram, d.source, MEM_TRACE_DEPTH);
    d.pins =
        (rmstuck_mem_pins){.req_data = d.data, .ram_rdata = d.ram.read_data, .inject = d.inject};
    for (bool done = false; !done && sheet_writable(&writer->table);) {
        drive(&d);
        rmstuck_mem_settle(model, &d.pins);
        add_row(&writer->table, &d);
        clock_ram(&d);
        rmstuck_mem_clock(model);
        const bool round_over = advance(&d);
        done = cycles > 0 ? writer->table.rows == cycles : round_over;
    }
    rmstuck_mem_destroy(model);
    return true;
}
