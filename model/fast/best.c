#include "fast/best.h"

#include "fast/memory.h"

/* Swaps the two off-diagonal quarters of ever smaller squares. */
static void transpose(uint64_t *rows) {
    uint64_t low = UINT32_MAX;
    for (uint32_t half = 32; half > 0; half /= 2, low ^= low << half) {
        for (uint32_t square = 0; square < 64; square += 2 * half) {
            for (uint32_t i = square; i < square + half; i++) {
                const uint64_t differ = (rows[i] >> half ^ rows[i + half]) & low;
                rows[i] ^= differ << half;
                rows[i + half] ^= differ;
            }
        }
    }
}

bool rms_pairs_build(rms_fast *fast, const rms_masks *masks) {
    rms_pairs *pairs = &fast->pairs;
    pairs->limbs = rms_whole_vectors(fast, (uint32_t)RMSTUCK_LIMBS(masks->count / 2));
    pairs->at_cell =
        rms_fast_allocate(fast, (size_t)masks->length * pairs->limbs, sizeof *pairs->at_cell);
    if (pairs->at_cell == NULL) {
        return false;
    }
    for (uint32_t limb = 0; limb < pairs->limbs; limb++) {
        for (uint32_t first = 0; first < masks->length; first += 64) {
            uint64_t square[64];
            for (uint32_t i = 0; i < 64; i++) {
                square[i] = rms_mask(masks, rms_pair_mask(masks, 64 * limb + i))[first / 64];
            }
            transpose(square);
            for (uint32_t cell = first; cell < rms_min(first + 64, masks->length); cell++) {
                pairs->at_cell[(size_t)cell * pairs->limbs + limb] = square[cell - first];
            }
        }
    }
    return true;
}
