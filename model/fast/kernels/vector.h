/* Vectors of limbs, in the extension that GCC and Clang share. */
#ifndef RMSTUCK_KERNELS_VECTOR_H
#define RMSTUCK_KERNELS_VECTOR_H

#include "fast/fast.h"

/*
 * Always inlined and unrolled, so that constant arguments shape the code. Not so under a sanitizer,
 * where all those copies take minutes to compile.
 */
#ifdef RMS_SANITIZED
#define INLINE static inline TARGET
#define UNROLLED
#else
#define INLINE static inline __attribute__((always_inline)) TARGET
#define UNROLLED _Pragma("GCC unroll 64")
#endif
#define KERNEL static __attribute__((noinline)) TARGET
#define UNLIKELY(condition) __builtin_expect((condition), 0)

/* Words go through each stage this many at a time. */
enum { BLOCK = 32 };

typedef uint64_t vector __attribute__((vector_size(8 * LANES)));
typedef uint64_t limb_pair __attribute__((vector_size(16)));

INLINE vector load(const uint64_t *limbs) {
    vector value;
    memcpy(&value, limbs, sizeof value);
    return value;
}

INLINE void store(uint64_t *limbs, vector value) {
    memcpy(limbs, &value, sizeof value);
}

/* These two touch no more than `room` limbs, which is one or more. */
INLINE vector load_within(const uint64_t *limbs, size_t room) {
    if (room >= LANES) {
        return load(limbs);
    }
#if LANES == 4
    if (room > 1) {
        return (vector){limbs[0], limbs[1], limbs[room - 1]};
    }
#endif
    return (vector){limbs[0]};
}

INLINE void store_within(uint64_t *limbs, size_t room, vector value) {
    if (room >= LANES) {
        store(limbs, value);
        return;
    }
    UNROLLED for (size_t lane = 0; lane < LANES - 1; lane++) {
        if (lane == 0 || lane < room) {
            limbs[lane] = value[lane];
        }
    }
}

INLINE void add_limbs(uint64_t *to, const uint64_t *from, size_t limbs) {
    size_t at = 0;
    for (; at + LANES <= limbs; at += LANES) {
        store(to + at, load(to + at) ^ load(from + at));
    }
    for (; at < limbs; at++) {
        to[at] ^= from[at];
    }
}

INLINE uint64_t all_if(bool condition) {
    return 0 - (uint64_t)condition;
}

INLINE size_t byte_at(uint64_t limb, size_t byte) {
    return (uint8_t)(limb >> 8 * byte);
}

#endif
