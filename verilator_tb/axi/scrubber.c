/* The scrubber on an idle bus. */
#include "axi/wear.h"
#include "axi/workloads.h"

#include <inttypes.h>
#include <stdio.h>

enum { INTERVAL = 30, QUIET_PASSES = 8 };

/* Until so many passes have ended. */
static void scrub(rig *r, uint32_t passes) {
    pins *p = &r->pins;
    const uint64_t patience = (p->params.depth + 1) * (r->slowest + INTERVAL);
    rig_set(r, REG_IRQ_ENABLE, EVENT_SCRUB_PASS);
    rig_set(r, REG_CONTROL, CONTROL_VERIFY | CONTROL_SCRUB);
    for (uint32_t pass = 0; pass < passes; pass++) {
        rig_set(r, REG_EVENTS, EVENT_SCRUB_PASS);
        const uint64_t deadline = p->bench.cycle + patience;
        do {
            rig_cycle(r);
        } while (pin_get(p, IRQ) == 0 && !rig_failed(r) &&
                 promise(p, p->bench.cycle < deadline, "the scrubber finishes its pass"));
    }
    rig_set(r, REG_CONTROL, CONTROL_VERIFY);
    /* It finishes the word in hand, ahead of any write. This one stores nothing. */
    manager_write(&r->bus, burst_of_words(p, 0, 1, RESERVED), ALL_STROBES);
    rig_drain(r);
}

static uint64_t clocks_to_next_read(rig *r, uint64_t patience) {
    const uint64_t reads = r->ram_reads;
    uint64_t clocks = 0;
    for (; r->ram_reads == reads && clocks < patience; clocks++) {
        rig_cycle(r);
    }
    return clocks;
}

/* Returns the clocks that a clean word takes beside the interval. */
static uint64_t check_interval(rig *r) {
    pins *p = &r->pins;
    const uint64_t most = INTERVAL + p->params.read_latency + 8;
    rig_set(r, REG_SCRUB_INTERVAL, INTERVAL);
    promise(p, clocks_to_next_read(r, 4 * most) == 4 * most,
            "a scrubber that is off reads nothing");
    rig_set(r, REG_CONTROL, CONTROL_VERIFY | CONTROL_SCRUB);
    (void)clocks_to_next_read(r, 2 * most);
    const uint64_t period = clocks_to_next_read(r, 2 * most);
    promise(p, period > INTERVAL && period <= most, "the scrubber keeps its interval");
    rig_set(r, REG_CONTROL, CONTROL_VERIFY);
    (void)clocks_to_next_read(r, most);
    const uint32_t next = (r->last_access + 1) % p->params.depth;
    promise(p, rig_get(r, REG_SCRUB_ADDR) == next * p->word_bytes, "SCRUB_ADDR is the next word");
    rig_set(r, REG_SCRUB_INTERVAL, 0);
    return period - INTERVAL;
}

/* The bus and the scrubber are idle, so no write is under way. */
static void spoil_a_cell(rig *r, uint32_t word, fault kind) {
    const uint32_t flips = wear_flips(r, word);
    r->in_write = r->pins.params.depth;
    while (wear_flips(r, word) == flips && !rig_failed(r)) {
        (void)wear_word(r, word, kind);
    }
}

static void check_repair(rig *r) {
    pins *p = &r->pins;
    const uint32_t last = p->params.depth - 1;
    const uint64_t writes = r->ram_writes[0];
    rig_set(r, REG_REWRITES, 0);
    for (uint32_t round = 0; round < 2; round++) {
        const bool sticks = round < p->source.info->stuck;
        spoil_a_cell(r, last, sticks ? STICK : FLIP);
        scrub(r, 2);
        promise(p, wear_flips(r, last) == 0, "the scrubber masks a new stuck cell");
    }
    promise(p, rig_get(r, REG_REWRITES) == rig_saturated(r, 2), "each rewrite is counted");
    promise(p, r->ram_writes[0] == writes, "the scrubber leaves a clean word alone");
    ram_renew(&r->ram, last);
}

static void await_writes(rig *r, uint32_t word, uint64_t count, const char *text) {
    pins *p = &r->pins;
    const uint64_t end = r->ram_writes[word] + count;
    const uint64_t deadline = p->bench.cycle + (p->params.depth + 2) * r->slowest;
    while (r->ram_writes[word] < end && !rig_failed(r) &&
           promise(p, p->bench.cycle < deadline, text)) {
        rig_cycle(r);
    }
}

/* The word is dead from its rewrite's first RAM write until the controller has given up. */
static void check_retry(rig *r) {
    pins *p = &r->pins;
    const rmstuck_info *info = p->source.info;
    spoil_a_cell(r, 0, FLIP);
    lite_write(&r->lite, REG_CONTROL, CONTROL_VERIFY | CONTROL_SCRUB, 1);
    await_writes(r, 0, 1, "the scrubber rewrites a corrected word");
    for (uint32_t cell = 0; cell <= info->correct; cell++) {
        (void)ram_upset(&r->ram, 0, cell);
    }
    wear_freeze(r, 0);
    await_writes(r, 0, 2 * info->stuck + 2, "a rewrite that fails is tried again");
    ram_renew(&r->ram, 0);
    rig_drain(r);
    scrub(r, 3);
    rig_read(r, 0, 1);
    promise(p, rig_get(r, REG_FAILED_WRITES) == 0,
            "a rewrite that succeeds in the end has not failed");
}

static void check_worn_word(rig *r) {
    pins *p = &r->pins;
    const uint32_t last = p->params.depth - 1;
    spoil_a_cell(r, 0, FLIP);
    wear_freeze(r, 0);
    rig_set(r, REG_EVENTS, ALL_EVENTS);
    scrub(r, 2);
    promise(p, (rig_get(r, REG_EVENTS) & EVENT_WORN_WRITE) != 0, "a worn write is an event");
    promise(p, rig_get(r, REG_STATUS) == STATUS_WATCHING, "STATUS tells of a word past repair");
    const uint64_t writes = r->ram_writes[0];
    scrub(r, QUIET_PASSES);
    promise(p, r->ram_writes[0] == writes, "the scrubber does not wear out a word past repair");

    spoil_a_cell(r, last, FLIP);
    scrub(r, 3);
    promise(p, wear_flips(r, last) == 0, "a word past repair does not stop the repair of others");
    if (p->source.info->correct > 1) {
        ram_renew(&r->ram, 0);
        spoil_a_cell(r, 0, FLIP);
        scrub(r, 3);
        promise(p, wear_flips(r, 0) == 0, "a new fault in a worn word gets a rewrite");
    }
}

void check_scrubber(rig *r) {
    rig_start_quiet(r);
    const uint64_t overhead = check_interval(r);
    if (r->pins.source.info->correct > 0) {
        check_repair(r);
        check_retry(r);
        check_worn_word(r);
    }
    rig_read(r, 0, r->pins.params.depth);
    if (!rig_failed(r)) {
        (void)printf("scrubber   a word every interval + %" PRIu64 " clocks\n", overhead);
    }
}
