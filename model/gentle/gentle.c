/* The gentle write's choice of a word. rmstuck.h states the rule, and rtl/nvm/ follows it. */
#include "gentle/gentle.h"

#include "bits.h"
#include "gentle/sweep.h"
#include "masks/linear.h"
#include "outer.h"

/* Fewer `wrong` cells is better, and then fewer `changes`. */
typedef struct cost {
    uint32_t wrong; /* stuck cells that a mask would change, counted up to t + 1 */
    uint32_t changes;
} cost;

typedef struct searcher {
    const rmstuck_code *code;
    const uint64_t *stuck;
    uint32_t fits_left; /* masks with no wrong cell that may still be tried */
    cost best;
    rms_gentle *choice;
} searcher;

static cost cost_of(const searcher *s, const uint64_t *mask) {
    const rmstuck_info *info = &s->code->info;
    cost total = {0, 0};
    for (size_t i = 0; i < RMSTUCK_LIMBS(info->length); i++) {
        const uint64_t change = mask[i] ^ s->choice->ideal[i];
        total.changes += rms_popcount(change);
        total.wrong += s->stuck[i] != 0 ? rms_popcount(change & s->stuck[i]) : 0;
    }
    total.wrong = rms_min(total.wrong, info->correct + 1);
    return total;
}

/* Keeps the mask if it is better than all before it. Returns false if it ends the search. */
static bool try_mask(searcher *s, const uint64_t *mask) {
    const uint32_t length = s->code->info.length;
    const cost own = cost_of(s, mask);
    if (own.wrong != s->best.wrong ? own.wrong < s->best.wrong : own.changes < s->best.changes) {
        s->best = own;
        rms_copy(s->choice->change, mask, length);
        rms_xor(s->choice->change, s->choice->ideal, length);
    }
    return own.wrong > 0 || (--s->fits_left > 0 && own.changes > length / 4);
}

/*
 * Masks are tried by their offset from the present one, a difference of indices or of keys. Offsets
 * count from 0 in the bits of `variable`, except that 1, the complement, comes last. Returns false
 * after the last.
 */
static bool next_offset(uint32_t *offset, uint32_t variable) {
    if (*offset == 1) {
        return false;
    }
    const uint32_t next = ((rms_max(*offset, 1) | ~variable) + 1) & variable;
    *offset = next != 0 ? next : variable & 1U;
    return *offset != 0;
}

static void try_listed_masks(searcher *s, const uint64_t *present) {
    const rms_masks *masks = &s->code->masks;
    const rms_sweep *sweep = &s->code->sweep;
    const uint32_t start = rms_sweep_find(sweep, masks, &s->code->label, present);
    const uint32_t variable = rms_sweep_variable(sweep, masks);
    uint64_t mask[RMSTUCK_MAX_LIMBS];
    uint32_t offset = 0;
    do {
        s->choice->steps++;
        if (rms_sweep_has(sweep, start ^ offset)) {
            rms_sweep_mask(sweep, masks, start ^ offset, mask);
            if (!try_mask(s, mask)) {
                return;
            }
        }
    } while (next_offset(&offset, variable));
}

/*
 * Every solution leaves the same cells wrong, so each counts towards the limit, whether it fits or
 * not. The coefficients that vary are those of the lowest 32 that the stuck cells leave free.
 */
static void try_linear_masks(searcher *s, const uint64_t *present) {
    const rms_masks *masks = &s->code->masks;
    rms_equations equations = {0};
    for (uint32_t cell = 0; cell < masks->length; cell++) {
        if (rmstuck_bit(s->stuck, cell)) {
            (void)rms_equations_add(&equations, masks->linear->column[cell],
                                    rmstuck_bit(s->choice->ideal, cell));
        }
    }
    const rms_key start = rms_linear_key(masks, present);
    const uint32_t lowest = UINT32_MAX >> (32 - rms_min(masks->linear->size, 32));
    const uint32_t variable = lowest & ~(uint32_t)equations.pivots.bits[0];
    const uint32_t limit = s->fits_left;
    uint64_t mask[RMSTUCK_MAX_LIMBS];
    uint32_t offset = 0;
    do {
        s->choice->steps++;
        const rms_key free_bits = rms_key_xor(start, (rms_key){{offset}});
        rms_linear_mask(masks, rms_equations_solve(&equations, free_bits), mask);
    } while (try_mask(s, mask) && s->choice->steps < limit && next_offset(&offset, variable));
}

/* A word whose label names the mask that decoding removes: zero if the word is uncorrectable. */
static void correct(const rmstuck_code *code, const uint64_t *word, uint64_t *corrected) {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    const rmstuck_status status = rmstuck_decode(code, word, data).status;
    rms_clear(corrected, code->info.length);
    if (status == RMSTUCK_CORRECTED) {
        (void)rms_outer_locate(&code->outer, word, corrected);
    }
    if (status != RMSTUCK_UNCORRECTABLE) {
        rms_xor(corrected, word, code->info.length);
    }
}

void rms_gentle_choose(const rmstuck_code *code, const uint64_t *old_word, const uint64_t *data,
                       const uint64_t *stuck, uint32_t search, rms_gentle *choice) {
    (void)rmstuck_encode(code, data, NULL, 0, choice->ideal, NULL);
    rms_xor(choice->ideal, old_word, code->info.length);
    choice->steps = 0;

    uint64_t present[RMSTUCK_MAX_LIMBS];
    correct(code, old_word, present);
    searcher s = {code, stuck, search, {UINT32_MAX, UINT32_MAX}, choice};
    if (rms_masks_are_listed(&code->masks)) {
        try_listed_masks(&s, present);
    } else {
        try_linear_masks(&s, present);
    }
}

rmstuck_error rmstuck_encode_gentle(const rmstuck_code *code, const uint64_t *old_word,
                                    const uint64_t *data, const uint64_t *stuck, uint32_t search,
                                    uint64_t *word, uint32_t *unmasked) {
    if (search == 0) {
        return RMSTUCK_ERROR_ARGUMENT;
    }
    const uint32_t length = code->info.length;
    uint64_t cells[RMSTUCK_MAX_LIMBS];
    rms_clear(cells, length);
    if (stuck != NULL) {
        rms_copy(cells, stuck, length);
    }
    rms_copy(word, old_word, length);
    rms_gentle choice;
    rms_gentle_choose(code, word, data, cells, search, &choice);
    rms_xor(word, choice.change, length);
    if (unmasked != NULL) {
        rms_and(cells, choice.change, length);
        *unmasked = rms_weight(cells, length);
    }
    return RMSTUCK_SUCCESS;
}
