/* The log of events: each kind's address, what it misses, and what clears it. */
#include "axi/wear.h"
#include "axi/workloads.h"

#include <stdio.h>

typedef struct event_kind {
    uint32_t bit;
    register_offset address;
    register_offset counter;
} event_kind;

static const event_kind corrected = {EVENT_CORRECTED, REG_CORRECTED_ADDR, REG_CORRECTED};
static const event_kind bad_read = {EVENT_UNCORRECTABLE, REG_UNCORRECTABLE_ADDR, REG_UNCORRECTABLE};
static const event_kind worn_write = {EVENT_WORN_WRITE, REG_WORN_WRITE_ADDR, REG_WORN_WRITES};
static const event_kind bad_write = {EVENT_FAILED_WRITE, REG_FAILED_WRITE_ADDR, REG_FAILED_WRITES};

/* With this code, and in a bearable time. */
static bool can_happen(const rig *r, const event_kind *kind) {
    const rmstuck_info *info = r->pins.source.info;
    if ((kind == &worn_write || kind == &bad_write) && r->long_search) {
        return false;
    }
    return kind == &corrected || kind == &worn_write ? info->correct > 0
                                                     : info->detect > info->correct;
}

static void heal(rig *r, uint32_t word) {
    ram_renew(&r->ram, word);
    r->board.words[word].dead = false;
    rig_write(r, word, 1, ALL_STROBES);
}

/* Spoils a healthy word, and queues the access that makes this one event there. */
static void start_event(rig *r, const event_kind *kind, uint32_t word) {
    const burst b = burst_of_words(&r->pins, word, 1, INCR);
    if (kind == &worn_write) {
        wear_out(r, word);
    } else {
        wear_surely(r, word, kind == &corrected ? FLIP : kind == &bad_read ? LOSE : KILL);
    }
    if (kind == &corrected || kind == &bad_read) {
        manager_read(&r->bus, b);
    } else {
        manager_write(&r->bus, b, SAME_DATA);
    }
}

static void cause(rig *r, const event_kind *kind, uint32_t word) {
    start_event(r, kind, word);
    rig_drain(r);
    heal(r, word);
}

static void check_log(rig *r, const event_kind *kind) {
    const uint32_t word = 1 + below(&r->pins, r->pins.params.depth - 1);
    cause(r, kind, word);
    rig_expect(r, REG_EVENTS, kind->bit, "a fault makes its own event, and no other");
    rig_expect(r, REG_MISSED, 0, "a logged event is not missed");
    cause(r, kind, word - 1);
    rig_expect(r, kind->address, address_of(r, word), "each kind keeps its first address");
    rig_set(r, REG_EVENTS, kind->bit);
    rig_expect(r, kind->address, 0, "an address goes with its event");
    rig_expect(r, REG_MISSED, kind->bit, "MISSED tells of a second event, until it is cleared");
    rig_set(r, REG_MISSED, kind->bit);
    if (kind->counter < lite_end(&r->pins)) {
        rig_expect(r, kind->counter, rig_saturated(r, 2), "each kind has its counter");
    }
}

/* FAILED_ADDR serves two kinds, and must never name the word of one that was cleared. */
static void check_failed_addr(rig *r, const event_kind *older, const event_kind *newer) {
    const uint32_t word = r->pins.params.depth - 1;
    cause(r, older, word);
    cause(r, newer, word - 1);
    rig_expect(r, REG_FAILED_ADDR, address_of(r, word), "FAILED_ADDR names the older failure");
    rig_set(r, REG_EVENTS, older->bit);
    rig_expect(r, REG_FAILED_ADDR, address_of(r, word - 1), "FAILED_ADDR names a standing failure");
    cause(r, older, word);
    rig_expect(r, REG_FAILED_ADDR, address_of(r, word - 1), "FAILED_ADDR names the older failure");
    rig_set(r, REG_EVENTS, ALL_EVENTS);
    rig_expect(r, REG_FAILED_ADDR, 0, "an address goes with its event");
}

/*
 * A read's event counts in the first clock of its beat. The register is cleared in each clock
 * around that one, and an event on the clock of the clear or later must be left.
 */
static void check_race(rig *r, register_offset cleared) {
    enum { MOST_DELAY = 400 };
    pins *p = &r->pins;
    const uint32_t word = p->params.depth - 1;
    bool survives = true;
    for (uint32_t delay = 0; survives && delay < MOST_DELAY && !rig_failed(r); delay++) {
        rig_set(r, REG_EVENTS, ALL_EVENTS);
        rig_set(r, REG_MISSED, ALL_EVENTS);
        cause(r, &corrected, word - 1);
        start_event(r, &corrected, word);
        r->lite.eager = true;
        uint64_t event_cycle = 0;
        for (uint32_t clock = 0; (clock <= delay || event_cycle == 0) && !rig_failed(r); clock++) {
            if (clock == delay) {
                lite_write(&r->lite, cleared, EVENT_CORRECTED, 1);
            }
            rig_cycle(r);
            event_cycle = pin_get(p, RVALID) != 0 ? p->bench.cycle : event_cycle;
        }
        rig_drain(r);
        r->lite.eager = false;
        survives = event_cycle >= r->lite.write_taken;
        rig_expect(r, cleared, survives, "an event on the clock of a clear counts after it");
        if (cleared == REG_EVENTS) {
            rig_expect(r, REG_CORRECTED_ADDR, survives ? address_of(r, word) : 0,
                       "an event on the clock of a clear is logged");
            rig_expect(r, REG_MISSED, !survives, "an event is either logged or missed");
        }
        heal(r, word);
    }
}

