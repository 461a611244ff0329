#include "axi/wear.h"

void wear_freeze(rig *r, uint32_t word) {
    stimulus_fill(true, r->pins.source.info->length, r->ram.words[word].stuck.bits);
}

uint32_t wear_flips(const rig *r, uint32_t word) {
    bus_word data;
    return rig_decode(r, word, &r->ram.words[word].cells, &data).flips;
}

/* Inverts `count` cells that are not stuck, if the model then finds what is wanted. */
static bool invert(rig *r, uint32_t word, const uint32_t *cells, uint32_t count,
                   rmstuck_result wanted) {
    ram_word *target = &r->ram.words[word];
    cell_set after = target->cells;
    for (uint32_t i = 0; i < count; i++) {
        if (rmstuck_bit(target->stuck.bits, cells[i])) {
            return false;
        }
        rmstuck_flip(after.bits, cells[i]);
    }
    bus_word data;
    const rmstuck_result found = rig_decode(r, word, &after, &data);
    if (found.status != wanted.status || found.flips != wanted.flips) {
        return false;
    }
    target->cells = after;
    return true;
}

static bool add_wrong_cell(rig *r, uint32_t word, uint32_t flips, bool sticks) {
    const rmstuck_info *info = r->pins.source.info;
    ram_word *target = &r->ram.words[word];
    const uint32_t most_stuck = info->correct + (r->board.verifying ? info->stuck : 0);
    if (sticks && cells_count(&target->stuck) >= most_stuck) {
        return false;
    }
    const uint32_t cell = below(&r->pins, info->length);
    const bool wrong = invert(r, word, &cell, 1, (rmstuck_result){RMSTUCK_CORRECTED, flips + 1});
    if (sticks) {
        ram_stick(&r->ram, word, (rmstuck_stuck){cell, rmstuck_bit(target->cells.bits, cell)});
    }
    return wrong || sticks;
}

/*
 * Nothing else may be under way for the word, or the outcome would depend on the order. The
 * scrubber leaves a clean word alone.
 */
static bool lose(rig *r, uint32_t word, bool dead) {
    uint32_t cells[RMSTUCK_MAX_LENGTH];
    const uint32_t count = r->pins.source.info->correct + 1;
    if (r->board.words[word].last_write > r->bus.writing.answered) {
        return false;
    }
    stimulus_cells(&r->pins.source, STIMULUS_MIXED, count, cells);
    if (!invert(r, word, cells, count, (rmstuck_result){RMSTUCK_UNCORRECTABLE, 0})) {
        return false;
    }
    if (dead) {
        wear_freeze(r, word);
    }
    scoreboard_lose(&r->board, word, dead, r->bus.reading.addressed);
    return true;
}

bool wear_word(rig *r, uint32_t word, fault kind) {
    bus_word data;
    const rmstuck_result now = rig_decode(r, word, &r->ram.words[word].cells, &data);
    if (!r->in_service || word == r->in_write || now.status == RMSTUCK_UNCORRECTABLE) {
        return false;
    }
    if (kind == FLIP || kind == STICK) {
        return add_wrong_cell(r, word, now.flips, kind == STICK);
    }
    return now.flips == 0 && lose(r, word, kind == KILL);
}

void wear_surely(rig *r, uint32_t word, fault kind) {
    enum { TRIES = 100000 };
    const uint32_t flips = wear_flips(r, word);
    r->in_write = r->pins.params.depth;
    bool taken = false;
    for (uint32_t i = 0; i < TRIES && !taken && !rig_failed(r); i++) {
        taken = wear_word(r, word, kind) && (kind >= LOSE || wear_flips(r, word) > flips);
    }
    promise(&r->pins, taken, "a word that the memory has written can take one more fault");
}

/* The solver of linear masks is sure to leave just that cell wrong only if it is the last. */
void wear_out(rig *r, uint32_t word) {
    (void)ram_upset(&r->ram, word, r->pins.source.info->length - 1);
    wear_freeze(r, word);
}
