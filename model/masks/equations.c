#include "masks/equations.h"

#include "bits.h"

bool rms_equations_add(rms_equations *equations, rms_key column, bool sum) {
    for (uint32_t i = RMS_KEY_BITS; i-- > 0;) {
        if (!rmstuck_bit(column.bits, i)) {
            continue;
        }
        if (!rmstuck_bit(equations->pivots.bits, i)) {
            rmstuck_flip(equations->pivots.bits, i);
            equations->row[i] = column;
            equations->sum[i] = sum;
            return true;
        }
        column = rms_key_xor(column, equations->row[i]);
        sum = sum != equations->sum[i];
    }
    return !sum;
}

/* Row i involves no bit above i, so fixing bit i leaves the rows below it satisfied. */
rms_key rms_equations_solve(const rms_equations *equations, rms_key free_bits) {
    rms_key key = free_bits;
    for (uint32_t i = 0; i < RMS_KEY_BITS; i++) {
        if (rmstuck_bit(equations->pivots.bits, i) &&
            rms_key_dot(equations->row[i], key) != equations->sum[i]) {
            rmstuck_flip(key.bits, i);
        }
    }
    return key;
}
