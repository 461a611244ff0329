/* Random bursts on a RAM that wears out, in lives that each start with a reset. */
#include "axi/wear.h"
#include "axi/workloads.h"

#include <inttypes.h>
#include <stdio.h>

enum { PHASES_IN_A_LIFE = 12, PHASE_CLOCKS = 400 };

typedef struct life {
    bool scrubs;
    bool kills; /* a word has yet to die */
    uint32_t control;
} life;

/* Of each, one clock in so many; 0 for never. */
typedef struct phase {
    uint32_t write, read, fault;
} phase;

typedef struct totals {
    uint64_t lives, faults, rewrites, zeroed;
} totals;

static life start_life(rig *r) {
    pins *p = &r->pins;
    const rmstuck_info *info = p->source.info;
    const bool verifies = p->params.wears || !one_in(p, 4);
    const bool jams = verifies && info->detect > info->correct && one_in(p, 4);
    life l = {.scrubs = !one_in(p, 4)};
    l.kills = !r->long_search && one_in(p, 2);
    l.control = (verifies ? CONTROL_VERIFY : 0) | (l.scrubs ? CONTROL_SCRUB : 0);
    rig_reset(r, verifies ? info->stuck : 0);
    r->board.verifying = verifies;
    rig_set(r, REG_CONTROL, l.control);
    if (jams) {
        r->board.jammed = below(p, p->params.depth);
        rig_set(r, REG_INJECT_ADDR, r->board.jammed * p->word_bytes);
        rig_set(r, REG_INJECT, INJECT_TOO_MANY);
    }
    return l;
}

static uint32_t draw_rate(pins *p) {
    static const uint32_t rates[] = {0, 1, 10, 30, 60, 100};
    return rates[below(p, sizeof rates / sizeof *rates)];
}

static uint32_t draw_zeal(pins *p) {
    return one_in(p, 2) ? 8 : below(p, 8);
}

static phase start_phase(rig *r) {
    pins *p = &r->pins;
    zeal *z = &r->bus.zeal;
    phase now = {.fault = 5U << below(p, 4)};
    now.write = draw_rate(p);
    now.read = draw_rate(p);
    z->aw = draw_zeal(p);
    z->w = draw_zeal(p);
    z->b = draw_zeal(p);
    z->ar = draw_zeal(p);
    z->r = draw_zeal(p);
    z->data_first = one_in(p, 4);
    r->lite.wary = one_in(p, 4);
    r->port.pace.stall_eighths = one_in(p, 2) ? 0 : below(p, 6);
    r->port.pace.most_delay = one_in(p, 2) ? 0 : below(p, 6);
    return now;
}

static bool is_due(pins *p, uint32_t rate) {
    return rate > 0 && one_in(p, rate);
}

/* No access changes what the scoreboard expects. */
static void use_registers(rig *r, const life *l) {
    pins *p = &r->pins;
    const uint32_t unmapped = lite_end(p) + below(p, one_in(p, 2) ? 8 : 4096 - REG_END);
    if (!r->lite.waiting[LITE_RVALID] && one_in(p, 8)) {
        lite_read(&r->lite, one_in(p, 8)   ? unmapped
                            : one_in(p, 2) ? REG_SHUTDOWN
                                           : below(p, REG_END));
    }
    if (r->lite.waiting[LITE_BVALID] || !one_in(p, 40)) {
        return;
    }
    const uint32_t value = below(p, UINT32_MAX);
    switch (below(p, 4)) {
    case 0:
        lite_write(&r->lite, REG_CONTROL, l->control & (one_in(p, 4) ? CONTROL_VERIFY : ~0U), 1);
        break;
    case 1:
        lite_write(&r->lite, REG_SCRUB_INTERVAL, value % 8, 3);
        break;
    case 2:
        lite_write(&r->lite, REG_IRQ_ENABLE, value, below(p, 16));
        break;
    default:
        lite_write(&r->lite, unmapped, value, 0xf);
    }
}

static bool add_fault(rig *r, life *l) {
    pins *p = &r->pins;
    const uint32_t word = below(p, p->params.depth);
    const fault grave = l->kills ? KILL : LOSE;
    const fault kind = one_in(p, l->kills ? 2 : 8) ? grave : one_in(p, 2) ? STICK : FLIP;
    if (word == r->board.jammed || !wear_word(r, word, kind)) {
        return false;
    }
    l->kills &= kind != KILL;
    /* Dead words are too few for chance to find. */
    if (kind == KILL && has_room(&r->bus.writing)) {
        manager_write(&r->bus, burst_of_words(p, word, 2, INCR), ALL_STROBES);
    }
    return true;
}

