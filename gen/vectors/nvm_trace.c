/*
 * A round starts with a reset and a tour of single requests, which ends in each status. Then come
 * some clocks of random requests, back to back. The RAM and the taker of the responses are by turns
 * quick and slow. A write may try every mask, one a clock; a reset cuts such a write short where it
 * would fill the trace.
 */
#include "vectors/nvm_trace.h"

#include "allocate.h"
#include "core/core.h"
#include "vectors/mem_trace.h"
#include "vectors/nvm_ram.h"

#include <stdlib.h>
#include <string.h>

enum {
    RANDOM_CLOCKS = 300,
    PHASE_CLOCKS = 37, /* with the same odds of stalls */
    PATIENCE = 300     /* clocks that a request may take beyond the decoder's latency */
};

typedef enum action { READ, WRITE, WRITE_BYTES, WRITE_NO_BYTE, WRITE_LISTED, ACTIONS } action;
/* Words of the worn RAM, and an address past its end. */
enum { HEALTHY = 0, MASKABLE = WORN_RAM_MASKABLE, WORN_OUT = WORN_RAM_WORDS - 1, OUTSIDE };
/* What happens to the word's cells just before the request. */
typedef enum upset { NO_FLIP, ONE_FLIP, TOO_MANY_FLIPS } upset;

static const struct {
    action does;
    uint32_t word;
    upset before;
} tour[] = {
    {WRITE, HEALTHY, NO_FLIP},         {READ, HEALTHY, NO_FLIP},
    {WRITE_BYTES, HEALTHY, NO_FLIP},   {WRITE_NO_BYTE, HEALTHY, NO_FLIP},
    {READ, HEALTHY, ONE_FLIP},         {WRITE_NO_BYTE, HEALTHY, NO_FLIP},
    {READ, HEALTHY, TOO_MANY_FLIPS},   {WRITE_BYTES, HEALTHY, NO_FLIP},
    {WRITE, HEALTHY, NO_FLIP},         {WRITE, OUTSIDE, NO_FLIP},
    {READ, OUTSIDE, NO_FLIP},          {WRITE, MASKABLE, NO_FLIP},
    {WRITE_LISTED, MASKABLE, NO_FLIP}, {READ, MASKABLE, NO_FLIP},
    {WRITE, WORN_OUT, NO_FLIP},        {READ, WORN_OUT, NO_FLIP},
};
enum { TOUR_STOPS = sizeof tour / sizeof *tour };

typedef struct driver {
    stimulus *source;
    uint64_t patience;
    uint64_t clock;         /* within the round */
    uint32_t stops;         /* of the tour, that have been offered */
    uint32_t random_clocks; /* since the tour */
    uint32_t open;          /* requests taken and not yet answered */
    uint64_t waited;        /* clocks with an open request since the last response */
    uint64_t data[RMSTUCK_MAX_LIMBS];
    uint64_t bytes[RMSTUCK_MAX_LIMBS];
    uint64_t stuck[RMSTUCK_MAX_LIMBS];
    nvm_ram ram;
    rmstuck_nvm_pins pins;
} driver;

/* gen/templates/tb_nvm_trace.v has the same. */
static rmstuck_nvm_params trace_params(const rmstuck_code *code, bool alternative) {
    rmstuck_nvm_params params = RMSTUCK_NVM_PARAMS_INIT;
    params.depth = MEM_TRACE_DEPTH;
    params.search = 8;
    if (alternative) {
        params.search = 2;
        params.max_writes = 1;
        params.max_reads = 3;
        params.guard = core_has_guard(code);
    }
    return params;
}

static uint32_t byte_count(const rmstuck_info *info) {
    return (info->data_bits + 7) / 8;
}

