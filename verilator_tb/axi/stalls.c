/* No channel that a manager stalls may stop the scrubber or the zeroing. */
#include "axi/wear.h"
#include "axi/workloads.h"

#include <inttypes.h>
#include <stdio.h>

enum { SCRUBBER_WAIT = 1024 };

typedef struct stall {
    zeal zeal;
    uint32_t writes, reads; /* bursts */
    uint32_t beats;         /* in each */
    burst_kind kind;
    strobing strobes;
    bool busy; /* it leaves a burst open, so the bus is not idle */
} stall;

/* Queues bursts to one word, and runs until they have got as far as they can. */
static void start_stall(rig *r, const stall *s, uint32_t word) {
    r->bus.zeal = s->zeal;
    for (uint32_t i = 0; i < s->writes; i++) {
        manager_write(&r->bus, burst_of_words(&r->pins, word, s->beats, s->kind), s->strobes);
    }
    for (uint32_t i = 0; i < s->reads; i++) {
        manager_read(&r->bus, burst_of_words(&r->pins, word, s->beats, s->kind));
    }
    for (uint64_t still = 0; still < 64 + 4 * r->pins.params.read_latency && !rig_failed(r);) {
        const uint64_t accesses = r->ram_reads + r->ram_writes[word];
        rig_cycle(r);
        still = r->ram_reads + r->ram_writes[word] == accesses ? still + 1 : 0;
    }
}

/* Returns the clocks until the scrubber turned to its word. */
static uint64_t check_stall(rig *r, const stall *s) {
    pins *p = &r->pins;
    const uint32_t word = rig_get(r, REG_SCRUB_ADDR) / p->word_bytes % p->params.depth;
    start_stall(r, s, (word + 1) % p->params.depth);
    if (p->source.info->correct > 0) {
        wear_surely(r, word, FLIP);
    }
    /* The register port stalls too. */
    r->lite.deaf = true;
    lite_read(&r->lite, REG_ID);
    lite_write(&r->lite, REG_CONTROL, CONTROL_VERIFY | CONTROL_SCRUB, 1);
    const uint64_t start = p->bench.cycle;
    const uint64_t deadline = start + SCRUBBER_WAIT + 2 * r->slowest + 64;
    uint64_t waited = 0;
    for (r->last_access = p->params.depth; (waited == 0 || wear_flips(r, word) > 0) &&
                                           promise(p, p->bench.cycle < deadline && !rig_failed(r),
                                                   "no stalled channel stops the scrubber");) {
        rig_cycle(r);
        waited =
            waited == 0 && r->last_access == word ? p->bench.cycle - r->lite.write_taken : waited;
    }
    r->lite.deaf = false;
    rig_set(r, REG_CONTROL, CONTROL_VERIFY);
    rig_zero(r, word);
    rig_drain(r);
    return waited;
}

void check_stalls(rig *r) {
    /* The zeal is for AW, W, B, AR and R. */
    static const stall stalls[] = {
        {{0, 8, 8, 8, 8, false}, 1, 0, 1, FIXED, ALL_STROBES, false},
        {{8, 0, 8, 8, 8, false}, 1, 0, 2, FIXED, ALL_STROBES, true},
        {{8, 8, 0, 8, 8, false}, 5, 0, 1, FIXED, ALL_STROBES, true},
        {{8, 8, 8, 8, 0, false}, 0, 1, 2, FIXED, ALL_STROBES, true},
        {{8, 8, 8, 8, 0, false}, 0, 1, 2, RESERVED, ALL_STROBES, true},
        {{8, 8, 0, 8, 0, false}, 5, 5, 2, FIXED, FIRST_STROBE, true},
    };
    uint64_t longest = 0;
    rig_start_quiet(r);
    rig_set(r, REG_SCRUB_INTERVAL, 0);
    for (size_t i = 0; i < sizeof stalls / sizeof *stalls; i++) {
        const uint64_t waited = check_stall(r, &stalls[i]);
        const uint64_t least = stalls[i].busy ? SCRUBBER_WAIT : 0;
        promise(&r->pins, waited > least && waited < least + 32 + r->pins.params.read_latency,
                "the scrubber waits for an idle bus, for 1,024 clocks at most");
        longest = waited > longest ? waited : longest;
    }
    rig_read(r, 0, r->pins.params.depth);
    if (!rig_failed(r)) {
        (void)printf("stalls     the scrubber reads within %" PRIu64 " clocks\n", longest);
    }
}
