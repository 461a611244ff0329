/* The scrubber on an idle bus. */
#include "axi/wear.h"
#include "axi/workloads.h"

#include <inttypes.h>
#include <stdio.h>

enum { INTERVAL = 30, QUIET_PASSES = 8, TRIES = 4 };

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
    for (uint32_t word = 0; word < p->params.depth && !rig_failed(r); word++) {
        promise(p, clocks_to_next_read(r, 2 * most) == period, "one pass follows another at once");
    }
    rig_set(r, REG_CONTROL, CONTROL_VERIFY);
    (void)clocks_to_next_read(r, most);
    const uint32_t next = (r->last_access + 1) % p->params.depth;
    rig_expect(r, REG_SCRUB_ADDR, address_of(r, next), "SCRUB_ADDR is the next word");
    rig_set(r, REG_SCRUB_INTERVAL, UINT16_MAX);
    rig_set(r, REG_CONTROL, CONTROL_VERIFY | CONTROL_SCRUB);
    promise(p, clocks_to_next_read(r, 4 * most) == 4 * most, "the scrubber keeps its interval");
    rig_set(r, REG_SCRUB_INTERVAL, 0);
    promise(p, clocks_to_next_read(r, most) < most, "a new interval counts at once");
    scrub(r, 0);
    return period - INTERVAL;
}