void nvm_trace_lay_out(sheet *table, const rmstuck_code *code, bool alternative) {
    const rmstuck_info *info = rmstuck_get_info(code);
    const sheet_field fields[] = {
        {"rst_ni", 1},
        {"req_valid_i", 1},
        {"req_write_i", 1},
        {"req_addr_i", MEM_TRACE_ADDRESS_BITS},
        {"req_data_i", info->data_bits},
        {"req_be_i", byte_count(info)},
        {"req_stuck_i", info->length},
        {"rsp_ready_i", 1},
        {"ram_gnt_i", 1},
        {"ram_rvalid_i", 1},
        {"ram_rdata_i", info->length},
        {"req_ready_o", 1},
        {"idle_o", 1},
        {"rsp_valid_o", 1},
        {"rsp_write_o", 1},
        {"rsp_data_o", info->data_bits},
        {"rsp_status_o", 2},
        {"rsp_stuck_o", info->length},
        {"rsp_retried_o", 1},
        {"ram_req_o", 1},
        {"ram_we_o", 1},
        {"ram_addr_o", MEM_TRACE_ADDRESS_BITS},
        {"ram_wdata_o", info->length},
        {"ram_wmask_o", info->length},
    };
    const rmstuck_nvm_params params = trace_params(code, alternative);
    const sheet_parameter parameters[] = {
        {"DEPTH", params.depth},         {"GUARD", params.guard},
        {"SEARCH", params.search},       {"MAX_WRITES", params.max_writes},
        {"MAX_READS", params.max_reads},
    };
    _Static_assert(sizeof fields <= sizeof table->fields, "a sheet holds the fields");
    _Static_assert(sizeof parameters <= sizeof table->parameters, "and the parameters");
    memcpy(table->fields, fields, sizeof fields);
    table->field_count = sizeof fields / sizeof *fields;
    memcpy(table->parameters, parameters, sizeof parameters);
}

#define NUMBER(value) (&(const uint64_t){value})

/* In the order of the fields. What is not valid becomes zero. */
static void add_row(sheet *table, const rmstuck_nvm_pins *pins) {
    const bool answers = pins->handshake.out_valid;
    const bool answers_write = answers && pins->rsp_write;
    const bool writes = pins->ram_req && pins->ram_we;
    const uint64_t *const values[] = {
        NUMBER(!pins->handshake.reset),
        NUMBER(pins->handshake.in_valid),
        NUMBER(pins->req_write),
        NUMBER(pins->req_addr),
        pins->req_data,
        pins->req_be,
        pins->req_stuck,
        NUMBER(pins->handshake.out_ready),
        NUMBER(pins->ram_gnt),
        NUMBER(pins->ram_rvalid),
        pins->ram_rvalid ? pins->ram_rdata : NULL,
        NUMBER(pins->handshake.in_ready),
        NUMBER(pins->idle),
        NUMBER(answers),
        NUMBER(answers_write),
        answers ? pins->rsp_data : NULL,
        answers ? NUMBER(pins->rsp_status) : NULL,
        answers_write ? pins->rsp_stuck : NULL,
        NUMBER(answers_write && pins->rsp_retried),
        NUMBER(pins->ram_req),
        NUMBER(writes),
        pins->ram_req ? NUMBER(pins->ram_addr) : NULL,
        writes ? pins->ram_wdata : NULL,
        writes ? pins->ram_wmask : NULL,
    };
    sheet_add_row(table, NULL, values);
}

static void offer(driver *d, action does, uint32_t number) {
    const rmstuck_info *info = d->source->info;
    d->pins.handshake.in_valid = true;
    d->pins.req_write = does != READ;
    d->pins.req_addr = number == OUTSIDE ? MEM_TRACE_DEPTH : d->ram.cells.words[number].address;
    stimulus_bits(d->source, info->data_bits, d->data);
    stimulus_fill(does != WRITE_NO_BYTE, byte_count(info), d->bytes);
    if (does == WRITE_BYTES) {
        rmstuck_flip(d->bytes, stimulus_below(d->source, byte_count(info)));
    }
    stimulus_fill(false, info->length, d->stuck);
    if (does == WRITE_LISTED && number != OUTSIDE) {
        const worn_word *word = &d->ram.cells.words[number];
        for (uint32_t i = 0; i < word->stuck_count; i++) {
            rmstuck_flip(d->stuck, word->stuck[i].cell);
        }
    }
}

