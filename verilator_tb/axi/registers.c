/* Each register, against the datasheet. */
#include "axi/wear.h"
#include "axi/workloads.h"

#include <stdio.h>

static void check_first_values(rig *r) {
    const axi_params *params = &r->pins.params;
    const rmstuck_info *info = r->pins.source.info;
    const uint32_t values[REG_END / 4] = {
        [REG_ID / 4] = 0x524d5301,
        [REG_WIDTHS / 4] = info->length << 16 | info->data_bits,
        [REG_CODE / 4] = params->counter_bits << 25 | (uint32_t)params->guard << 24 |
                         info->stuck << 16 | info->correct,
        [REG_DEPTH / 4] = params->depth,
        [REG_CONTROL / 4] = CONTROL_VERIFY | (params->scrub_interval > 0 ? CONTROL_SCRUB : 0),
        [REG_SCRUB_INTERVAL / 4] = params->scrub_interval,
    };
    rig_reset(r, 0);
    for (register_offset offset = REG_ID; offset < lite_end(&r->pins); offset += 4) {
        const uint32_t value = rig_get(r, offset);
        const uint32_t moving = offset == REG_SCRUB_ADDR ? UINT32_MAX
                                : offset == REG_EVENTS   ? EVENT_SCRUB_PASS
                                : offset == REG_STATUS   ? STATUS_ZEROING
                                : offset == REG_SHUTDOWN ? SHUTDOWN_SAFE
                                                         : 0;
        promise(&r->pins, (value & ~moving) == values[offset / 4], "registers start as stated");
    }
    rig_reset(r, 0);
    const bool zeroing = rig_get(r, REG_STATUS) == STATUS_ZEROING;
    promise(&r->pins, r->in_service || zeroing, "STATUS tells of the zeroing");
    rig_read(r, 0, params->depth);
    rig_expect(r, REG_STATUS, 0, "STATUS tells of the zeroing's end");
}

static void check_strobes(rig *r, register_offset offset, uint32_t writable) {
    uint32_t value = rig_get(r, offset);
    const uint32_t first = value;
    for (uint32_t strobes = 0; strobes < 16; strobes++) {
        const uint32_t data = ~value ^ (one_in(&r->pins, 2) ? below(&r->pins, UINT32_MAX) : 0);
        for (uint32_t byte = 0; byte < 4; byte++) {
            const uint32_t bits = (strobes >> byte & 1U) * 0xffU << 8 * byte;
            value ^= (value ^ data) & bits & writable;
        }
        rig_put(r, offset | below(&r->pins, 4), data, strobes);
        rig_put(r, offset | 128U << below(&r->pins, 5), ~value, 0xf);
        rig_expect(r, offset, value, "a register takes the bytes written to it, and no others");
    }
    rig_set(r, offset, first);
}

static void check_settings(rig *r) {
    const uint32_t words = (uint32_t)(UINT64_C(1) << r->pins.ports[RAM_ADDR]->width);
    check_strobes(r, REG_ID, 0);
    check_strobes(r, REG_SCRUB_INTERVAL, 0xffff);
    check_strobes(r, REG_IRQ_ENABLE, ALL_EVENTS);
    check_strobes(r, REG_INJECT, INJECT_ONE | INJECT_TOO_MANY);
    check_strobes(r, REG_INJECT_ADDR, address_of(r, words - 1));
    check_strobes(r, REG_CONTROL, CONTROL_SCRUB | (r->pins.params.wears ? 0 : CONTROL_VERIFY));
    rig_set(r, REG_EVENTS, ALL_EVENTS);
}

/* In the first clock of the last register write's response. Release 1.1 took a clock longer. */
static bool irq_after_write(const rig *r) {
    return r->pins.params.current ? r->lite.irq_at_response : pin_get(&r->pins, IRQ) != 0;
}

/* Just this event stands. It raises the interrupt only while enabled, and is then cleared. */
static void check_interrupt(rig *r, uint32_t event) {
    pins *p = &r->pins;
    rig_set(r, REG_IRQ_ENABLE, ALL_EVENTS & ~event);
    rig_set(r, REG_EVENTS, ALL_EVENTS & ~event & ~(uint32_t)EVENT_SCRUB_PASS);
    rig_expect(r, REG_EVENTS, event, "an event stands until its own bit is cleared");
    promise(p, pin_get(p, IRQ) == 0, "a masked event raises no interrupt");
    rig_set(r, REG_IRQ_ENABLE, event);
    promise(p, irq_after_write(r), "an enabled event raises the interrupt");
    rig_set(r, REG_IRQ_ENABLE, 0);
    promise(p, !irq_after_write(r), "masking its event ends the interrupt by the response");
    rig_set(r, REG_IRQ_ENABLE, event);
    rig_set(r, REG_EVENTS, event);
    promise(p, !irq_after_write(r), "clearing its event ends the interrupt by the response");
}

static void check_counter(rig *r, register_offset offset, uint64_t events) {
    rig_expect(r, offset, rig_saturated(r, events), "a counter counts its events, and saturates");
    rig_set(r, offset, UINT32_MAX);
    rig_expect(r, offset, 0, "a write clears a counter");
}

