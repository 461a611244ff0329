/* Random requests in phases, on a RAM that wears out, with stalls, injection, clears and resets. */
#include "faults/mem_time.h"
#include "mem/rig.h"

#include <inttypes.h>

typedef struct phase {
    uint32_t clocks_left;
    uint32_t offer_eighths, take_eighths, write_eighths;
    bool wears; /* the word in use changes, between two attempts too */
    bool injects;
    uint32_t flip_eighths;
    uint32_t flipped_write; /* flips hit this write of each request alone; 0: any access */
} phase;

static bool one_in(rig *r, uint32_t chances) {
    return stimulus_below(&r->source, chances) == 0;
}

/* Each hex digit of `choices` is a chance in eighths. */
static uint32_t pick_eighths(rig *r, uint32_t choices) {
    return (choices >> (4 * stimulus_below(&r->source, 8))) & 0xfU;
}

static bool happens(rig *r, uint32_t eighths) {
    return stimulus_below(&r->source, 8) < eighths;
}

static void start_phase(rig *r, phase *now) {
    now->clocks_left = 1 + stimulus_below(&r->source, 96 + 4 * r->params.read_latency);
    now->offer_eighths = pick_eighths(r, 0x88888741);
    now->take_eighths = pick_eighths(r, 0x88887410);
    now->write_eighths = pick_eighths(r, 0x88441100);
    now->wears = one_in(r, 6);
    now->flip_eighths = pick_eighths(r, 0x88410000);
    now->flipped_write = one_in(r, 2) ? 1 + stimulus_below(&r->source, 3) : 0;
    /* Release 1.0 took inject_i on another clock of a write. */
    now->injects = one_in(r, 12) && !r->board.first_release;
}

static uint32_t any_cell(rig *r) {
    uint32_t cell = 0;
    stimulus_cells(&r->source, STIMULUS_MIXED, 1, &cell);
    return cell;
}

/*
 * A word that is well past the guarantee is soon replaced, so that every degree of wear stays
 * common. Few are ruined, since a write that fails takes a hundred times as long as the others.
 */
static void wear(rig *r, uint32_t addr) {
    const rmstuck_info *info = r->source.info;
    const uint32_t stuck = cells_count(&r->ram.words[addr].stuck);
    const uint32_t held = mem_cells_held(info);
    if ((stuck > held + 1 && one_in(r, 2)) || stuck == info->length) {
        ram_renew(&r->ram, addr);
    } else if (one_in(r, 4)) {
        (void)ram_upset(&r->ram, addr, any_cell(r));
    } else {
        const uint32_t usual = held < 8 ? 1 : 1 + stimulus_below(&r->source, 1 + held / 8);
        for (uint32_t n = one_in(r, 40) ? 3 * held + 1 : usual; n > 0; n--) {
            const uint32_t cell = any_cell(r);
            ram_stick(&r->ram, addr, (rmstuck_stuck){cell, one_in(r, 2)});
        }
    }
}

/* No table, a true one as far as the slots go, one with a mistake, or nonsense. */
static void draw_known_cells(rig *r) {
    rmstuck_slots *known = &r->pins.req_stuck;
    const uint32_t slots = r->hw.params.slots;
    const uint32_t kind = stimulus_below(&r->source, 6);
    stimulus_idle_slots(&r->source, slots, known);
    if (kind == 0) {
        stimulus_slots(&r->source, slots, r->req_data.bits, known);
    } else if (kind <= 3 && r->pins.req_addr < r->params.depth) {
        const ram_word *word = &r->ram.words[r->pins.req_addr];
        for (uint32_t cell = 0, j = 0; cell < r->source.info->length && j < slots; cell++) {
            if (rmstuck_bit(word->stuck.bits, cell)) {
                known->enable |= 1U << j;
                known->slot[j++] = (rmstuck_stuck){cell, rmstuck_bit(word->cells.bits, cell)};
            }
        }
        known->slot[0].value ^= kind == 1;
    }
}