static void offer_next_stop(driver *d) {
    const uint32_t flips[] = {
        [NO_FLIP] = 0, [ONE_FLIP] = 1, [TOO_MANY_FLIPS] = d->source->info->correct + 1};
    stimulus_flips(d->source, STIMULUS_MIXED, flips[tour[d->stops].before],
                   d->ram.cells.words[HEALTHY].cells);
    offer(d, tour[d->stops].does, tour[d->stops].word);
    d->stops++;
}

/* Mostly reads, since a write takes many clocks. */
static void offer_random(driver *d) {
    const bool writes = stimulus_below(d->source, 4) == 0;
    const action does = writes ? (action)(1 + stimulus_below(d->source, ACTIONS - 1)) : READ;
    const bool outside = stimulus_below(d->source, 12) == 0;
    offer(d, does, outside ? OUTSIDE : stimulus_below(d->source, MASKABLE + 2));
    if (stimulus_below(d->source, 4) == 0) {
        stimulus_flips(d->source, STIMULUS_MIXED, 1, d->stuck); /* a list that is wrong */
    }
}

/* Sets the inputs of the next clock. */
static void drive(driver *d) {
    rmstuck_handshake *handshake = &d->pins.handshake;
    const uint64_t phase = d->clock / PHASE_CLOCKS;
    const bool touring = d->stops < TOUR_STOPS;
    handshake->reset = d->clock == 0 || d->waited > d->patience;
    handshake->out_ready = phase % 3 != 2 || stimulus_below(d->source, 3) == 0;
    nvm_ram_drive(&d->ram, d->source, phase % 2 == 1, &d->pins);
    if (handshake->reset) {
        handshake->in_valid = false;
    } else if (!handshake->in_valid && touring && d->open == 0) {
        offer_next_stop(d);
    } else if (!handshake->in_valid && !touring && d->random_clocks < RANDOM_CLOCKS) {
        offer_random(d);
    }
}

/* Follows the handshakes of this clock. Returns whether it was the last of a round. */
static bool advance(driver *d) {
    rmstuck_handshake *handshake = &d->pins.handshake;
    const bool taken = handshake->in_valid && handshake->in_ready;
    const bool answered = handshake->out_valid && handshake->out_ready;
    d->clock++;
    d->random_clocks += d->stops == TOUR_STOPS && (d->random_clocks > 0 || answered);
    if (d->random_clocks >= RANDOM_CLOCKS && d->open == 0 && !handshake->in_valid) {
        d->clock = d->stops = d->random_clocks = 0;
    }
    d->open = handshake->reset ? 0 : d->open + taken - answered;
    d->waited = d->open == 0 || answered ? 0 : d->waited + 1;
    handshake->in_valid = handshake->in_valid && !taken;
    return d->clock == 0;
}

bool add_nvm_trace(vector_writer *writer, bool alternative, uint64_t cycles) {
    const rmstuck_code *code = writer->source.code;
    const rmstuck_nvm_params params = trace_params(code, alternative);
    rmstuck_nvm *model = NULL;
    rmstuck_message message;
    if (rmstuck_nvm_create(code, &params, &model, &message) != RMSTUCK_SUCCESS) {
        return FAIL("%s", message.text);
    }
    driver *d = allocate(1, sizeof *d);
    d->source = &writer->source;
    /* A long trace has room for long writes. */
    d->patience = PATIENCE + (uint64_t)rmstuck_get_quick_timing(code).latency_max + cycles / 4;
    d->pins = (rmstuck_nvm_pins){.req_data = d->data, .req_be = d->bytes, .req_stuck = d->stuck};
    worn_ram_init(&d->ram.cells, d->source, MEM_TRACE_DEPTH);
    for (bool done = false; !done && sheet_writable(&writer->table);) {
        drive(d);
        rmstuck_nvm_settle(model, &d->pins);
        add_row(&writer->table, &d->pins);
        nvm_ram_clock(&d->ram, &d->pins);
        rmstuck_nvm_clock(model);
        const bool round_over = advance(d);
        done = cycles > 0 ? writer->table.rows == cycles : round_over;
    }
    free(d);
    rmstuck_nvm_destroy(model);
    return true;
}
