#include "gentle/sweep.h"

#include "bits.h"
#include "labels/check.h"

#include <stdlib.h>

/*
 * Where the ROM's entry `entry` comes in the sweep. Neighbours in a recursive set differ in few
 * cells, so the bits of their numbers are reversed to spread them out.
 */
static uint32_t pair_of(const rms_sweep *sweep, const rms_masks *masks, uint32_t entry) {
    if (masks->kind == RMSTUCK_COMPACT) {
        return entry;
    }
    uint32_t reversed = 0;
    for (uint32_t i = 0; i + 1 < sweep->bits; i++) {
        reversed = reversed << 1 | ((entry >> i) & 1U);
    }
    return reversed;
}

static bool is_complemented(const rmstuck_label *label, const uint64_t *mask) {
    return label->size > 0 && rmstuck_bit(mask, label->cells[0]);
}

bool rms_sweep_init(rms_sweep *sweep, const rms_masks *masks, const rmstuck_label *label) {
    *sweep = (rms_sweep){0};
    if (!rms_masks_are_listed(masks)) {
        return true;
    }
    sweep->bits = rms_max(rms_log2_up(masks->count), 1);
    const size_t pairs = (size_t)1 << (sweep->bits - 1);
    sweep->number = malloc(pairs * sizeof *sweep->number);
    if (sweep->number == NULL) {
        return false;
    }
    for (size_t pair = 0; pair < pairs; pair++) {
        sweep->number[pair] = RMS_NO_MASK;
    }
    for (uint32_t number = 0, entry = 0; number < masks->count; number++) {
        if (!is_complemented(label, rms_mask(masks, number))) {
            sweep->number[pair_of(sweep, masks, entry++)] = number;
        }
    }
    return true;
}

void rms_sweep_free(rms_sweep *sweep) {
    free(sweep->number);
}

void rms_sweep_mask(const rms_sweep *sweep, const rms_masks *masks, uint32_t index,
                    uint64_t *mask) {
    const uint64_t *even =
        rms_mask(masks, rms_sweep_has(sweep, index) ? sweep->number[index / 2] : 0);
    const uint64_t complement = index % 2 == 1 && masks->count > 1 ? UINT64_MAX : 0;
    const size_t limbs = RMSTUCK_LIMBS(masks->length);
    for (size_t i = 0; i < limbs; i++) {
        mask[i] =
            (even[i] ^ complement) & (i + 1 < limbs ? UINT64_MAX : rms_last_limb(masks->length));
    }
}

uint32_t rms_sweep_find(const rms_sweep *sweep, const rms_masks *masks, const rmstuck_label *label,
                        const uint64_t *word) {
    const bool complemented = is_complemented(label, word);
    uint32_t pair = 0;
    if (masks->kind == RMSTUCK_COMPACT) {
        for (uint32_t j = 0; j < masks->compact->q; j++) {
            pair |= (uint32_t)(rmstuck_bit(word, masks->compact->pivot[j]) != complemented) << j;
        }
        return 2 * pair + complemented;
    }
    uint64_t even[RMSTUCK_MAX_LIMBS];
    rms_sweep_mask(sweep, masks, complemented, even);
    rms_xor(even, word, masks->length);
    while (!rms_sweep_has(sweep, 2 * pair) ||
           !rms_label_agrees(label, rms_mask(masks, sweep->number[pair]), even)) {
        pair++;
    }
    return 2 * pair + complemented;
}