/* What a write does to the register that holds `before`, by the datasheet. */
static uint32_t after_write(uint32_t offset, uint32_t before, uint32_t value, uint32_t strobes) {
    const bool is_counter =
        (offset >= REG_CORRECTED && offset <= REG_REWRITES) || offset >= REG_RETRIED_WRITES;
    if (is_counter) {
        return strobes != 0 ? 0 : before;
    }
    const bool clears = (offset == REG_EVENTS || offset == REG_MISSED) && (strobes & 1U) != 0;
    return clears ? before & ~value : before;
}

static void check_write(rig *r, uint32_t *values, uint32_t offset, uint32_t value,
                        uint32_t strobes) {
    rig_put(r, offset, value, strobes);
    values[offset / 4] = after_write(offset, values[offset / 4], value, strobes);
    r->lite.eager = true;
    for (register_offset other = REG_ID; other < lite_end(&r->pins); other += 4) {
        rig_expect(r, other, values[other / 4], "a write changes only what the datasheet says");
    }
    r->lite.eager = false;
}

/* Events stand and counters have counted. No write but the right one may disturb them. */
static void check_isolation(rig *r) {
    const uint32_t end = lite_end(&r->pins);
    uint32_t values[REG_END / 4] = {0};
    for (register_offset offset = REG_ID; offset < end; offset += 4) {
        values[offset / 4] = rig_get(r, offset);
    }
    for (uint32_t offset = 0; offset < end; offset += 4) {
        check_write(r, values, offset, UINT32_MAX, 0);
    }
    check_write(r, values, REG_EVENTS, UINT32_MAX, 0xe);
    check_write(r, values, REG_MISSED, UINT32_MAX, 0xe);
    check_write(r, values, REG_ZERO_ALL, UINT32_MAX, 0xe);
    check_write(r, values, REG_ZERO_ALL, ~(uint32_t)ZERO_ALL_START, 0xf);
    check_write(r, values, REG_STATUS, UINT32_MAX, 0xf);
    check_write(r, values, REG_FAILED_ADDR, UINT32_MAX, 0xf);
    check_write(r, values, REG_EVENTS, 0, 0xf);
    for (uint32_t bit = 1; bit < LOGGED_EVENTS; bit *= 2) {
        check_write(r, values, REG_MISSED, bit, 1);
    }
    for (uint32_t offset = REG_CORRECTED; offset < end; offset += 4) {
        if (after_write(offset, 1, 0, 1) == 0) {
            check_write(r, values, offset, 0, 1U << offset / 4 % 4);
        }
    }
}

/* A write that meets a stuck cell is one retried write, however many attempts it takes. */
static void check_retries(rig *r) {
    pins *p = &r->pins;
    rig_set(r, REG_RETRIED_WRITES, 0);
    rig_write(r, 0, 2, ALL_STROBES);
    const uint64_t writes = r->ram_writes[0];
    rig_write(r, 0, 1, SAME_DATA);
    promise(p, r->ram_writes[0] == writes, "data that is there already wears no cell");
    rig_expect(r, REG_RETRIED_WRITES, 0, "a healthy write is not retried");
    if (p->source.info->correct > 0 && p->source.info->stuck > 0) {
        wear_surely(r, 0, STICK);
        rig_write(r, 0, 1, SAME_DATA);
        rig_read(r, 0, 2);
        rig_expect(r, REG_RETRIED_WRITES, 1, "a retried write is counted once");
        heal(r, 0);
    }
}

void check_events(rig *r) {
    static const event_kind *const kinds[] = {&corrected, &bad_read, &worn_write, &bad_write, NULL};
    rig_start_quiet(r);
    for (const event_kind *const *kind = kinds; *kind != NULL; kind++) {
        if (can_happen(r, *kind)) {
            check_log(r, *kind);
        }
    }
    if (can_happen(r, &bad_write)) {
        check_failed_addr(r, &bad_read, &bad_write);
        check_failed_addr(r, &bad_write, &bad_read);
    }
    if (can_happen(r, &corrected)) {
        check_race(r, REG_EVENTS);
        check_race(r, REG_MISSED);
        check_race(r, REG_CORRECTED);
    }
    if (r->pins.params.wears) {
        check_retries(r);
    }
    for (uint32_t round = 0; round < 2; round++) {
        for (const event_kind *const *kind = kinds; *kind != NULL; kind++) {
            if (can_happen(r, *kind)) {
                cause(r, *kind, r->pins.params.depth - 1 - (uint32_t)(kind - kinds) % 2);
            }
        }
    }
    check_isolation(r);
    if (!rig_failed(r)) {
        (void)printf(
            "events     each kind logs its first address, and flags those that it misses\n");
    }
}
