/* Finds the linear mask that a list of stuck cells asks for, by elimination on vectors of rows. */
#ifndef RMSTUCK_KERNELS_SOLVE_H
#define RMSTUCK_KERNELS_SOLVE_H

#include "fast/kernels/syndromes.h"
#include "reference.h"

/* Writes the equation of each cell's first entry, in ascending order of cells. Returns how many. */
INLINE size_t list_equations(const rms_fast *fast, const rmstuck_stuck *stuck, size_t count,
                             const uint64_t *word, uint64_t *rows) {
    uint64_t listed[RMSTUCK_MAX_LIMBS];
    bool value[RMSTUCK_MAX_LENGTH];
    rms_clear(listed, fast->length);
    for (size_t i = count; i-- > 0;) {
        listed[stuck[i].cell / 64] |= (uint64_t)1 << stuck[i].cell % 64;
        value[stuck[i].cell] = stuck[i].value;
    }
    /* A cell's row is the number of listed cells below it. A walk over the bits would branch. */
    uint32_t below[RMSTUCK_MAX_LIMBS];
    uint32_t size = 0;
    for (size_t limb = 0; limb < fast->limbs; limb++) {
        below[limb] = size;
        size += rms_popcount(listed[limb]);
    }
    for (size_t i = 0; i < count; i++) {
        const uint32_t cell = stuck[i].cell;
        const uint64_t lower = listed[cell / 64] & (((uint64_t)1 << cell % 64) - 1);
        rows[below[cell / 64] + rms_popcount(lower)] =
            fast->basis.equation[cell] | (rmstuck_bit(word, cell) != value[cell]);
    }
    store(rows + size, (vector){0});
    return size;
}

/*
 * Each row in turn clears its highest bit, the pivot, from the later rows. A row that is left with
 * its right-hand side alone contradicts earlier ones, and is passed over. The pivots then follow in
 * reverse order. Bit 0 of the solution is the constant 1, which brings in the right-hand sides.
 */
INLINE uint64_t solve_rows(uint64_t *rows, size_t size, bool *consistent) {
    uint64_t kept[RMS_ROW_KEY_BITS];
    size_t rank = 0;
    for (size_t i = 0; i < size; i++) {
        const uint64_t row = rows[i];
        if (UNLIKELY(row <= 1)) {
            *consistent = *consistent && row == 0;
            continue;
        }
        kept[rank++] = row;
        const uint32_t pivot = rms_highest_bit(row);
        for (size_t at = (i + 1) / LANES * LANES; at < size; at += LANES) {
            const vector others = load(rows + at);
            store(rows + at, others ^ (row & (0 - (others >> pivot & 1U))));
        }
    }
    uint64_t solution = 1;
    while (rank-- > 0) {
        solution |= (uint64_t)rms_parity(kept[rank] & solution) << rms_highest_bit(kept[rank]);
    }
    return solution >> 1;
}

KERNEL void add_mask_of_long_key(const rmstuck_code *code, const rmstuck_stuck *stuck, size_t count,
                                 uint64_t *word) {
    rms_wants wants;
    uint64_t mask[RMSTUCK_MAX_LIMBS];
    rms_reference_wants(word, stuck, count, &wants);
    rms_masks_choose(&code->masks, &wants, mask);
    add_limbs(word, mask, code->fast->limbs);
}

/* Returns whether the word is known to agree with every entry. */
KERNEL bool add_linear_mask(const rmstuck_code *code, const rmstuck_stuck *stuck, size_t count,
                            uint64_t *word) {
    const rms_fast *fast = code->fast;
    if (UNLIKELY(code->label.size > RMS_ROW_KEY_BITS)) {
        add_mask_of_long_key(code, stuck, count, word);
        return false;
    }
    _Alignas(vector) uint64_t rows[RMSTUCK_MAX_LENGTH + LANES];
    const size_t size = list_equations(fast, stuck, count, word, rows);
    bool agrees = size == count;
    const rms_syndrome key = {{solve_rows(rows, size, &agrees), 0}};
    add_images(fast->basis.mask, 1, &key, fast->limbs, fast->limbs, word);
    return agrees;
}

#endif