/* Byte writes and the scrubber must not meet the flips, or they would store them. */
static void check_injection(rig *r, uint32_t word) {
    enum { READS = 40 };
    const uint32_t depth = r->pins.params.depth;
    rig_set(r, REG_INJECT_ADDR, address_of(r, word));
    rig_set(r, REG_INJECT, INJECT_ONE);
    rig_write(r, word, 1, FIRST_STROBE);
    rig_expect(r, REG_EVENTS, 0, "injection spares writes");
    rig_read(r, 0, depth);
    rig_set(r, REG_INJECT_ADDR, 0);
    for (uint32_t i = 0; i < READS; i++) {
        rig_read(r, 0, 1);
    }
    rig_set(r, REG_INJECT, 0);
    rig_read(r, 0, depth);
    rig_expect(r, REG_CORRECTED_ADDR, address_of(r, word),
               "CORRECTED_ADDR keeps the first address");
    check_counter(r, REG_CORRECTED, 1 + READS);
    check_interrupt(r, EVENT_CORRECTED);
    if (r->pins.source.info->detect > r->pins.source.info->correct) {
        r->board.jammed = 0;
        rig_set(r, REG_INJECT, INJECT_TOO_MANY);
        rig_read(r, 0, depth);
        rig_set(r, REG_INJECT, 0);
        r->board.jammed = depth;
        check_counter(r, REG_UNCORRECTABLE, 1);
        check_interrupt(r, EVENT_UNCORRECTABLE);
    }
}

/* Each failure is in the middle of a burst, where the depth allows. */
static void check_failures(rig *r, uint32_t word) {
    const uint32_t beats = word + 1 < r->pins.params.depth ? 3 : 2;
    wear_surely(r, word, LOSE);
    rig_read(r, word - 1, beats);
    wear_surely(r, word - 1, LOSE);
    rig_read(r, word - 1, 1);
    rig_expect(r, REG_FAILED_ADDR, address_of(r, word), "FAILED_ADDR keeps the first address");
    check_counter(r, REG_UNCORRECTABLE, 2);
    check_interrupt(r, EVENT_UNCORRECTABLE);

    rig_write(r, word - 1, 1, ALL_STROBES);
    if (r->pins.word_bytes > 1) {
        rig_write(r, word - 1, beats, FIRST_STROBE);
        rig_expect(r, REG_FAILED_ADDR, address_of(r, word),
                   "FAILED_ADDR names a refused byte write");
        rig_expect(r, REG_EVENTS, EVENT_UNCORRECTABLE, "a refused byte write is one event");
        check_interrupt(r, EVENT_UNCORRECTABLE);
    }
    rig_write(r, word, 1, ALL_STROBES);
    if (!r->freezes) {
        return;
    }
    wear_surely(r, word, KILL);
    rig_write(r, word - 1, beats, ALL_STROBES);
    rig_expect(r, REG_FAILED_ADDR, address_of(r, word), "FAILED_ADDR names a failed write");
    check_counter(r, REG_FAILED_WRITES, 1);
    check_interrupt(r, EVENT_FAILED_WRITE);
}

static void check_guard(rig *r) {
    const uint32_t length = r->pins.source.info->length;
    rig_start_quiet(r);
    scoreboard_lose(&r->board, 0, false, r->bus.reading.addressed);
    for (uint32_t ones = 0; ones < 2; ones++) {
        stimulus_fill(ones, length, r->ram.words[0].cells.bits);
        rig_read(r, 0, 1);
    }
    r->ram.words[0].cells = r->ram.words[1].cells;
    rig_read(r, 0, 1);
}

/* Requests follow each other without a wait for the response, at the edge of the map too. */
static void check_port(rig *r) {
    enum { REPEATS = 7 };
    lite_manager *lite = &r->lite;
    for (uint32_t round = 0; round < 9; round++) {
        lite->eager = round == 0;
        lite->wary = round > 4;
        const uint32_t offset = lite_end(&r->pins) - 4 + round % 2 * 4;
        lite_write(lite, offset, 0, 0);
        lite_read(lite, offset);
        for (uint32_t i = 0; i < REPEATS; i++) {
            lite_repeat_write(lite);
            lite_repeat_read(lite);
        }
        const uint64_t start = r->pins.bench.cycle;
        rig_drain(r);
        promise(&r->pins, !lite->eager || r->pins.bench.cycle - start == 2 * REPEATS + 3,
                "a register is written and one is read every second clock");
    }
    lite->wary = false;
}

/* A reset must undo this. */
static void dirty_the_settings(rig *r) {
    rig_set(r, REG_IRQ_ENABLE, ALL_EVENTS);
    rig_set(r, REG_INJECT_ADDR, UINT32_MAX);
    rig_set(r, REG_INJECT, UINT32_MAX);
    rig_set(r, REG_SCRUB_INTERVAL, UINT32_MAX);
    rig_set(r, REG_CONTROL, CONTROL_SCRUB);
}

void check_registers(rig *r) {
    const rmstuck_info *info = r->pins.source.info;
    const uint32_t word = r->pins.params.depth / 2;
    check_first_values(r);
    rig_start_quiet(r);
    check_port(r);
    check_settings(r);
    manager_read(&r->bus, (burst){.beats = 1, .kind = RESERVED});
    rig_drain(r);
    check_interrupt(r, EVENT_BAD_ADDRESS);
    manager_write(&r->bus, (burst){.beats = 1, .kind = RESERVED}, ALL_STROBES);
    rig_drain(r);
    check_interrupt(r, EVENT_BAD_ADDRESS);
    if (info->correct > 0) {
        check_injection(r, word);
    }
    if (info->detect > info->correct) {
        check_failures(r, word);
    }
    dirty_the_settings(r);
    check_first_values(r);
    if (r->pins.params.guard) {
        check_guard(r);
    }
    if (!rig_failed(r)) {
        (void)printf("registers  all %u are as the datasheet says\n", lite_end(&r->pins) / 4);
    }
}
