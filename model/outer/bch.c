/*
 * Read a cell's number as an element x of GF(2^m). The 2m + 1 checks are the sums of 1, x and x^3
 * over the cells that are set, called S0, S1 and S3. Two codewords differ in six cells or more.
 */
#include "outer/bch.h"

#include "bits.h"
#include "field.h"
#include "message.h"

enum { LEAST_M = 4, CORRECTS = 2, CHECK_DEGREES = 3 };

static rmstuck_error resolve(rmstuck_params *p, uint32_t degree, rmstuck_message *message) {
    const uint32_t least_m = rms_max(LEAST_M, degree + CHECK_DEGREES);
    if (p->correct != RMSTUCK_AUTO && p->correct > CORRECTS) {
        return RMS_REFUSE(message, "the BCH code corrects 2 flips, not %u", p->correct);
    }
    if (p->m < least_m) {
        return RMS_REFUSE(message, "the BCH code with these masks needs m = %u or more, not %u",
                          least_m, p->m);
    }
    p->correct = RMSTUCK_AUTO;
    return RMSTUCK_SUCCESS;
}

static uint32_t check_degrees(uint32_t m, uint32_t order) {
    (void)m;
    (void)order;
    return CHECK_DEGREES;
}

static uint32_t corrects(uint32_t m, uint32_t order) {
    (void)m;
    (void)order;
    return CORRECTS;
}

static uint32_t count_checks(uint32_t m, uint32_t order, uint32_t length) {
    (void)order;
    (void)length;
    return 2 * m + 1;
}

/* On half of the cells or fewer, the checks would not be independent. */
static rmstuck_error prepare(rms_outer *outer, rmstuck_message *message) {
    const uint32_t least = rms_max((1U << (outer->m - 1)) + 1, outer->checks + 1);
    if (outer->length < least) {
        return RMS_REFUSE(message, "the BCH code for m = %u needs length %u or more, not %u%s",
                          outer->m, least, outer->length,
                          outer->m > LEAST_M ? "; take a smaller m" : "");
    }
    return RMSTUCK_SUCCESS;
}

uint32_t rms_bch_column(uint32_t cell, uint32_t m) {
    return 1U | cell << 1 | rms_field_gold(cell, 1, m) << (m + 1);
}

static bool covers(const rms_outer *outer, uint32_t check, uint32_t cell) {
    return (rms_bch_column(cell, outer->m) >> check) & 1U;
}

static void syndrome(const rms_outer *outer, const uint64_t *word, uint64_t *failed) {
    failed[0] = 0;
    for (uint32_t cell = 0; cell < outer->length; cell++) {
        if (rmstuck_bit(word, cell)) {
            failed[0] ^= rms_bch_column(cell, outer->m);
        }
    }
}

/*
 * One flip must be at S1. Of two flips, one is at some x and the other at x + S1. Each guess is
 * right only if its cells exist and account for the whole syndrome.
 */
static bool locate(const rms_outer *outer, const uint64_t *word, uint64_t *flips) {
    const uint32_t m = outer->m;
    uint64_t failed = 0;
    syndrome(outer, word, &failed);
    const uint32_t s1 = (uint32_t)(failed >> 1) % (1U << m);
    rms_clear(flips, outer->length);
    if (failed == 0) {
        return true;
    }
    if (s1 < outer->length && failed == rms_bch_column(s1, m)) {
        rmstuck_flip(flips, s1);
        return true;
    }
    for (uint32_t x = 0; x < outer->length; x++) {
        if ((x ^ s1) < x && failed == (rms_bch_column(x, m) ^ rms_bch_column(x ^ s1, m))) {
            rmstuck_flip(flips, x);
            rmstuck_flip(flips, x ^ s1);
            return true;
        }
    }
    return false;
}

/*
 * A guard changes S3 alone, by a value of trace 1. With S0 = S1 = 0, no two flips explain that.
 *
 * The all-one word has the syndrome of at most two cells, 2k and 2k + 1, and perhaps of an aligned
 * block of four, which adds only a value of trace 0 to S3. With none or one such cell, the guard
 * leaves S3 wrong for that number of flips. With both, S1 = 1, and two flips with S1 = 1 always
 * have the same trace of S3, which the guard changes.
 */
static void guard_checks(const rms_outer *outer, rms_guard_checks *checks) {
    const uint32_t m = outer->m;
    uint32_t anchor = 0;
    while (!rms_field_trace(1U << anchor, m)) {
        anchor++;
    }
    checks->anchor = m + 1 + anchor;
    for (uint32_t bit = 0; bit < m; bit++) {
        if (bit != anchor) {
            checks->with_anchor |= (uint32_t)rms_field_trace(1U << bit, m) << checks->free_count;
            checks->free[checks->free_count++] = m + 1 + bit;
        }
    }
}

const rms_outer_ops rms_bch = {resolve, check_degrees, corrects, count_checks, prepare,
                               covers,  syndrome,      locate,   guard_checks};
