/* The paper's Theorems 1, 4 and 5. */
#include "bits.h"
#include "labels/algorithm3.h"
#include "masks/recursive.h"
#include "message.h"

static uint64_t theorem1(uint32_t stuck, uint32_t m) {
    uint64_t bound = (uint64_t)1 << stuck;
    for (uint32_t i = 1; i < stuck; i++) {
        bound *= m;
    }
    return bound;
}

static uint64_t theorem4(uint32_t stuck, uint32_t m) {
    uint64_t monomials = 0;
    for (uint32_t monomial = 0; monomial < 1U << m; monomial++) {
        monomials += rms_popcount(monomial) < stuck;
    }
    return 2 * monomials;
}

/* floor(2^shift * log2(value)), by repeated squaring, since the model links no maths library. */
static uint32_t scaled_log2(uint64_t value, uint32_t shift) {
    uint32_t result = rms_highest_bit(value);
    double mantissa = (double)value / (double)((uint64_t)1 << result);
    for (uint32_t i = 0; i < shift; i++) {
        mantissa *= mantissa;
        result = 2 * result + (mantissa >= 2);
        mantissa /= mantissa >= 2 ? 2 : 1;
    }
    return result;
}

rmstuck_error rmstuck_get_bounds(uint32_t stuck, uint32_t m, rmstuck_bounds *bounds,
                                 rmstuck_message *message) {
    if (stuck < 1 || stuck > m || m > RMSTUCK_MAX_M) {
        return RMS_REFUSE(message, "the bounds hold for 1 <= s <= m <= %u, not for s = %u, m = %u",
                          RMSTUCK_MAX_M, stuck, m);
    }
    const uint64_t masks = rms_recursive_count(stuck, m);
    /* The logarithm is rounded up, as in the theorem's proof and in Table I. */
    const uint32_t label_min = stuck == 1 ? 1 : (1 + rms_log2_up(m - stuck + 3)) << (stuck - 2);
    *bounds = (rmstuck_bounds){
        .masks = masks,
        .masks_min = theorem4(stuck, m),
        .masks_max = theorem1(stuck, m),
        .label_min = label_min,
        .label_max = stuck <= 2 ? label_min : scaled_log2(masks, stuck) - (1U << (stuck - 1)) + 1,
        .shortest_labels = stuck == 2 ? rms_label_count_algorithm3(m) : 0,
    };
    return RMSTUCK_SUCCESS;
}
