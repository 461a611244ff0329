#include "axi/rig.h"

#include "allocate.h"

#include <stdlib.h>

enum { SHORT_SEARCH = 2048 };

/* Generous, since it only has to tell a slow write from a hang. */
static uint64_t slowest_access(const pins *p) {
    const axi_params *params = &p->params;
    const rmstuck_info *info = p->source.info;
    /* The solver takes a clock for each label cell in each stuck cell's equation. */
    const uint64_t search = info->family == RMSTUCK_LINEAR
                                ? (uint64_t)(info->length + params->search) * (info->label_size + 4)
                                : info->masks;
    const uint64_t latency = params->wears ? 2 * RARE_DELAY : params->read_latency;
    const uint64_t attempts = params->wears ? params->max_writes + 4 : 2 * info->stuck + 2;
    return attempts * (search + latency + params->read_backs + 16) +
           (latency + 3) * rmstuck_get_quick_timing(p->source.code).latency_max;
}

void rig_open(rig *r) {
    pins *p = &r->pins;
    const axi_params *params = &p->params;
    /* The port of a slow RAM adds its own delay. */
    const uint32_t latency = params->wears ? 0 : params->read_latency;
    ram_init(&r->ram, &p->source,
             &(rmstuck_mem_params){.depth = params->depth, .read_latency = latency});
    r->port = (ram_port){.pins = p, .ram = &r->ram};
    scoreboard_init(&r->board, p);
    r->bus.pins = p;
    r->bus.board = &r->board;
    r->lite.pins = p;
    r->ram_writes = allocate(params->depth, sizeof *r->ram_writes);
    r->slowest = slowest_access(p);
    const rmstuck_info *info = p->source.info;
    const bool solves = info->family == RMSTUCK_LINEAR;
    r->long_search = (solves ? info->length * info->label_size : info->masks) > SHORT_SEARCH;
    r->freezes = !solves || !r->long_search;
    r->lite.zeroing_patience = (params->depth + 8) * r->slowest;
}

void rig_close(rig *r) {
    free(r->ram_writes);
    scoreboard_free(&r->board);
    ram_free(&r->ram);
}

static void clock_ram(rig *r, bool reset) {
    const axi_params *params = &r->pins.params;
    const ram_access access = ram_port_clock(&r->port, reset);
    if (access.taken) {
        r->ram_writes[access.word] += access.write;
        r->ram_reads += !access.write;
        *(access.write ? &r->last_write : &r->last_read) = r->pins.bench.cycle;
        r->last_access = access.word;
        /* A gentle write starts with a read. */
        const bool writing = access.write || params->wears || access.word == r->in_write;
        r->in_write = writing ? access.word : params->depth;
    }
}

/* Once SHUTDOWN.SAFE or idle_o is set, only a new order may bring another write to the RAM. */
static void watch_safety(rig *r) {
    pins *p = &r->pins;
    if (channel_moves(p, LITE_RVALID) && r->lite.read_offset / 4 == REG_SHUTDOWN / 4 &&
        pin_get(p, LITE_RDATA) == SHUTDOWN_SAFE && r->lite.read_taken > r->safe_since) {
        r->safe_since = r->lite.read_taken;
    }
    if (p->params.wears && pin_get(p, IDLE) != 0) {
        r->safe_since = p->bench.cycle;
        promise(p,
                r->bus.reading.answered == r->bus.reading.addressed &&
                    r->bus.writing.answered == r->bus.writing.addressed,
                "idle_o is low until every burst is answered");
    }
    if (channel_moves(p, AWVALID) || channel_moves(p, LITE_AWVALID)) {
        r->last_order = p->bench.cycle;
    }
    promise(p, r->last_order >= r->safe_since || r->last_write < r->safe_since,
            "nothing is written after a reset was said to be safe");
}

static void run_clock(rig *r, bool reset) {
    clock_ram(r, reset);
    manager_drive(&r->bus);
    lite_drive(&r->lite);
    pins_settle(&r->pins, reset);
    if (!reset) {
        watch_safety(r);
        manager_observe(&r->bus);
        lite_observe(&r->lite);
    } else if (r->pins.params.wears && !r->pins.params.zero_init) {
        promise(&r->pins, pin_get(&r->pins, IDLE) != 0, "power may go in reset");
    }
    if (!reset && !r->in_service && pin_get(&r->pins, ARREADY) != 0) {
        r->in_service = true;
        /* A read may wait for some writes of the bus, and for each try of the scrubber. */
        r->bus.patience = 200 + 8 * r->slowest;
        r->bus.reading.waited = 0;
        r->bus.writing.waited = 0;
    }
    pins_edge(&r->pins);
}

void rig_cycle(rig *r) {
    run_clock(r, false);
}

static cell_set guard_of(const rig *r, uint32_t word) {
    cell_set guard = {0};
    if (r->pins.params.guard) {
        (void)rmstuck_get_guard(r->pins.source.code, word, guard.bits, NULL);
    }
    return guard;
}

void rig_preload(rig *r, uint32_t word) {
    stimulus *source = &r->pins.source;
    const cell_set guard = guard_of(r, word);
    bus_word data = {0};
    cell_set cells = {0};
    stimulus_data(source, data.limbs);
    stimulus_store_any(source, data.limbs, cells.bits);
    r->ram.words[word].cells = cells_differing(&cells, &guard);
    scoreboard_preload(&r->board, word, &data);
}

