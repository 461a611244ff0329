/*
 * Some mask fits k cells whatever the data if the masks show all 2^k patterns on them. Listed masks
 * are looked through for those. Linear masks show them all if the cells' columns in the basis are
 * independent.
 */
#include "explore/typical.h"

#include "allocate.h"

#include <stdlib.h>
#include <string.h>

/* The mean is then good to about 0.1 cells. Each trial reads every listed mask, so big sets get
 * fewer. */
enum { MOST_TRIALS = 4000, MOST_MASKS_READ = 1 << 24, SEED = 1 };

enum { LABEL_LIMBS = RMSTUCK_LIMBS(RMSTUCK_MAX_LABEL) };

typedef struct word_state {
    const rmstuck_info *info;
    size_t limbs;
    uint32_t rows;   /* the masks, or those of a linear code's basis */
    uint64_t *words; /* one for each row */
    uint32_t held;
    uint32_t cells[RMSTUCK_MAX_LENGTH];               /* all of them; the first `held` are stuck */
    bool *seen;                                       /* listed: room for a flag for each pattern */
    uint64_t reduced[RMSTUCK_MAX_LABEL][LABEL_LIMBS]; /* linear: the held cells' columns */
    uint32_t pivot[RMSTUCK_MAX_LABEL];                /* a 1 of each, which the later ones lack */
} word_state;

static bool bit_of(const word_state *w, uint32_t row, uint32_t cell) {
    return rmstuck_bit(w->words + row * w->limbs, cell);
}

static bool list_holds_next(word_state *w) {
    uint32_t missing = 2U << w->held;
    if (missing > w->rows) {
        return false;
    }
    memset(w->seen, 0, missing * sizeof *w->seen);
    for (uint32_t row = 0; row < w->rows && missing > 0; row++) {
        uint32_t pattern = 0;
        for (uint32_t i = 0; i <= w->held; i++) {
            pattern = pattern << 1 | bit_of(w, row, w->cells[i]);
        }
        missing -= !w->seen[pattern];
        w->seen[pattern] = true;
    }
    return missing == 0;
}

static bool basis_holds_next(word_state *w) {
    if (w->held == w->rows) {
        return false;
    }
    uint64_t *column = w->reduced[w->held];
    memset(column, 0, sizeof *w->reduced);
    for (uint32_t row = 0; row < w->rows; row++) {
        column[row / 64] |= (uint64_t)bit_of(w, row, w->cells[w->held]) << row % 64;
    }
    for (uint32_t i = 0; i < w->held; i++) {
        const uint64_t taken = 0 - (uint64_t)rmstuck_bit(column, w->pivot[i]);
        for (size_t limb = 0; limb < LABEL_LIMBS; limb++) {
            column[limb] ^= w->reduced[i][limb] & taken;
        }
    }
    uint32_t row = 0;
    while (row < w->rows && !rmstuck_bit(column, row)) {
        row++;
    }
    w->pivot[w->held] = row;
    return row < w->rows;
}

static uint32_t run_trial(word_state *w, uint64_t *random) {
    for (w->held = 0; w->held < w->info->length; w->held++) {
        const uint32_t pick =
            w->held + (uint32_t)(rmstuck_random(random) % (w->info->length - w->held));
        const uint32_t cell = w->cells[pick];
        w->cells[pick] = w->cells[w->held];
        w->cells[w->held] = cell;
        if (!(w->info->family == RMSTUCK_LINEAR ? basis_holds_next(w) : list_holds_next(w))) {
            break;
        }
    }
    return w->held;
}

double typical_stuck_cells(const rmstuck_code *code) {
    const rmstuck_info *info = rmstuck_get_info(code);
    const bool linear = info->family == RMSTUCK_LINEAR;
    word_state w = {.info = info,
                    .limbs = RMSTUCK_LIMBS(info->length),
                    .rows = linear ? info->label_size : info->masks};
    w.words = allocate(w.rows, w.limbs * sizeof *w.words);
    w.seen = allocate(w.rows, sizeof *w.seen);
    for (uint32_t row = 0; row < w.rows; row++) {
        (void)(linear ? rmstuck_get_basis : rmstuck_get_mask)(code, row, w.words + row * w.limbs);
    }
    for (uint32_t cell = 0; cell < info->length; cell++) {
        w.cells[cell] = cell;
    }
    uint64_t random = SEED;
    uint64_t total = 0;
    uint32_t trials = 0;
    do {
        total += run_trial(&w, &random);
    } while (++trials < MOST_TRIALS && (uint64_t)trials * w.rows < MOST_MASKS_READ);
    free(w.seen);
    free(w.words);
    return (double)total / trials;
}
