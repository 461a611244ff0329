/* The rates of a healthy RAM, and that nobody waits for ever. */
#include "axi/workloads.h"

#include <inttypes.h>
#include <stdio.h>

enum { TURN_CLOCKS = 16, SCRUBBER_WAIT = 1024, BURST_BEATS = 16, MEASURED_BEATS = 96 };

typedef struct load {
    uint32_t write_beats, read_beats; /* in each burst; 0 for no bursts */
    strobing strobes;
} load;

static void run_clock(rig *r, const load *l) {
    pins *p = &r->pins;
    const uint32_t word = below(p, p->params.depth);
    if (l->write_beats > 0 && has_room(&r->bus.writing)) {
        manager_write(&r->bus, burst_of_words(p, word, l->write_beats, FIXED), l->strobes);
    }
    if (l->read_beats > 0 && has_room(&r->bus.reading)) {
        manager_read(&r->bus, burst_of_words(p, word, l->read_beats, FIXED));
    }
    rig_cycle(r);
}

static uint64_t clocks_for(rig *r, const load *l, const progress *direction, uint64_t beats) {
    const uint64_t start = r->pins.bench.cycle;
    for (const uint64_t end = direction->beats + beats; direction->beats < end && !rig_failed(r);) {
        run_clock(r, l);
    }
    return r->pins.bench.cycle - start;
}

/* For MEASURED_BEATS, once the stream is under way. */
static uint64_t steady_clocks(rig *r, load l) {
    const progress *direction = l.write_beats > 0 ? &r->bus.writing : &r->bus.reading;
    (void)clocks_for(r, &l, direction, BURST_BEATS);
    const uint64_t clocks = clocks_for(r, &l, direction, MEASURED_BEATS);
    rig_drain(r);
    return clocks;
}

/* Rounded up. */
static uint64_t clocks_a_beat(rig *r, load l) {
    return (steady_clocks(r, l) + MEASURED_BEATS - 1) / MEASURED_BEATS;
}

static void check_read_rate(rig *r) {
    pins *p = &r->pins;
    const bool ram_keeps_up = !p->params.wears || p->params.max_reads > p->params.read_latency;
    for (uint32_t beats = 1; beats <= BURST_BEATS && ram_keeps_up; beats *= 4) {
        const bool covers_latency = (QUEUED_BURSTS - 1) * beats > p->params.read_latency + 4;
        promise(p, !covers_latency || clocks_a_beat(r, (load){.read_beats = beats}) == 1,
                "clean reads run at a beat a clock");
    }
}

/* NAME_mem takes a fixed time for a healthy write. */
static void check_write_rates(rig *r, uint64_t verified, uint64_t merged) {
    pins *p = &r->pins;
    for (uint32_t beats = 1; beats <= BURST_BEATS; beats *= 4) {
        promise(p, clocks_a_beat(r, (load){.write_beats = beats}) == verified,
                "whole words are written at the controller's rate");
    }
    const uint64_t fetch = p->params.read_latency + (p->params.current ? 3 : 4);
    promise(p, merged == verified + (p->word_bytes > 1 ? fetch : 0),
            "a byte write adds just a read");
    rig_set(r, REG_CONTROL, 0);
    promise(p,
            steady_clocks(r, (load){.write_beats = BURST_BEATS}) <=
                MEASURED_BEATS + MEASURED_BEATS / BURST_BEATS,
            "unverified bursts run at a beat a clock, with one clock between them");
    rig_set(r, REG_CONTROL, CONTROL_VERIFY);
}

/* Returns the longest wait for a beat. */
static uint64_t check_fairness(rig *r, uint64_t verified) {
    const load both = {.write_beats = BURST_BEATS, .read_beats = BURST_BEATS};
    const uint64_t bound = TURN_CLOCKS + 3 * verified + 2 * r->pins.params.read_latency + 8;
    manager *bus = &r->bus;
    const uint64_t patience = bus->patience;
    bus->patience = bound;
    bus->writing.longest_wait = 0;
    bus->reading.longest_wait = 0;
    (void)clocks_for(r, &both, &bus->writing, MEASURED_BEATS);
    /* A channel that the manager stops must not stop the other direction. */
    rig_drain(r);
    bus->zeal.r = 0;
    manager_read(bus, burst_of_words(&r->pins, 0, MOST_BEATS / 2, FIXED));
    rig_run(r, bound);
    (void)clocks_for(r, &both, &bus->writing, MEASURED_BEATS);
    bus->zeal = full_zeal;
    (void)clocks_for(r, &both, &bus->reading, MEASURED_BEATS);
    uint32_t *const write_channels[] = {&bus->zeal.aw, &bus->zeal.w, &bus->zeal.b};
    for (size_t i = 0; i < sizeof write_channels / sizeof *write_channels; i++) {
        bus->zeal = full_zeal;
        *write_channels[i] = 0;
        (void)clocks_for(r, &both, &bus->reading, 2 * MEASURED_BEATS);
    }
    rig_drain(r);
    bus->patience = patience;
    const uint64_t longest = bus->writing.longest_wait;
    return bus->reading.longest_wait > longest ? bus->reading.longest_wait : longest;
}

