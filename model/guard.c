/*
 * The guard, as docs/scheme.md specifies it. Stored words depend on every choice here.
 *
 * The outer code names checks such that a word which fails only some of those is uncorrectable.
 * Each guard is such a word, and so is the difference that one address bit makes.
 */
#include "guard.h"

#include "bits.h"
#include "message.h"
#include "outer.h"

/* The next larger number with as many bits set. */
static uint64_t next_of_weight(uint64_t set) {
    const uint64_t carried = set + ((uint64_t)1 << rms_lowest_bit(set));
    return carried | (set ^ carried) >> (rms_lowest_bit(set) + 2);
}

/*
 * Sets of odd size come first, since no two or three of them cancel; and of those the small ones,
 * which cost the fewest gates. When all sets are used, they repeat.
 */
static void deal_sets(rms_guard *guard) {
    uint32_t size = 1;
    uint64_t set = 1;
    for (uint32_t bit = 0; bit < RMS_ADDRESS_BITS; bit++) {
        guard->toggles[bit] = (uint32_t)set;
        set = next_of_weight(set);
        if (set >> guard->checks.free_count != 0) {
            size += 2;
            if (size > guard->checks.free_count) {
                size = size % 2 == 1 && guard->checks.free_count > 1 ? 2 : 1;
            }
            set = ((uint64_t)1 << size) - 1;
        }
    }
}

void rms_guard_init(rms_guard *guard, const rms_outer *outer) {
    *guard = (rms_guard){0};
    rms_outer_guard_checks(outer, &guard->checks);
    deal_sets(guard);
}

rmstuck_error rms_guard_pattern(const rms_guard *guard, const rms_outer *outer, uint32_t address,
                                uint64_t *pattern, rmstuck_message *message) {
    if (outer->correct == 0) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT,
                        "the guard needs a code that corrects flips, and this one corrects none");
    }
    if (guard->checks.free_count == 0) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT,
                        "a code of length %u has no guard; take length %u", outer->length,
                        outer->length + 1);
    }
    uint32_t failed = 0;
    for (; address != 0; address &= address - 1) {
        failed ^= guard->toggles[rms_lowest_bit(address)];
    }
    rms_clear(pattern, outer->length);
    if (!rms_parity(failed & guard->checks.with_anchor)) {
        rms_xor(pattern, rms_outer_repair(outer, guard->checks.anchor), outer->length);
    }
    for (; failed != 0; failed &= failed - 1) {
        rms_xor(pattern, rms_outer_repair(outer, guard->checks.free[rms_lowest_bit(failed)]),
                outer->length);
    }
    return RMSTUCK_SUCCESS;
}
