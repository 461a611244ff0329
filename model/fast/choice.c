#include "fast/choice.h"

#include "fast/memory.h"

/* Bit i: whether candidate first + i has bit `digit` of a. Past 2^q the candidates repeat. */
static uint64_t digit_of_candidates(const rms_compact *compact, uint32_t first, uint32_t digit) {
    uint64_t bits = 0;
    for (uint32_t i = 0; i < 64; i++) {
        bits |= (uint64_t)((compact->a[(first + i) % (1U << compact->q)] >> digit) & 1U) << i;
    }
    return bits;
}

bool rms_choice_build(rms_fast *fast, const rms_masks *masks) {
    const rms_compact *compact = masks->compact;
    if (masks->kind != RMSTUCK_COMPACT) {
        return true;
    }
    fast->candidate_limbs = (uint32_t)RMSTUCK_LIMBS(1U << compact->q);
    fast->candidates =
        rms_fast_allocate(fast, (size_t)fast->candidate_limbs * masks->length, sizeof(uint64_t));
    if (fast->candidates == NULL) {
        return false;
    }
    for (uint32_t limb = 0; limb < fast->candidate_limbs; limb++) {
        uint64_t *at_cell = fast->candidates + (size_t)limb * masks->length;
        for (uint32_t digit = 0; digit < compact->rank; digit++) {
            const uint64_t bits = digit_of_candidates(compact, 64 * limb, digit);
            for (uint32_t cell = 0; cell < masks->length; cell++) {
                at_cell[cell] ^= (compact->h[cell] >> digit) & 1U ? bits : 0;
            }
        }
    }
    return true;
}

uint32_t rms_first_entries(const rmstuck_stuck *stuck, size_t count, uint32_t most,
                           rmstuck_stuck *kept) {
    uint64_t listed[RMSTUCK_MAX_LIMBS] = {0};
    uint32_t size = 0;
    for (size_t i = 0; i < count && size < most; i++) {
        if (!rmstuck_bit(listed, stuck[i].cell)) {
            rmstuck_flip(listed, stuck[i].cell);
            kept[size++] = stuck[i];
        }
    }
    return size;
}

uint32_t rms_count_unmasked(const uint64_t *word, const rmstuck_stuck *stuck, size_t count) {
    uint64_t counted[RMSTUCK_MAX_LIMBS] = {0};
    uint32_t unmasked = 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t cell = stuck[i].cell;
        if (rmstuck_bit(word, cell) != stuck[i].value && !rmstuck_bit(counted, cell)) {
            rmstuck_flip(counted, cell);
            unmasked++;
        }
    }
    return unmasked;
}
