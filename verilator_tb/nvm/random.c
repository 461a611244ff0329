/*
 * Random traffic, in spells of a few requests. Each spell draws its own RAM and its own faults, and
 * many have just one kind of fault, since the strongest promises hold only then.
 */
#include "nvm/workloads.h"

#include <inttypes.h>
#include <stdio.h>

enum { SPELL_REQUESTS = 12, RESET_WITHIN = 100 };

typedef struct spell {
    uint32_t gaps, waits, writes; /* in eighths: no request, no rsp_ready_i, a write */
    uint64_t end;                 /* the number of the request after its last */
} spell;

static uint32_t below(nvm_rig *r, uint32_t bound) {
    return stimulus_below(&r->source, bound);
}

/* Mostly 0, and else from 1 to `most`. */
static uint32_t now_and_then(nvm_rig *r, uint32_t odds, uint32_t most) {
    return below(r, odds) == 0 ? 1 + below(r, most) : 0;
}

static spell draw_spell(nvm_rig *r) {
    ram_temper *temper = &r->ram.temper;
    temper->stalls = now_and_then(r, 2, 6);
    temper->least_latency = 1 + now_and_then(r, 3, 3);
    temper->more_latency = now_and_then(r, 3, 6);
    temper->deaths = now_and_then(r, 5, 8);
    temper->misses = now_and_then(r, 4, 8);
    temper->whole_words = below(r, 2) == 0;
    r->ram.cells.flip_eighths = now_and_then(r, 5, 4);
    spell s = {.end = r->board.taken + SPELL_REQUESTS};
    s.gaps = now_and_then(r, 2, 5);
    s.waits = now_and_then(r, 2, 6);
    s.writes = 1 + below(r, 7);
    return s;
}

/* Around what the code guarantees, around what it can hold at all, or nearly the whole word. */
static uint32_t draw_stuck_count(nvm_rig *r) {
    const rmstuck_info *info = r->source.info;
    const uint32_t kind = below(r, 16);
    const uint32_t most =
        kind < 6 ? info->stuck + info->correct : info->label_size + 3 * info->correct + 3;
    const uint32_t count = below(r, (most < info->length ? most : info->length) + 1);
    if (kind == 15) {
        return info->length - count % (2 * info->correct + 3);
    }
    return kind == 14 ? below(r, info->length) : count;
}

/* Replaces the word by another, or flips some of its cells. */
static void disturb_word(nvm_rig *r, uint32_t addr) {
    const rmstuck_info *info = r->source.info;
    faulty_ram *ram = &r->ram.cells;
    const bool renews = below(r, 3) != 0;
    const uint32_t count = renews ? draw_stuck_count(r) : 1 + below(r, info->correct + 1);
    uint32_t cells[RMSTUCK_MAX_LENGTH];
    stimulus_cells(&r->source, (stimulus_place)below(r, STIMULUS_PLACES), count, cells);
    if (renews) {
        cell_set word = {0};
        cell_set guard = {0};
        (below(r, 4) == 0 ? stimulus_received : stimulus_stored_any)(&r->source, word.bits);
        if (r->params.guard) {
            (void)rmstuck_get_guard(r->source.code, addr, guard.bits, NULL);
        }
        ram_renew(ram, addr);
        ram->words[addr].cells = cells_differing(&word, &guard);
    }
    for (uint32_t i = 0; i < count; i++) {
        if (renews) {
            ram_stick(
                ram, addr,
                (rmstuck_stuck){cells[i], rmstuck_bit(ram->words[addr].cells.bits, cells[i])});
        } else {
            (void)ram_upset(ram, addr, cells[i]);
        }
    }
}

/* No cell, the stuck ones, some of those, or a list that is wrong. */
static void draw_list(nvm_rig *r, const ram_word *word) {
    const uint32_t length = r->source.info->length;
    const uint32_t kind = below(r, 8);
    cell_set some = {0};
    stimulus_bits(&r->source, length, some.bits);
    r->req_stuck = kind < 3 ? (cell_set){0} : word->stuck;
    for (size_t i = 0; kind == 5 && i < RMSTUCK_LIMBS(length); i++) {
        r->req_stuck.bits[i] &= some.bits[i];
    }
    if (kind == 6) {
        stimulus_flips(&r->source, STIMULUS_MIXED, 1 + below(r, 2), r->req_stuck.bits);
    } else if (kind == 7) {
        r->req_stuck = some;
    }
}