/* Amid the bursts that are queued, whatever their channels do. */
static void zero_a_word(rig *r, totals *sum) {
    const uint32_t word = below(&r->pins, r->pins.params.depth);
    if (r->in_service && r->board.words[word].last_write <= r->bus.writing.answered) {
        rig_zero(r, word);
        sum->zeroed++;
    }
}

static void run_phase(rig *r, life *l, uint32_t clocks, totals *sum) {
    pins *p = &r->pins;
    const phase now = start_phase(r);
    for (uint32_t left = 1 + below(p, 2 * clocks); left > 0 && !rig_failed(r);) {
        if (has_room(&r->bus.writing) && is_due(p, now.write)) {
            manager_write(&r->bus, burst_random(p), ANY_STROBES);
        }
        if (has_room(&r->bus.reading) && is_due(p, now.read)) {
            manager_read(&r->bus, burst_random(p));
        }
        use_registers(r, l);
        sum->faults += is_due(p, now.fault) && add_fault(r, l);
        if (p->params.current && one_in(p, 200)) {
            zero_a_word(r, sum);
        }
        rig_cycle(r);
        left -= r->in_service;
    }
}

/* The scrubber meets lost words too, unseen by the bus. */
static void check_records(rig *r, const life *l) {
    pins *p = &r->pins;
    const beat_counts *seen = &r->board.seen;
    const uint32_t uncorrectable = rig_get(r, REG_UNCORRECTABLE);
    const uint32_t on_the_bus = rig_saturated(r, seen->flagged + seen->refused);
    promise(p, l->scrubs ? uncorrectable >= on_the_bus : uncorrectable == on_the_bus,
            "each uncorrectable read is counted once");
    promise(p, rig_get(r, REG_FAILED_WRITES) == rig_saturated(r, seen->failed),
            "each failed write is counted once");
    const uint32_t events = rig_get(r, REG_EVENTS);
    promise(p, ((events & EVENT_BAD_ADDRESS) != 0) == (seen->outside > 0), "DECERR is an event");
    if (uncorrectable > 0 || seen->failed > 0) {
        const uint32_t word = rig_get(r, REG_FAILED_ADDR) / p->word_bytes;
        promise(p,
                word < p->params.depth &&
                    (r->board.words[word].ever_lost || word == r->board.jammed),
                "FAILED_ADDR names a word that was lost");
    }
}

static void run_life(rig *r, uint32_t phase_clocks, totals *sum) {
    life l = start_life(r);
    for (uint32_t i = 0; i < PHASES_IN_A_LIFE; i++) {
        run_phase(r, &l, phase_clocks, sum);
    }
    sum->lives++;
    if (one_in(&r->pins, 4)) {
        return; /* with bursts under way */
    }
    rig_drain(r);
    rig_set(r, REG_INJECT, 0);
    const uint32_t jammed = r->board.jammed;
    r->board.jammed = r->pins.params.depth;
    rig_read(r, 0, r->pins.params.depth);
    r->board.jammed = jammed;
    check_records(r, &l);
    sum->rewrites += rig_get(r, REG_REWRITES);
}

void check_briefly(rig *r) {
    totals sum = {0};
    for (uint32_t i = 0; i < 3; i++) {
        run_life(r, PHASE_CLOCKS / 4, &sum);
    }
}

void run_random(rig *r, uint64_t cycles) {
    const uint64_t end = r->pins.bench.cycle + cycles;
    totals sum = {0};
    scoreboard_reset(&r->board);
    r->board.all = (beat_counts){0};
    r->bus.early_beats = 0;
    while (r->pins.bench.cycle < end && !rig_failed(r)) {
        run_life(r, PHASE_CLOCKS, &sum);
    }
    if (rig_failed(r)) {
        return;
    }
    scoreboard_reset(&r->board);
    const beat_counts *all = &r->board.all;
    (void)printf("random     %" PRIu64 " resets, %" PRIu64 " faults, at least %" PRIu64
                 " words scrubbed, %" PRIu64 " zeroed, %" PRIu64 " beats outside the RAM\n",
                 sum.lives, sum.faults, sum.rewrites, sum.zeroed, all->outside);
    (void)printf("  writes   %" PRIu64 " whole, %" PRIu64 " merged, %" PRIu64 " refused, %" PRIu64
                 " failed, %" PRIu64 " offered before their address\n",
                 all->whole, all->merged, all->refused, all->failed, r->bus.early_beats);
    (void)printf("  reads    %" PRIu64 " right, %" PRIu64 " flagged\n", all->read, all->flagged);
}
