/*
 * The bias of a compact set, exactly: the Walsh-Hadamard transform of the set's indicator.
 *
 * The low q bits of a[y] are y, so the transform of size 2^D splits into one of size 2^q for each
 * value of the other bits of u. That needs no large table and can stop early.
 */
#include "masks/bias.h"

#include "bits.h"

#include <stdlib.h>

/* Transforms of neighbouring u run side by side, so that the compiler can use vector registers. */
enum { BATCH = 8 };
typedef int16_t batch[BATCH];

static void butterfly(int16_t *restrict low, int16_t *restrict high) {
    for (uint32_t i = 0; i < BATCH; i++) {
        const int16_t sum = (int16_t)(low[i] + high[i]);
        high[i] = (int16_t)(low[i] - high[i]);
        low[i] = sum;
    }
}

static void transform(batch *sums, uint32_t size) {
    for (uint32_t half = 1; half < size; half *= 2) {
        for (uint32_t block = 0; block < size; block += 2 * half) {
            for (uint32_t y = block; y < block + half; y++) {
                butterfly(sums[y], sums[y + half]);
            }
        }
    }
}

static uint32_t largest_magnitude(batch *sums, uint32_t size) {
    batch peak = {0};
    for (uint32_t y = 0; y < size; y++) {
        for (uint32_t i = 0; i < BATCH; i++) {
            const int16_t magnitude = (int16_t)abs(sums[y][i]);
            peak[i] = (int16_t)(magnitude > peak[i] ? magnitude : peak[i]);
        }
    }
    uint32_t largest = 0;
    for (uint32_t i = 0; i < BATCH; i++) {
        largest = rms_max(largest, (uint32_t)peak[i]);
    }
    return largest;
}

/* Row v holds (-1)^(i . v) for each i of a batch, and row BATCH + v the opposite. */
static void fill_signs(batch *signs) {
    for (uint32_t row = 0; row < 2 * BATCH; row++) {
        for (uint32_t i = 0; i < BATCH; i++) {
            signs[row][i] = rms_parity(row & (BATCH | i)) ? -1 : 1;
        }
    }
}

uint32_t rms_compact_bias(const rms_compact *compact, uint32_t enough) {
    const uint32_t size = 1U << compact->q;
    const uint32_t uppers = 1U << (compact->rank - compact->q);
    batch signs[2 * BATCH];
    batch sums[RMSTUCK_MAX_LENGTH];
    uint32_t largest = 0;
    fill_signs(signs);
    for (uint32_t first = 0; first < uppers && largest < enough; first += BATCH) {
        for (uint32_t y = 0; y < size; y++) {
            const uint32_t upper = compact->a[y] >> compact->q;
            memcpy(sums[y], signs[BATCH * rms_parity(first & upper) + upper % BATCH],
                   sizeof(batch));
        }
        transform(sums, size);
        /* u = 0 does not count. Where a batch has more places than there are u, the u repeat. */
        for (uint32_t i = 0; first == 0 && i < BATCH; i += uppers) {
            sums[0][i] = 0;
        }
        largest = rms_max(largest, largest_magnitude(sums, size));
    }
    return largest;
}

uint32_t rms_compact_bias_limit(const rms_compact *compact, uint32_t stuck) {
    const uint32_t forms = (1U << (stuck - 1)) - 1;
    return ((1U << compact->q) + forms - 1) / forms;
}