/* Returns the RAM's reads that served no beat, in a stream with that zeal for R. */
static uint64_t wasted_reads(rig *r, load l, uint32_t zeal_for_r) {
    const uint64_t before = r->ram_reads - r->bus.reading.beats;
    r->bus.zeal.r = zeal_for_r;
    (void)clocks_for(r, &l, l.write_beats > 0 ? &r->bus.writing : &r->bus.reading, MEASURED_BEATS);
    rig_drain(r);
    return r->ram_reads - r->bus.reading.beats - before;
}

/* Writes are unverified here, so every read of the RAM is the bus's. */
static void check_turns(rig *r) {
    pins *p = &r->pins;
    const uint32_t latency = p->params.read_latency;
    const load reads = {.read_beats = BURST_BEATS};
    const load both = {.write_beats = BURST_BEATS, .read_beats = BURST_BEATS};
    rig_set(r, REG_CONTROL, 0);
    promise(p,
            wasted_reads(r, reads, 2) + wasted_reads(r, both, 8) == 0 &&
                wasted_reads(r, both, 0) <= latency + 2,
            "a word is read twice only if R stalls while writes wait");

    (void)clocks_for(r, &reads, &r->bus.reading, BURST_BEATS + latency);
    manager_write(&r->bus, burst_of_words(p, 0, 1, INCR), ALL_STROBES);
    const uint64_t start = p->bench.cycle;
    while (r->last_write < start && !rig_failed(r)) {
        run_clock(r, &reads);
    }
    promise(p, r->last_write - start == TURN_CLOCKS + latency + 4,
            "a write waits 16 clocks for its turn");
    rig_drain(r);

    manager_write(&r->bus, burst_of_words(p, 0, 4 * BURST_BEATS, FIXED), ALL_STROBES);
    rig_run(r, BURST_BEATS);
    manager_read(&r->bus, burst_of_words(p, 1, 1, INCR));
    const uint64_t waited = clocks_for(r, &(load){0}, &r->bus.reading, 1);
    promise(p, waited == TURN_CLOCKS + latency + 6, "a read waits 16 clocks for its turn");
    rig_drain(r);
    rig_set(r, REG_CONTROL, CONTROL_VERIFY);
}

/* A turn stays closed for as long as its last write takes. */
static void check_slow_writes(rig *r) {
    r->port.pace.most_delay = 40;
    for (uint32_t round = 0; round < 8; round++) {
        manager_write(&r->bus, burst_of_words(&r->pins, 0, 4, FIXED), ALL_STROBES);
        (void)clocks_for(r, &(load){0}, &r->bus.writing, 1);
        manager_read(&r->bus, burst_of_words(&r->pins, 1, 1, INCR));
        const uint64_t beats = r->bus.writing.beats;
        (void)clocks_for(r, &(load){0}, &r->bus.reading, 1);
        promise(&r->pins, r->bus.writing.beats <= beats + 1, "a read waits for one slow write");
        rig_drain(r);
    }
    r->port.pace.most_delay = 0;
}

static void check_yielding(rig *r, uint64_t rate) {
    enum { WORDS = 2 };
    pins *p = &r->pins;
    const load reads = {.read_beats = BURST_BEATS};
    const uint64_t visit = TURN_CLOCKS + 2 * p->params.read_latency + 8;
    const uint64_t beats = (WORDS * (SCRUBBER_WAIT + visit) + SCRUBBER_WAIT / 2) / rate;
    rig_set(r, REG_SCRUB_INTERVAL, 0);
    (void)clocks_for(r, &reads, &r->bus.reading, BURST_BEATS);
    lite_write(&r->lite, REG_CONTROL, CONTROL_VERIFY | CONTROL_SCRUB, 1);
    const uint64_t others = r->ram_reads - r->bus.reading.beats;
    const uint64_t clocks = clocks_for(r, &reads, &r->bus.reading, beats);
    promise(p, clocks <= rate * beats + (WORDS + 1) * visit, "the scrubber yields to a busy bus");
    promise(p, r->ram_reads - r->bus.reading.beats >= others + WORDS,
            "a busy bus does not starve the scrubber");
    rig_drain(r);
}

void check_pace(rig *r) {
    const axi_params *params = &r->pins.params;
    rig_start_quiet(r);
    const uint64_t start = r->pins.bench.cycle;
    rig_read(r, 0, 1);
    const uint64_t latency = r->pins.bench.cycle - start - 1;
    promise(&r->pins, latency == params->read_latency + 3, "a read adds three clocks to the RAM's");
    check_read_rate(r);
    const uint64_t rate = clocks_a_beat(r, (load){.read_beats = BURST_BEATS});
    const uint64_t verified = params->wears ? clocks_a_beat(r, (load){.write_beats = 1})
                                            : params->read_latency + params->read_backs + 2;
    const uint64_t merged = clocks_a_beat(r, (load){.write_beats = 1, .strobes = FIRST_STROBE});
    if (!params->wears) {
        check_write_rates(r, verified, merged);
        check_turns(r);
    } else {
        check_slow_writes(r);
    }
    /* A gentle write's time depends on its data, and `verified` is its mean. */
    const uint64_t longest = check_fairness(r, params->wears ? 2 * verified : verified);
    check_yielding(r, rate);
    if (!rig_failed(r)) {
        (void)printf("clocks     %" PRIu64 " from AR to R, then %" PRIu64 " a beat; %" PRIu64
                     " a write, %" PRIu64 " a byte write; %" PRIu64 " the longest wait\n",
                     latency, rate, verified, merged, longest);
    }
}
