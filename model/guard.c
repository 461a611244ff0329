/*
 * The guard, as docs/scheme.md specifies it. Stored words depend on every choice here.
 *
 * Call the checks of the highest degree top checks. A word that fails some of them and no others
 * is a nonzero codeword of the next order, as is any set of flips that would repair it. Those have
 * t + 1 cells or more, so the word is uncorrectable. Each guard is such a word, and so is the
 * difference that one address bit makes.
 */
#include "guard.h"

#include "bits.h"
#include "message.h"
#include "outer.h"

static bool is_top(const rms_outer *outer, uint32_t check) {
    return rms_popcount(outer->monomial[check]) + 1 == outer->m - outer->order;
}

/*
 * The anchor also has to expose the all-one word, which need not be a codeword. A check without
 * address bit 0 sees only the sums of the cells 2k and 2k + 1, and in those the all-one word is
 * zero, but for the last cell of an odd length. That cell and t flips could form a codeword of the
 * next order only as a flat, whose highest failed check covers its highest cell.
 */
static bool can_anchor(const rms_outer *outer, uint32_t check) {
    const uint32_t monomial = outer->monomial[check];
    const bool covers_last = ((outer->length - 1) & monomial) == monomial;
    return is_top(outer, check) && monomial % 2 == 0 && !(outer->length % 2 == 1 && covers_last);
}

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
        if (set >> guard->free_count != 0) {
            size += 2;
            if (size > guard->free_count) {
                size = size % 2 == 1 && guard->free_count > 1 ? 2 : 1;
            }
            set = ((uint64_t)1 << size) - 1;
        }
    }
}

void rms_guard_init(rms_guard *guard, const rms_outer *outer) {
    *guard = (rms_guard){0};
    for (uint32_t check = 0; check < outer->checks; check++) {
        if (can_anchor(outer, check)) {
            guard->anchor = check;
        }
    }
    for (uint32_t check = 0; check < guard->anchor; check++) {
        if (is_top(outer, check) && guard->free_count < RMS_ADDRESS_BITS) {
            guard->free[guard->free_count++] = check;
        }
    }
    deal_sets(guard);
}

rmstuck_error rms_guard_pattern(const rms_guard *guard, const rms_outer *outer, uint32_t address,
                                uint64_t *pattern, rmstuck_message *message) {
    if (rms_outer_corrects(outer->m, outer->order) == 0) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT,
                        "the guard needs a code that corrects flips, and this one corrects none");
    }
    if (guard->free_count == 0) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT,
                        "a code of length %u has no guard; take length %u", outer->length,
                        outer->length + 1);
    }
    uint32_t failed = 0;
    for (; address != 0; address &= address - 1) {
        failed ^= guard->toggles[rms_lowest_bit(address)];
    }
    rms_copy(pattern, rms_outer_repair(outer, guard->anchor), outer->length);
    for (; failed != 0; failed &= failed - 1) {
        rms_xor(pattern, rms_outer_repair(outer, guard->free[rms_lowest_bit(failed)]),
                outer->length);
    }
    return RMSTUCK_SUCCESS;
}
