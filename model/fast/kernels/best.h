/*
 * The best mask. Each bit of a vector follows one pair of a mask and its complement, and counts the
 * cells that the mask gets wrong. The complement gets the others wrong, so the lowest and the
 * highest count name the two contenders.
 */
#ifndef RMSTUCK_KERNELS_BEST_H
#define RMSTUCK_KERNELS_BEST_H

#include "fast/kernels/choice.h"

enum { CELLS_A_TURN = 4, MAX_COUNT_DIGITS = RMSTUCK_MAX_M + 1 };

/* The distinct cells that are listed with one value, padded to whole turns. */
typedef struct demands {
    uint32_t count;
    uint32_t row[RMSTUCK_MAX_LENGTH + CELLS_A_TURN];    /* where the cell starts in the table */
    uint64_t wanted[RMSTUCK_MAX_LENGTH + CELLS_A_TURN]; /* the mask's bit, in every position */
} demands;

/* Returns the number of cells that are listed with both values. */
INLINE uint32_t list_demands(const rms_fast *fast, const uint64_t *codeword,
                             const rmstuck_stuck *stuck, size_t stuck_count, demands *list) {
    uint64_t listed[RMSTUCK_MAX_LIMBS][2];
    memset(listed, 0, fast->limbs * sizeof *listed);
    for (size_t i = 0; i < stuck_count; i++) {
        listed[stuck[i].cell / 64][stuck[i].value] |= (uint64_t)1 << stuck[i].cell % 64;
    }
    uint32_t count = 0;
    uint32_t conflicts = 0;
    for (size_t i = 0; i < stuck_count; i++) {
        const uint32_t cell = stuck[i].cell;
        uint64_t *as = listed[cell / 64];
        list->row[count] = cell * fast->pairs.limbs;
        list->wanted[count] = disagreement(codeword, stuck[i]);
        count += (uint32_t)((as[0] ^ as[1]) >> cell % 64) & 1U;
        conflicts += (uint32_t)((as[0] & as[1]) >> cell % 64) & 1U;
        as[0] &= ~((uint64_t)1 << cell % 64);
        as[1] &= ~((uint64_t)1 << cell % 64);
    }
    list->count = count;
    /* The table is zero at cell 0, so these count for nothing. */
    for (uint32_t i = count; i < count + CELLS_A_TURN; i++) {
        list->row[i] = 0;
        list->wanted[i] = 0;
    }
    return conflicts;
}

/* A full adder in each position. Returns the carry. */
INLINE vector add_two(vector *digit, vector a, vector b) {
    const vector odd = a ^ b;
    const vector carry = (a & b) | (odd & *digit);
    *digit ^= odd;
    return carry;
}

INLINE void count_wrong(const uint64_t *table, const demands *list, uint32_t digits,
                        vector *digit) {
    UNROLLED for (uint32_t d = 0; d < digits; d++) {
        digit[d] = (vector){0};
    }
    for (size_t first = 0; first < list->count; first += CELLS_A_TURN) {
        vector wrong[CELLS_A_TURN];
        UNROLLED for (size_t i = 0; i < CELLS_A_TURN; i++) {
            wrong[i] = load(table + list->row[first + i]) ^ list->wanted[first + i];
        }
        const vector two = add_two(&digit[0], wrong[0], wrong[1]);
        vector carry = add_two(&digit[1], two, add_two(&digit[0], wrong[2], wrong[3]));
        UNROLLED for (uint32_t d = 2; d < digits; d++) {
            carry = add_two(&digit[d], carry, (vector){0});
        }
    }
}

/* For each limb, its highest or its lowest count, and the positions that have it. */
typedef struct extremes {
    vector count;
    vector holders;
} extremes;

INLINE extremes find_extremes(const vector *digit, uint32_t digits, bool highest) {
    extremes found = {{0}, ~(vector){0}};
    UNROLLED for (uint32_t turn = 1; turn <= digits; turn++) {
        const vector ones = digit[digits - turn];
        const vector ahead = found.holders & (highest ? ones : ~ones);
        const vector none = (vector)(ahead == 0);
        found.holders = ahead | (found.holders & none);
        found.count += found.count - (highest ? ~none : none);
    }
    return found;
}

/* The lower rank is the better mask. */
INLINE uint64_t rank_of(uint64_t wrong, uint32_t index) {
    return wrong << 32 | index;
}

INLINE uint64_t lower(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

/* `digits` must hold the number of demands. */
INLINE uint64_t best_rank(const rmstuck_code *code, const demands *list, uint32_t digits) {
    const rms_masks *masks = &code->masks;
    const rms_pairs *pairs = &code->fast->pairs;
    uint64_t best = UINT64_MAX;
    /* No mask of a later pair has a lower index than the first of them. */
    for (uint32_t at = 0; at < pairs->limbs && best > rank_of(0, rms_pair_mask(masks, 64 * at));
         at += LANES) {
        vector digit[MAX_COUNT_DIGITS];
        count_wrong(pairs->at_cell + at, list, digits, digit);
        const extremes low = find_extremes(digit, digits, false);
        const extremes high = find_extremes(digit, digits, true);
        UNROLLED for (uint32_t lane = 0; lane < LANES; lane++) {
            const uint32_t first = 64 * (at + lane);
            const uint32_t mask = rms_pair_mask(masks, first + rms_lowest_bit(low.holders[lane]));
            const uint32_t complement = rms_first_complement(masks, first, high.holders[lane]);
            best = lower(best, lower(rank_of(low.count[lane], mask),
                                     rank_of(list->count - high.count[lane], complement)));
        }
    }
    return best;
}

KERNEL uint32_t encode_best(const rmstuck_code *code, const uint64_t *data,
                            const rmstuck_stuck *stuck, size_t stuck_count, uint64_t *word) {
    const rms_fast *fast = code->fast;
    code->codec.encode(code, 1, data, NULL, 0, word, NULL);
    if (stuck_count == 0 || code->masks.count == 1) {
        return stuck_count == 0 ? 0 : rms_count_unmasked(word, stuck, stuck_count);
    }
    demands list;
    const uint32_t conflicts = list_demands(fast, word, stuck, stuck_count, &list);
    const uint64_t best = list.count < 1U << 3   ? best_rank(code, &list, 3)
                          : list.count < 1U << 5 ? best_rank(code, &list, 5)
                                                 : best_rank(code, &list, MAX_COUNT_DIGITS);
    add_limbs(word, rms_mask(&code->masks, (uint32_t)best), fast->limbs);
    return (uint32_t)(best >> 32) + conflicts;
}

#endif
