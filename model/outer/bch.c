/*
 * Read a cell's number as an element x of GF(2^m). The 2m + 1 checks are the sums of 1, x and x^3
 * over the cells that are set, called S0, S1 and S3. Two codewords differ in six cells or more.
 */
#include "outer/bch.h"

#include "bits.h"
#include "field.h"
#include "message.h"

#include <stdlib.h>

enum { LEAST_M = 4, LEAST_LENGTH = 11, CHECK_DEGREES = 3 };

static rmstuck_error resolve(rmstuck_params *p, uint32_t degree, rmstuck_message *message) {
    const uint32_t least_m = rms_max(LEAST_M, degree + CHECK_DEGREES);
    if (p->correct != RMSTUCK_AUTO && p->correct > RMS_BCH_CORRECTS) {
        return RMS_REFUSE(message, "the BCH code corrects 2 flips, not %u", p->correct);
    }
    if (p->m < least_m) {
        return RMS_REFUSE(message, "the BCH code with these masks needs m = %u or more, not %u",
                          least_m, p->m);
    }
    p->correct = RMSTUCK_AUTO; /* a request for fewer flips is met too */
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
    return RMS_BCH_CORRECTS;
}

static uint32_t count_checks(uint32_t m, uint32_t order, uint32_t length) {
    (void)order;
    (void)length;
    return 2 * m + 1;
}

/* On fewer cells, the checks would not be independent. */
static uint32_t least_length(uint32_t m) {
    return rms_max((1U << (m - 1)) + 1, LEAST_LENGTH);
}

static rmstuck_error prepare(rms_outer *outer, rmstuck_message *message) {
    const uint32_t least = least_length(outer->m);
    if (outer->length < least) {
        return RMS_REFUSE(message, "the BCH code for m = %u needs length %u or more, not %u%s",
                          outer->m, least, outer->length,
                          outer->m > LEAST_M ? "; take a smaller m" : "");
    }
    outer->column = calloc(1U << outer->m, sizeof *outer->column);
    if (outer->column == NULL) {
        return RMS_NO_MEMORY(message);
    }
    for (uint32_t x = 0; x < 1U << outer->m; x++) {
        outer->column[x] = 1U | x << 1 | rms_field_gold(x, 1, outer->m) << (outer->m + 1);
    }
    return RMSTUCK_SUCCESS;
}

static bool covers(const rms_outer *outer, uint32_t check, uint32_t cell) {
    return (outer->column[cell] >> check) & 1U;
}

static void syndrome(const rms_outer *outer, const uint64_t *word, uint64_t *failed) {
    failed[0] = 0;
    for (uint32_t cell = 0; cell < outer->length; cell++) {
        if (rmstuck_bit(word, cell)) {
            failed[0] ^= outer->column[cell];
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
    if (s1 < outer->length && failed == outer->column[s1]) {
        rmstuck_flip(flips, s1);
        return true;
    }
    for (uint32_t x = 0; x < outer->length; x++) {
        if ((x ^ s1) < x && failed == (outer->column[x] ^ outer->column[x ^ s1])) {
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
 * In the all-one word, each aligned block of four cells adds nothing to S0 or S1, and a value of
 * trace 0 to S3. What is left depends on the length modulo 4. If that is 0, no cell is left. If it
 * is 1 or 3, the rest acts as one cell; for 3, the missing one of the last block. In these cases
 * the guard makes S3 wrong for that number of flips. If it is 2, two neighbours are left, so S1
 * = 1. Any two flips with S1 = 1 give S3 the same trace, and the guard changes that trace.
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

const rms_outer_ops rms_bch = {resolve, check_degrees, corrects, least_length, count_checks,
                               prepare, covers,        syndrome, locate,       guard_checks};