static void draw_request(rig *r, const phase *now) {
    rmstuck_mem_pins *pins = &r->pins;
    pins->handshake.in_valid = happens(r, now->offer_eighths) && !pins->handshake.reset;
    pins->req_write = happens(r, now->write_eighths);
    pins->req_verify = !one_in(r, 4);
    /* Often the address of the last request, for a read after a write. */
    if (!one_in(r, 3)) {
        const uint32_t bound = one_in(r, 4) ? 1U << r->addr_bits : r->params.depth;
        pins->req_addr = stimulus_below(&r->source, bound);
    }
    stimulus_data(&r->source, r->req_data.bits);
    draw_known_cells(r);
}

static void disturb(rig *r, const phase *now) {
    const rmstuck_info *info = r->source.info;
    const uint32_t writes = request_number(&r->board, r->board.accepted - 1)->writes;
    const bool flips = now->flipped_write == 0 || now->flipped_write == writes;
    r->ram.flip_eighths = flips ? now->flip_eighths : 0;
    if (one_in(r, 24)) {
        wear(r, stimulus_below(&r->source, r->params.depth));
    }
    if (now->wears && one_in(r, 6) && r->pins.ram_en && r->pins.ram_addr < r->params.depth) {
        wear(r, r->pins.ram_addr);
    }
    if (!now->injects || one_in(r, 16)) {
        r->inject = (cell_set){0};
    } else if (one_in(r, 8) && cells_count(&r->inject) <= info->correct) {
        rmstuck_flip(r->inject.bits, any_cell(r));
    }
}

static void print_result(const rig *r, uint64_t resets) {
    const tally *seen = &r->board.seen;
    (void)printf("RAM      %u words, read latency %u; %" PRIu64 " cells stuck, %" PRIu64
                 " reads with flips\n",
                 r->params.depth, r->params.read_latency, r->ram.stuck_cells, r->ram.flipped_reads);
    for (int write = 1; write >= 0; write--) {
        const uint64_t *of_status = write ? seen->writes : seen->reads;
        (void)printf("%s   %" PRIu64 " ok, %" PRIu64 " corrected, %" PRIu64 " failed, %" PRIu64
                     " past the depth\n",
                     write ? "writes" : "reads ", of_status[RMSTUCK_MEM_OK],
                     of_status[RMSTUCK_MEM_CORRECTED], of_status[RMSTUCK_MEM_FAILED],
                     of_status[RMSTUCK_MEM_NO_ADDRESS]);
    }
    (void)printf("port     %" PRIu64 " stalls, %" PRIu64 " resets, %" PRIu64
                 " cycles with a saturated counter\n",
                 seen->stalls, resets, seen->saturated_clocks);
}

exit_code run_random(rig *r, uint64_t cycles) {
    rmstuck_handshake *port = &r->pins.handshake;
    /* Longer searches end early, or meet a reset. */
    const uint32_t search = mem_search_clocks(r->source.info, r->source.info->label_size);
    const uint32_t sweep = search < 2048 ? search : 2048;
    const uint32_t slowest = r->hw.decoder.interval_max + 2 * sweep;
    /* Rare enough that slow words get through, and counters fill. */
    const uint32_t between_resets = 1000 + 16 * slowest;
    cycles = cycles > 0 ? cycles : 100000 + 100 * (uint64_t)slowest;
    phase now = {0};
    uint64_t resets = 0;
    while (r->bench.cycle < cycles && !rig_failed(r)) {
        if (now.clocks_left == 0) {
            start_phase(r, &now);
        }
        /* Little happens during a sweep, or no long write would ever be left in peace. */
        const bool moves = r->pins.ram_en || port->in_ready || port->out_valid || one_in(r, 16);
        now.clocks_left -= moves;
        port->reset = one_in(r, between_resets);
        resets += port->reset;
        if (!port->in_valid || port->in_ready || port->reset) {
            draw_request(r, &now);
        }
        port->out_ready = happens(r, now.take_eighths);
        r->pins.clear = moves && one_in(r, 300);
        if (moves) {
            disturb(r, &now);
        }
        rig_cycle(r);
    }
    if (rig_failed(r)) {
        return EXIT_CHECK_FAILED;
    }
    const tally *seen = &r->board.seen;
    if (seen->writes[RMSTUCK_MEM_OK] == 0 || seen->reads[RMSTUCK_MEM_OK] == 0) {
        return REFUSE("no word got through in %" PRIu64 " cycles: run more", cycles);
    }
    print_result(r, resets);
    return rig_pass(r);
}
