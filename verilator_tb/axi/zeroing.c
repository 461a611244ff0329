/* Zeroing on command, and the bit that says when a reset is safe. */
#include "axi/wear.h"
#include "axi/workloads.h"

#include <inttypes.h>
#include <stdio.h>

static void await_zeroing(rig *r) {
    rig_await(r, REG_STATUS, STATUS_ZEROING, 0, "the zeroing ends");
}

static void fill(rig *r) {
    for (uint32_t word = 0; word < r->pins.params.depth; word++) {
        rig_write(r, word, 1, ALL_STROBES);
    }
}

/* The way for a manager that is narrower than the word to clear an uncorrectable one. */
static void check_one_word(rig *r, uint32_t word) {
    const rmstuck_info *info = r->pins.source.info;
    if (info->detect > info->correct) {
        wear_surely(r, word, LOSE);
    }
    rig_zero(r, word);
    rig_read(r, word, 1);
    rig_write(r, word, 1, FIRST_STROBE);
    rig_read(r, 0, r->pins.params.depth);
}

/* The register port checks that each of these gets SLVERR. */
static void check_refusals(rig *r) {
    pins *p = &r->pins;
    const uint32_t size = address_of(r, p->params.depth);
    const uint64_t last_write = r->last_write;
    rig_set(r, REG_ZERO_WORD, size);
    for (uint32_t bit = 0; bit < 32; bit++) {
        if (1U << bit >= size) {
            rig_set(r, REG_ZERO_WORD, 1U << bit);
        }
    }
    for (uint32_t strobes = 0; strobes < 0xf; strobes++) {
        rig_put(r, REG_ZERO_WORD, 0, strobes);
    }
    rig_read(r, 0, 1);
    promise(p, r->last_write == last_write, "a refused command zeroes nothing");
}

/* Software does not poll here. Each command and each burst waits for the zeroing before it. */
static void check_order(rig *r) {
    pins *p = &r->pins;
    const uint32_t depth = p->params.depth;
    const uint64_t patience = r->bus.patience;
    r->bus.patience = 2 * r->lite.zeroing_patience;
    for (uint32_t word = 0; word < depth; word++) {
        scoreboard_zero(&r->board, word, r->bus.reading.addressed);
    }
    r->lite.eager = true;
    rig_set(r, REG_ZERO_WORD, address_of(r, depth - 1));
    rig_put(r, REG_ZERO_ALL, ZERO_ALL_START, 1);
    rig_expect(r, REG_STATUS, STATUS_ZEROING, "STATUS tells of the zeroing");
    promise(p, rig_get(r, REG_SCRUB_ADDR) < address_of(r, depth), "SCRUB_ADDR names a word");
    manager_read(&r->bus, burst_of_words(p, depth - 2, 1, INCR));
    rig_write(r, depth - 1, 1, ALL_STROBES);
    rig_read(r, 0, depth);
    fill(r);
    for (uint32_t word = 0; word < 2; word++) {
        scoreboard_zero(&r->board, word, r->bus.reading.addressed);
        rig_set(r, REG_ZERO_WORD, address_of(r, word));
    }
    r->lite.eager = false;
    rig_read(r, 0, depth);
    r->bus.patience = patience;
}

/* Zeros are verified whatever CONTROL says, and so are the bytes that a byte write keeps. */
static void check_unverified(rig *r) {
    pins *p = &r->pins;
    rig_set(r, REG_CONTROL, 0);
    rig_zero(r, 0);
    wear_surely(r, 0, STICK);
    rig_zero(r, 0);
    promise(p, wear_flips(r, 0) == 0, "zeroing masks stuck cells");
    for (uint32_t i = 0; i < 16 && p->word_bytes > 1; i++) {
        rig_write(r, 0, 1, FIRST_STROBE);
        promise(p, wear_flips(r, 0) == 0, "a byte write masks stuck cells");
    }
}

void check_zeroing(rig *r) {
    const rmstuck_info *info = r->pins.source.info;
    rig_start_quiet(r);
    fill(r);
    check_one_word(r, r->pins.params.depth - 1);
    check_one_word(r, 0);
    check_refusals(r);
    check_order(r);
    if (info->stuck > 0 && info->correct > 0) {
        check_unverified(r);
    }
    await_zeroing(r);
    if (!rig_failed(r)) {
        (void)printf("zeroing    one word or all, in order with the bus\n");
    }
}

/* The rig watches that the RAM is not written once SAFE has been read. */
static void await_safety(rig *r) {
    r->lite.eager = true;
    rig_await(r, REG_SHUTDOWN, SHUTDOWN_SAFE, SHUTDOWN_SAFE, "a reset becomes safe");
    r->lite.eager = false;
    promise(&r->pins, r->bus.writing.sent >= r->bus.writing.addressed, "a burst is not safe");
    rig_run(r, 24);
}

/* The scrubber is switched off at each step of its work on a word that needs a rewrite. */
static uint64_t stop_the_scrubber(rig *r) {
    enum { ROUNDS = 40 };
    pins *p = &r->pins;
    uint64_t rewrites = 0;
    rig_set(r, REG_SCRUB_INTERVAL, 0);
    for (uint32_t round = 0; round < ROUNDS && !rig_failed(r); round++) {
        const uint32_t word = rig_get(r, REG_SCRUB_ADDR) / p->word_bytes % p->params.depth;
        if (p->source.info->correct > 0 && wear_flips(r, word) == 0) {
            ram_renew(&r->ram, word);
            wear_surely(r, word, p->source.info->stuck > 0 ? STICK : FLIP);
        }
        const uint64_t writes = r->ram_writes[word];
        r->lite.eager = true;
        rig_set(r, REG_CONTROL, CONTROL_VERIFY | CONTROL_SCRUB);
        rig_run(r, round / 2);
        rig_set(r, REG_CONTROL, CONTROL_VERIFY);
        await_safety(r);
        if (r->ram_writes[word] > writes) {
            promise(p, wear_flips(r, word) == 0, "the scrubber finishes the word in hand");
            rewrites++;
        }
    }
    return rewrites;
}

void check_shutdown(rig *r) {
    pins *p = &r->pins;
    rig_start_quiet(r);
    rig_expect(r, REG_SHUTDOWN, SHUTDOWN_SAFE, "an idle memory is safe to reset");
    promise(p, !p->params.wears || pin_get(p, IDLE) != 0, "an idle memory raises idle_o");
    rig_set(r, REG_SCRUB_INTERVAL, 1000);
    rig_set(r, REG_CONTROL, CONTROL_VERIFY | CONTROL_SCRUB);
    rig_expect(r, REG_SHUTDOWN, 0, "a scrubber that is on is not safe");
    rig_set(r, REG_CONTROL, CONTROL_VERIFY);
    const uint64_t rewrites = stop_the_scrubber(r);
    for (uint32_t round = 0; round < 8; round++) {
        manager_write(&r->bus, burst_of_words(p, 0, 2, FIXED), FIRST_STROBE);
        r->bus.zeal.w = 1 + round;
        rig_run(r, 2);
        await_safety(r);
        rig_drain(r);
    }
    scoreboard_zero(&r->board, 0, r->bus.reading.addressed);
    rig_set(r, REG_ZERO_WORD, 0);
    await_safety(r);
    rig_read(r, 0, p->params.depth);
    if (!rig_failed(r)) {
        (void)printf("shutdown   safe only once all is written; %" PRIu64
                     " rewrites were finished\n",
                     rewrites);
    }
}