/* Cells stick at what the word holds, so a preloaded one stays clean. */
static void renew_word(rig *r, uint32_t word, uint32_t most_stuck) {
    pins *p = &r->pins;
    const rmstuck_info *info = p->source.info;
    cell_set *cells = &r->ram.words[word].cells;
    ram_renew(&r->ram, word);
    if (p->params.zero_init) {
        stimulus_bits(&p->source, info->length, cells->bits);
    } else {
        rig_preload(r, word);
    }
    for (uint32_t left = below(p, most_stuck + 1); left > 0; left--) {
        const uint32_t cell = below(p, info->length);
        ram_stick(&r->ram, word, (rmstuck_stuck){cell, rmstuck_bit(cells->bits, cell)});
    }
    r->ram_writes[word] = 0;
}

void rig_reset(rig *r, uint32_t most_stuck) {
    const uint32_t depth = r->pins.params.depth;
    scoreboard_reset(&r->board);
    manager_reset(&r->bus);
    lite_reset(&r->lite);
    run_clock(r, true);
    for (uint32_t word = 0; word < depth; word++) {
        renew_word(r, word, most_stuck);
    }
    r->in_write = depth;
    r->in_service = false;
    r->bus.patience = 200 + depth * r->slowest;
    /* AXI lets a manager start at the edge after the release. */
    rig_cycle(r);
    r->last_order = r->pins.bench.cycle;
}

void rig_start_quiet(rig *r) {
    r->port.pace = (ram_pace){0};
    rig_reset(r, 0);
    rig_set(r, REG_CONTROL, CONTROL_VERIFY);
    rig_read(r, 0, 1);
    rig_set(r, REG_EVENTS, ALL_EVENTS);
}

void rig_run(rig *r, uint64_t clocks) {
    for (; clocks > 0 && !rig_failed(r); clocks--) {
        rig_cycle(r);
    }
}

void rig_drain(rig *r) {
    r->bus.zeal = full_zeal;
    while (!rig_failed(r) && (!is_drained(&r->bus.writing) || !is_drained(&r->bus.reading) ||
                              r->lite.waiting[LITE_BVALID] || r->lite.waiting[LITE_RVALID])) {
        rig_cycle(r);
    }
}

void rig_write(rig *r, uint32_t word, uint32_t beats, strobing strobes) {
    manager_write(&r->bus, burst_of_words(&r->pins, word, beats, INCR), strobes);
    rig_drain(r);
}

void rig_read(rig *r, uint32_t word, uint32_t beats) {
    for (uint32_t done = 0; done < beats; done += MOST_BEATS) {
        const uint32_t part = beats - done < MOST_BEATS ? beats - done : MOST_BEATS;
        manager_read(&r->bus, burst_of_words(&r->pins, word + done, part, INCR));
        rig_drain(r);
    }
}

static void await_response(rig *r, pin valid) {
    while (r->lite.waiting[valid] && !rig_failed(r)) {
        rig_cycle(r);
    }
}

void rig_put(rig *r, uint32_t offset, uint32_t value, uint32_t strobes) {
    await_response(r, LITE_BVALID);
    lite_write(&r->lite, offset, value, strobes);
    await_response(r, LITE_BVALID);
}

void rig_set(rig *r, register_offset offset, uint32_t value) {
    rig_put(r, offset, value, 0xf);
}

uint32_t rig_get(rig *r, register_offset offset) {
    await_response(r, LITE_RVALID);
    lite_read(&r->lite, offset | below(&r->pins, 4));
    await_response(r, LITE_RVALID);
    return r->lite.read_value;
}

void rig_expect(rig *r, register_offset offset, uint32_t value, const char *text) {
    promise(&r->pins, rig_get(r, offset) == value, text);
}

void rig_await(rig *r, register_offset offset, uint32_t mask, uint32_t value, const char *text) {
    const uint64_t deadline = r->pins.bench.cycle + r->lite.zeroing_patience;
    while ((rig_get(r, offset) & mask) != value && !rig_failed(r)) {
        promise(&r->pins, r->pins.bench.cycle < deadline, text);
    }
}

void rig_zero(rig *r, uint32_t word) {
    pins *p = &r->pins;
    /* Until the command is taken, any read may miss it. After that, no new one may. */
    scoreboard_zero(&r->board, word, UINT64_MAX);
    rig_set(r, REG_ZERO_WORD, address_of(r, word) + below(p, p->word_bytes));
    if (!r->board.words[word].dead) {
        r->board.log[r->board.words[word].newest].made.read = r->bus.reading.addressed;
    }
    rig_await(r, REG_STATUS, STATUS_ZEROING, 0, "the zeroing ends");
}

uint32_t rig_saturated(const rig *r, uint64_t events) {
    const uint32_t most = UINT32_MAX >> (32 - r->pins.params.counter_bits);
    return events < most ? (uint32_t)events : most;
}

rmstuck_result rig_decode(const rig *r, uint32_t word, const cell_set *cells, bus_word *data) {
    const cell_set guard = guard_of(r, word);
    const cell_set bare = cells_differing(cells, &guard);
    *data = (bus_word){0};
    return rmstuck_decode(r->pins.source.code, bare.bits, data->limbs);
}
