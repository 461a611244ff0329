#include "axi/rig.h"

#include "allocate.h"

#include <stdlib.h>

void rig_open(rig *r) {
    pins *p = &r->pins;
    const axi_params *params = &p->params;
    const rmstuck_info *info = p->source.info;
    ram_init(&r->ram, &p->source,
             &(rmstuck_mem_params){.depth = params->depth, .read_latency = params->read_latency});
    scoreboard_init(&r->board, p);
    r->bus.pins = p;
    r->bus.board = &r->board;
    r->lite.pins = p;
    r->ram_writes = allocate(params->depth, sizeof *r->ram_writes);

    const uint64_t attempt = (uint64_t)info->masks + params->read_latency + params->read_backs + 16;
    r->slowest = (2 * info->stuck + 2) * attempt +
                 (params->read_latency + 3) * rmstuck_get_quick_timing(p->source.code).latency_max;
}

void rig_close(rig *r) {
    free(r->ram_writes);
    scoreboard_free(&r->board);
    ram_free(&r->ram);
}

static void clock_ram(rig *r, bool reset) {
    pins *p = &r->pins;
    const uint32_t word = (uint32_t)pin_get(p, RAM_ADDR);
    const bool write = pin_get(p, RAM_WE) != 0;
    const bool enable = !reset && pin_get(p, RAM_EN) != 0 &&
                        promise(p, word < p->params.depth, "the RAM's address is below DEPTH");
    cell_set cells = {0};
    port_read(p->ports[RAM_WDATA], cells.bits);
    port_drive(p->ports[RAM_RDATA], ram_clock(&r->ram, enable, write, word, &cells)->bits);
    if (enable) {
        r->ram_writes[word] += write;
        r->ram_reads += !write;
        r->last_access = word;
        r->in_write = write || word == r->in_write ? word : p->params.depth;
    }
}

static void run_clock(rig *r, bool reset) {
    clock_ram(r, reset);
    manager_drive(&r->bus);
    lite_drive(&r->lite);
    pins_settle(&r->pins, reset);
    if (!reset) {
        manager_observe(&r->bus);
        lite_observe(&r->lite);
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

/* Cells stick at what the word holds, so a preloaded one stays clean. */
static void renew_word(rig *r, uint32_t word, uint32_t most_stuck) {
    pins *p = &r->pins;
    const rmstuck_info *info = p->source.info;
    cell_set cells = {0};
    if (p->params.zero_init) {
        stimulus_bits(&p->source, info->length, cells.bits);
    } else {
        const cell_set guard = guard_of(r, word);
        bus_word data = {0};
        stimulus_data(&p->source, data.limbs);
        stimulus_store(&p->source, data.limbs, below(p, info->masks), cells.bits);
        cells = cells_differing(&cells, &guard);
        scoreboard_preload(&r->board, word, &data);
    }
    ram_renew(&r->ram, word);
    r->ram.words[word].cells = cells;
    for (uint32_t left = below(p, most_stuck + 1); left > 0; left--) {
        const uint32_t cell = below(p, info->length);
        ram_stick(&r->ram, word, (rmstuck_stuck){cell, rmstuck_bit(cells.bits, cell)});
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
}

void rig_start_quiet(rig *r) {
    rig_reset(r, 0);
    rig_set(r, REG_CONTROL, CONTROL_VERIFY);
    rig_read(r, 0, 1);
    rig_set(r, REG_EVENTS, ALL_EVENTS);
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

void rig_set(rig *r, register_offset offset, uint32_t value) {
    lite_write(&r->lite, offset, value, 0xf);
    rig_drain(r);
}

uint32_t rig_get(rig *r, register_offset offset) {
    lite_read(&r->lite, offset);
    rig_drain(r);
    return r->lite.read_value;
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