/* Any data, or the word's own with up to one bit changed. */
static void draw_data(nvm_rig *r, const ram_word *word) {
    const uint32_t kind = below(r, 6);
    if (kind > 1) {
        stimulus_data(&r->source, r->req_data.bits);
        return;
    }
    cell_set guard = {0};
    if (r->params.guard) {
        (void)rmstuck_get_guard(r->source.code, r->pins.req_addr, guard.bits, NULL);
    }
    const cell_set cells = cells_differing(&word->cells, &guard);
    (void)rmstuck_decode(r->source.code, cells.bits, r->req_data.bits);
    if (kind == 1) {
        rmstuck_flip(r->req_data.bits, below(r, r->source.info->data_bits));
    }
}

/* The inputs are drawn in full even where they should not matter. */
static void draw_request(nvm_rig *r, const spell *s) {
    rmstuck_nvm_pins *pins = &r->pins;
    const uint32_t bytes = (r->source.info->data_bits + 7) / 8;
    const uint32_t anywhere = (uint32_t)rmstuck_random(&r->source.state) >> (32 - r->addr_bits);
    pins->handshake.in_valid = below(r, 8) >= s->gaps;
    pins->req_write = below(r, 8) < s->writes;
    pins->req_addr =
        below(r, 4) == 0 ? anywhere : below(r, r->params.depth < 8 ? r->params.depth : 8);
    const uint32_t addr = pins->req_addr % r->params.depth;
    const bool open = r->board.answered < r->board.taken;
    const request_record *newest = &r->board.records[(r->board.taken - 1) % r->params.max_reads];
    if (pins->handshake.in_valid && !(open && newest->addr == addr) && below(r, 2) == 0) {
        disturb_word(r, addr);
    }
    draw_data(r, &r->ram.cells.words[addr]);
    draw_list(r, &r->ram.cells.words[addr]);
    const uint32_t kind = below(r, 8);
    stimulus_fill(true, bytes, r->req_be.bits);
    if (kind == 0) {
        rmstuck_flip(r->req_be.bits, below(r, bytes));
    } else if (kind == 1) {
        stimulus_bits(&r->source, bytes, r->req_be.bits);
    } else if (kind == 2) {
        stimulus_fill(false, bytes, r->req_be.bits);
    }
}

static void report(const nvm_rig *r, uint64_t resets) {
    const uint64_t *reads = r->board.responses[0];
    const uint64_t *writes = r->board.responses[1];
    const promise_tally *tally = &r->board.promises.tally;
    (void)printf("reads by status: %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64
                 "; writes by status: %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64
                 "; resets: %" PRIu64 "\n",
                 reads[0], reads[1], reads[2], reads[3], writes[0], writes[1], writes[2], writes[3],
                 resets);
    (void)printf("writes of data already there: %" PRIu64 "; of some bytes: %" PRIu64
                 "; of bytes into a lost word: %" PRIu64 "\n",
                 tally->unchanged, tally->merged, tally->refused);
    (void)printf("writes over stuck cells that were unknown: %" PRIu64 "; all listed: %" PRIu64
                 "; listed wrongly: %" PRIu64 "\n",
                 tally->best, tally->listed, tally->misled);
    (void)printf("writes while cells failed once: %" PRIu64 "; while cells died: %" PRIu64
                 "; that failed and read as status 2: %" PRIu64 "\n",
                 tally->missed, tally->dying, tally->spoiled);
    (void)printf("writes saved by the fallback: %" PRIu64 "\n", tally->rescued);
}

void nvm_run_random(nvm_rig *r, uint64_t cycles) {
    const rmstuck_info *info = r->source.info;
    const uint64_t search = info->masks > 0 && info->masks < 256 ? info->masks : 256;
    const uint64_t end = r->bench.cycle + (cycles > 0 ? cycles : 40000 + 1000 * search);
    rmstuck_handshake *handshake = &r->pins.handshake;
    uint64_t resets = 0;
    uint64_t next_reset = 0;
    spell s = {0};
    while (r->bench.cycle < end && !nvm_rig_failed(r)) {
        if (r->board.taken >= s.end) {
            s = draw_spell(r);
            next_reset = below(r, 4) == 0 ? r->bench.cycle + below(r, RESET_WITHIN) : next_reset;
        }
        if (!handshake->in_valid || handshake->in_ready || handshake->reset) {
            draw_request(r, &s);
        }
        handshake->out_ready = below(r, 8) >= s.waits;
        handshake->reset = r->bench.cycle == next_reset || (handshake->reset && below(r, 2) == 0);
        resets += r->bench.cycle == next_reset;
        nvm_rig_cycle(r);
    }
    if (!nvm_rig_failed(r)) {
        report(r, resets);
    }
}
