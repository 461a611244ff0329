/*
 * Linear equations over GF(2) on the key of a linear mask, solved by elimination. The rows form a
 * triangle: row i, once it is in use, has its highest bit at i.
 */
#ifndef RMSTUCK_MASKS_EQUATIONS_H
#define RMSTUCK_MASKS_EQUATIONS_H

#include "rmstuck.h"

/* The dimension of RM(2,m) at the largest m. */
enum { RMS_KEY_BITS = 1 + RMSTUCK_MAX_M * (RMSTUCK_MAX_M + 1) / 2 };

typedef struct rms_key {
    uint64_t bits[RMSTUCK_LIMBS(RMS_KEY_BITS)];
} rms_key;

static inline rms_key rms_key_xor(rms_key a, rms_key b) {
    return (rms_key){{a.bits[0] ^ b.bits[0], a.bits[1] ^ b.bits[1]}};
}

/* The parity of the bits that both have. */
static inline bool rms_key_dot(rms_key a, rms_key b) {
    return __builtin_parityll((a.bits[0] & b.bits[0]) ^ (a.bits[1] & b.bits[1])) != 0;
}

/* All zeros is the empty system. */
typedef struct rms_equations {
    rms_key pivots; /* the rows in use */
    rms_key row[RMS_KEY_BITS];
    bool sum[RMS_KEY_BITS];
} rms_equations;

/* Demands that column . key = sum. Returns false, and drops it, if earlier ones forbid that. */
bool rms_equations_add(rms_equations *equations, rms_key column, bool sum);
/* The solution that equals `free_bits` at every bit that is no pivot. */
rms_key rms_equations_solve(const rms_equations *equations, rms_key free_bits);

#endif
