/* Bit vectors as arrays of limbs. */
#ifndef RMSTUCK_BITS_H
#define RMSTUCK_BITS_H

#include "rmstuck.h"

#include <string.h>

static inline uint32_t rms_popcount(uint64_t value) {
    return (uint32_t)__builtin_popcountll(value);
}

static inline bool rms_parity(uint64_t value) {
    return __builtin_parityll(value) != 0;
}

/* The lowest and highest set bit of a value that is not zero. */
static inline uint32_t rms_lowest_bit(uint64_t value) {
    return (uint32_t)__builtin_ctzll(value);
}

static inline uint32_t rms_highest_bit(uint64_t value) {
    return 63U - (uint32_t)__builtin_clzll(value);
}

/* The smallest b with 2^b >= count. */
static inline uint32_t rms_log2_up(uint64_t count) {
    return count <= 1 ? 0 : rms_highest_bit(count - 1) + 1;
}

static inline uint32_t rms_min(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static inline uint32_t rms_max(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

static inline void rms_put(uint64_t *bits, size_t index, bool value) {
    if (rmstuck_bit(bits, index) != value) {
        rmstuck_flip(bits, index);
    }
}

static inline void rms_clear(uint64_t *bits, uint32_t width) {
    memset(bits, 0, RMSTUCK_LIMBS(width) * sizeof *bits);
}

/* The bits of the last limb that lie inside `width`. */
static inline uint64_t rms_last_limb(uint32_t width) {
    return UINT64_MAX >> ((0U - width) % 64U);
}

/* Copies `width` bits, one or more, and zeroes the rest of the last limb. */
static inline void rms_copy(uint64_t *to, const uint64_t *from, uint32_t width) {
    memmove(to, from, RMSTUCK_LIMBS(width) * sizeof *to);
    to[(width - 1) / 64] &= rms_last_limb(width);
}

static inline void rms_xor(uint64_t *to, const uint64_t *from, uint32_t width) {
    for (size_t i = 0; i < RMSTUCK_LIMBS(width); i++) {
        to[i] ^= from[i];
    }
}

static inline void rms_and(uint64_t *to, const uint64_t *from, uint32_t width) {
    for (size_t i = 0; i < RMSTUCK_LIMBS(width); i++) {
        to[i] &= from[i];
    }
}

static inline uint32_t rms_weight(const uint64_t *bits, uint32_t width) {
    uint32_t weight = 0;
    for (size_t i = 0; i < RMSTUCK_LIMBS(width); i++) {
        weight += rms_popcount(bits[i]);
    }
    return weight;
}

static inline bool rms_equal(const uint64_t *a, const uint64_t *b, uint32_t width) {
    return memcmp(a, b, RMSTUCK_LIMBS(width) * sizeof *a) == 0;
}

#endif
