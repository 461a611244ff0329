/* Adds to each codeword the mask that its stuck cells ask for. */
#ifndef RMSTUCK_KERNELS_CHOICE_H
#define RMSTUCK_KERNELS_CHOICE_H

#include "fast/choice.h"
#include "fast/kernels/solve.h"

/* All ones if the word disagrees with the entry. */
INLINE uint64_t disagreement(const uint64_t *word, rmstuck_stuck entry) {
    return 0 - ((word[entry.cell / 64] >> entry.cell % 64 ^ entry.value) & 1U);
}

/*
 * The index of the lowest compact mask that fits the longest prefix of a list, whose size goes to
 * *prefix. Each bit of a limb follows one candidate.
 */
INLINE uint32_t search_compact(const rms_fast *fast, const uint64_t *word,
                               const rmstuck_stuck *stuck, size_t count, size_t *prefix) {
    const uint64_t *at_cell = fast->candidates;
    uint32_t best = 0;
    *prefix = 0;
    for (uint32_t limb = 0; limb < fast->candidate_limbs && *prefix < count; limb++) {
        const uint64_t complement = at_cell[stuck[0].cell] ^ disagreement(word, stuck[0]);
        uint64_t fitting = UINT64_MAX;
        size_t fitted = 1;
        for (; fitted < count; fitted++) {
            const rmstuck_stuck entry = stuck[fitted];
            const uint64_t still =
                fitting & ~(at_cell[entry.cell] ^ disagreement(word, entry) ^ complement);
            if (still == 0) {
                break;
            }
            fitting = still;
        }
        if (fitted > *prefix) {
            const uint32_t lane = rms_lowest_bit(fitting);
            best = 2 * (64 * limb + lane) + (uint32_t)((complement >> lane) & 1U);
            *prefix = fitted;
        }
        at_cell += fast->length;
    }
    return best;
}

/* A prefix may have ended only because an entry contradicts an earlier one, which alone counts. */
KERNEL uint32_t search_first_entries(const rms_fast *fast, const uint64_t *word,
                                     const rmstuck_stuck *stuck, size_t count, uint32_t found) {
    rmstuck_stuck firsts[RMSTUCK_MAX_LENGTH];
    size_t prefix = 0;
    const size_t kept = rms_first_entries(stuck, count, RMSTUCK_MAX_LENGTH, firsts);
    return kept == count ? found : search_compact(fast, word, firsts, kept, &prefix);
}

/* Returns whether the word is known to agree with every entry. */
INLINE bool add_compact_mask(const rmstuck_code *code, const rmstuck_stuck *stuck, size_t count,
                             uint64_t *word) {
    const rms_fast *fast = code->fast;
    size_t prefix = 0;
    uint32_t mask = search_compact(fast, word, stuck, count, &prefix);
    if (UNLIKELY(prefix < count)) {
        mask = search_first_entries(fast, word, stuck, count, mask);
    }
    add_limbs(word, code->masks.bits + (size_t)mask * fast->limbs, fast->limbs);
    return prefix == count;
}

/* Flips the cells x with (x & care) == (cell & care), in so far as `enable` has ones. */
INLINE void add_cube(uint32_t cell, uint32_t care, uint64_t enable, uint64_t *word, size_t limbs) {
    uint64_t pattern = enable & (uint64_t)1 << (cell & care) % 64;
    UNROLLED for (uint32_t digit = 0; digit < RMS_LIMB_DIGITS; digit++) {
        pattern |= pattern << (~care & 1U << digit);
    }
    const vector lanes = load((const uint64_t[RMS_MAX_LANES]){0, 1, 2, 3});
    for (size_t at = 0; at < limbs; at += LANES) {
        const vector inside = (vector)((((lanes + at) ^ cell / 64) & care / 64) == 0);
        store_within(word + at, limbs - at,
                     load_within(word + at, limbs - at) ^ (inside & pattern));
    }
}

/*
 * The cells nearest to a stuck cell form a cube: they side with it at the highest digit in which it
 * differs from each other one. Fails, and changes nothing, if the list repeats a cell.
 */
INLINE bool add_cubes(const rms_fast *fast, const rmstuck_stuck *stuck, size_t count,
                      uint64_t *word) {
    uint32_t care[RMSTUCK_MAX_M];
    uint64_t wanted[RMSTUCK_MAX_M];
    for (size_t i = 0; i < count; i++) {
        wanted[i] = disagreement(word, stuck[i]);
        care[i] = 0;
        for (size_t other = 0; other < i; other++) {
            if (UNLIKELY(stuck[i].cell == stuck[other].cell)) {
                return false;
            }
            const uint32_t digit = 1U << rms_highest_bit(stuck[i].cell ^ stuck[other].cell);
            care[i] |= digit;
            care[other] |= digit;
        }
    }
    for (size_t i = 0; i < count; i++) {
        add_cube(stuck[i].cell, care[i], wanted[i], word, fast->limbs);
    }
    word[fast->limbs - 1] &= rms_last_limb(fast->length);
    return true;
}

INLINE bool add_recursive_mask(const rmstuck_code *code, const rmstuck_stuck *stuck, size_t count,
                               uint64_t *word) {
    const uint32_t most = code->info.stuck;
    if (add_cubes(code->fast, stuck, count < most ? count : most, word)) {
        return count <= most;
    }
    rmstuck_stuck firsts[RMSTUCK_MAX_M];
    (void)add_cubes(code->fast, firsts, rms_first_entries(stuck, count, most, firsts), word);
    return false;
}

KERNEL void add_masks(const rmstuck_code *code, size_t count, const rmstuck_stuck *stuck,
                      size_t stuck_per_word, uint64_t *words, uint32_t *unmasked) {
    for (size_t i = 0; i < count; i++, stuck += stuck_per_word, words += code->fast->limbs) {
        const bool agrees = code->masks.kind == RMSTUCK_COMPACT
                                ? add_compact_mask(code, stuck, stuck_per_word, words)
                            : code->masks.kind == RMSTUCK_LINEAR
                                ? add_linear_mask(code, stuck, stuck_per_word, words)
                                : add_recursive_mask(code, stuck, stuck_per_word, words);
        if (unmasked != NULL) {
            unmasked[i] = agrees ? 0 : rms_count_unmasked(words, stuck, stuck_per_word);
        }
    }
}

/* Masks `count` words, from word `first` of a batch. */
INLINE void mask_words(const rmstuck_code *code, size_t first, size_t count,
                       const rmstuck_stuck *stuck, size_t stuck_per_word, uint64_t *words,
                       uint32_t *unmasked) {
    if (stuck_per_word > 0) {
        add_masks(code, count, stuck + first * stuck_per_word, stuck_per_word,
                  words + first * code->fast->limbs, unmasked != NULL ? unmasked + first : NULL);
    } else if (unmasked != NULL && count == 1) {
        unmasked[first] = 0;
    } else if (unmasked != NULL) {
        memset(unmasked + first, 0, count * sizeof *unmasked);
    }
}

#endif