static void check_repair(rig *r) {
    pins *p = &r->pins;
    const uint32_t last = p->params.depth - 1;
    const uint64_t writes = r->ram_writes[0];
    rig_set(r, REG_REWRITES, 0);
    rig_set(r, REG_CORRECTED, 0);
    for (uint32_t round = 0; round < 2; round++) {
        const bool sticks = round < p->source.info->stuck;
        wear_surely(r, last, sticks ? STICK : FLIP);
        scrub(r, 2);
        promise(p, wear_flips(r, last) == 0, "the scrubber masks a new stuck cell");
    }
    promise(p, rig_get(r, REG_REWRITES) == rig_saturated(r, 2), "each rewrite is counted");
    rig_expect(r, REG_CORRECTED, rig_saturated(r, 2), "the scrubber reports its corrections");
    rig_expect(r, REG_CORRECTED_ADDR, address_of(r, last), "the scrubber reports their address");
    promise(p, r->ram_writes[0] == writes, "the scrubber leaves a clean word alone");
    ram_renew(&r->ram, last);
    wear_surely(r, 0, FLIP);
    scrub(r, 2);
    promise(p, r->ram_writes[0] == writes + 1, "a flip costs one RAM write");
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

/* The scrubber starts on a corrected word, which dies right after the rewrite's first RAM write. */
static void kill_in_rewrite(rig *r, uint32_t word) {
    wear_surely(r, word, FLIP);
    rig_set(r, REG_EVENTS, ALL_EVENTS);
    lite_write(&r->lite, REG_CONTROL, CONTROL_VERIFY | CONTROL_SCRUB, 1);
    await_writes(r, word, 1, "the scrubber rewrites a corrected word");
    /* The decoder takes its time, and then the scrubber two clocks and NAME_mem one. */
    const uint64_t decoding = rmstuck_get_quick_timing(r->pins.source.code).latency_max;
    promise(&r->pins,
            r->pins.params.wears ||
                r->last_write - r->last_read <= r->pins.params.read_latency + decoding + 3,
            "a rewrite follows its read at once");
    for (uint32_t cell = 0; cell <= r->pins.source.info->correct; cell++) {
        (void)ram_upset(&r->ram, word, cell);
    }
    wear_freeze(r, word);
}

/* Returns the RAM writes of the scrubber's first rewrite of a dead word, its tries together. */
static uint64_t check_giving_up(rig *r) {
    const uint32_t word = r->pins.params.depth - 1;
    const uint64_t start = r->ram_writes[word];
    rig_set(r, REG_REWRITES, 0);
    kill_in_rewrite(r, word);
    rig_await(r, REG_EVENTS, EVENT_FAILED_WRITE, EVENT_FAILED_WRITE,
              "the scrubber gives a dead word up");
    scrub(r, 0);
    const uint64_t writes = r->ram_writes[word] - start;
    rig_expect(r, REG_FAILED_WRITES, 1, "a rewrite fails once, however many tries it takes");
    rig_expect(r, REG_REWRITES, 1, "a rewrite counts once, however many tries it takes");
    rig_expect(r, REG_FAILED_ADDR, address_of(r, word), "FAILED_ADDR names a failed rewrite");
    if (r->pins.params.wears) {
        rig_expect(r, REG_RETRIED_WRITES, rig_saturated(r, TRIES), "a rewrite has four tries");
    } else {
        scoreboard_lose(&r->board, word, true, r->bus.reading.addressed);
        rig_write(r, word, 1, SAME_DATA);
        promise(&r->pins, writes == TRIES * (r->ram_writes[word] - start - writes),
                "a rewrite has four tries");
    }
    return writes;
}

/* The word comes back to life half way through the tries, which take `writes` RAM writes in all. */
static void check_retry(rig *r, uint64_t writes) {
    kill_in_rewrite(r, 0);
    if (r->pins.params.current) {
        /* No read may meet the word between the tries. */
        manager_read(&r->bus, burst_of_words(&r->pins, 0, 8, FIXED));
    }
    await_writes(r, 0, writes / 2, "a rewrite that fails is tried again");
    ram_renew(&r->ram, 0);
    scrub(r, 3);
    rig_read(r, 0, 1);
    rig_expect(r, REG_FAILED_WRITES, 0, "a rewrite that succeeds in the end has not failed");
}

/* New faults must change the checksum of a pass wherever they are, and two must not cancel. */
static void check_repair_beside(rig *r) {
    const uint32_t depth = r->pins.params.depth;
    for (uint32_t word = 1; word < depth; word += 1 + depth / 32 * 16) {
        for (uint32_t faults = 1; faults <= (word > 1 ? 2 : 1); faults++) {
            wear_surely(r, word, FLIP);
            if (faults == 2) {
                wear_surely(r, 1, FLIP);
            }
            scrub(r, 3);
            promise(&r->pins, wear_flips(r, word) + wear_flips(r, 1) == 0,
                    "a word past repair does not stop the repair of others");
        }
    }
}

/* A code that corrects several flips can still correct a worn word that has new ones. */
static void check_new_faults(rig *r, uint32_t worn) {
    for (uint32_t faults = 1; faults < r->pins.source.info->correct && faults <= 2; faults++) {
        ram_renew(&r->ram, worn);
        for (uint32_t i = 0; i < faults; i++) {
            wear_surely(r, worn, FLIP);
        }
        scrub(r, 3);
        promise(&r->pins, wear_flips(r, worn) == 0, "a new fault in a worn word gets a rewrite");
        wear_out(r, worn);
        scrub(r, 4);
    }
}

/* Only the mask that the word has fits it, and the solver of linear masks gives another. */
static void check_no_loss(rig *r) {
    const uint32_t word = r->pins.params.depth - 1;
    rig_preload(r, word);
    (void)ram_upset(&r->ram, word, 0);
    wear_freeze(r, word);
    rig_set(r, REG_EVENTS, ALL_EVENTS);
    scrub(r, 3);
    promise(&r->pins,
            (rig_get(r, REG_EVENTS) & LOGGED_EVENTS) == (EVENT_CORRECTED | EVENT_WORN_WRITE),
            "the scrubber loses no word that can be read");
    rig_expect(r, REG_STATUS, STATUS_WATCHING, "STATUS tells of a word past repair");
    ram_renew(&r->ram, word);
    rig_write(r, word, 1, ALL_STROBES);
    scrub(r, 3);
    /* With just the low cells stuck, a failed rewrite does change the word. */
    rig_preload(r, word);
    for (uint32_t cell = 0; cell < r->pins.source.info->length * 3 / 4; cell++) {
        const bool value = rmstuck_bit(r->ram.words[word].cells.bits, cell) != (cell == 0);
        ram_stick(&r->ram, word, (rmstuck_stuck){cell, value});
    }
    scrub(r, 3);
    rig_read(r, 0, r->pins.params.depth);
    ram_renew(&r->ram, word);
    rig_write(r, word, 1, ALL_STROBES);
    scrub(r, 3);
}

/* A reset comes in the middle of a pass that has met a worn word. */
static void check_fresh_start(rig *r) {
    const uint32_t interval = r->pins.params.scrub_interval;
    wear_out(r, 0);
    scrub(r, 2);
    rig_set(r, REG_CONTROL, CONTROL_VERIFY | CONTROL_SCRUB);
    rig_run(r, 20);
    rig_start_quiet(r);
    promise(&r->pins, (interval > 0 && interval < 20) || rig_get(r, REG_SCRUB_ADDR) == 0,
            "the scrubber starts at the first word");
    rig_expect(r, REG_STATUS, 0, "a reset forgets the worn words");
    rig_set(r, REG_SCRUB_INTERVAL, 0);
    scrub(r, 1);
    rig_expect(r, REG_STATUS, 0, "a reset forgets the worn words");
}

static void check_worn_word(rig *r) {
    pins *p = &r->pins;
    const uint32_t worn = 0;
    wear_out(r, worn);
    rig_set(r, REG_EVENTS, ALL_EVENTS);
    scrub(r, 2);
    promise(p, (rig_get(r, REG_EVENTS) & EVENT_WORN_WRITE) != 0, "a worn write is an event");
    rig_expect(r, REG_STATUS, STATUS_WATCHING, "STATUS tells of a word past repair");
    const uint64_t writes = r->ram_writes[worn];
    rig_set(r, REG_CORRECTED, 0);
    scrub(r, QUIET_PASSES);
    promise(p, r->ram_writes[worn] == writes, "the scrubber does not wear out a word past repair");
    rig_expect(r, REG_CORRECTED, 0, "a pass that only reads reports no correction");
    if (p->word_bytes > 1) {
        wear_surely(r, 1, FLIP);
        rig_write(r, 1, 1, FIRST_STROBE);
        rig_expect(r, REG_CORRECTED, 1, "the read of a byte write reports its correction");
    }
    rig_set(r, REG_REWRITES, 0);
    wear_surely(r, 1, FLIP);
    scrub(r, QUIET_PASSES);
    rig_expect(r, REG_REWRITES, rig_saturated(r, 2), "a change brings one pass that repairs");
    if (!r->long_search) {
        check_repair_beside(r);
    }
    check_new_faults(r, worn);
    ram_renew(&r->ram, worn);
    rig_write(r, worn, 1, ALL_STROBES);
    scrub(r, 3);
    rig_expect(r, REG_STATUS, 0, "without worn words, every pass repairs");
}

/* The scrubber must not meet injected flips, or it would store them. */
static void check_injection(rig *r) {
    rig_set(r, REG_EVENTS, ALL_EVENTS);
    rig_set(r, REG_INJECT, INJECT_ONE | INJECT_TOO_MANY);
    scrub(r, 2);
    rig_set(r, REG_INJECT, 0);
    promise(&r->pins, (rig_get(r, REG_EVENTS) & LOGGED_EVENTS) == 0,
            "injection spares the scrubber");
}

void check_scrubber(rig *r) {
    rig_start_quiet(r);
    const uint64_t overhead = check_interval(r);
    if (r->pins.source.info->correct > 0) {
        check_injection(r);
        check_repair(r);
    }
    if (r->pins.source.info->correct > 0 && r->freezes) {
        /* The masks are random, and the solver finds some by chance. */
        for (uint32_t round = 0; round < 3 && !r->long_search; round++) {
            check_no_loss(r);
        }
        check_worn_word(r);
        rig_read(r, 0, r->pins.params.depth);
        check_fresh_start(r);
        const uint64_t writes = check_giving_up(r);
        rig_start_quiet(r);
        rig_set(r, REG_SCRUB_INTERVAL, 0);
        check_retry(r, writes);
    }
    rig_read(r, 0, r->pins.params.depth);
    if (!rig_failed(r)) {
        (void)printf("scrubber   a word every interval + %" PRIu64 " clocks\n", overhead);
    }
}
