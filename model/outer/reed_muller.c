/*
 * Check i sums the cells x with (x & monomial[i]) == monomial[i]. The monomials are those of degree
 * below m - order; one that is not below the length has no cell left and drops out.
 */
#include "outer/reed_muller.h"

#include "bits.h"
#include "cube.h"
#include "message.h"

#include <stdlib.h>

static uint32_t check_degrees(uint32_t m, uint32_t order) {
    return m - order;
}

static uint32_t corrects(uint32_t m, uint32_t order) {
    return order < m ? (1U << (m - order - 1)) - 1 : 0;
}

static rmstuck_error resolve(rmstuck_params *p, uint32_t degree, rmstuck_message *message) {
    if (p->order != RMSTUCK_AUTO && p->correct != RMSTUCK_AUTO) {
        return RMS_REFUSE(message, "give the order or the flips to correct, not both");
    }
    if (p->order == RMSTUCK_AUTO) {
        const uint32_t correct = p->correct == RMSTUCK_AUTO ? 0 : p->correct;
        if (correct > corrects(p->m, degree)) {
            return RMS_REFUSE(message,
                              "m = %u with %u stuck cells corrects at most %u flips, not %u", p->m,
                              p->stuck, corrects(p->m, degree), correct);
        }
        p->order = p->m;
        while (corrects(p->m, p->order) < correct) {
            p->order--;
        }
        p->correct = RMSTUCK_AUTO;
    }
    if (p->order < degree || p->order > p->m) {
        return RMS_REFUSE(message,
                          "the order is %u, but must be from %u (the masks' degree) to %u (m)",
                          p->order, degree, p->m);
    }
    return RMSTUCK_SUCCESS;
}

static uint32_t least_length(uint32_t m) {
    (void)m;
    return 1;
}

static bool is_check(uint32_t m, uint32_t order, uint32_t monomial) {
    return rms_popcount(monomial) < check_degrees(m, order);
}

static uint32_t count_checks(uint32_t m, uint32_t order, uint32_t length) {
    uint32_t checks = 0;
    for (uint32_t monomial = 0; monomial < length; monomial++) {
        checks += is_check(m, order, monomial);
    }
    return checks;
}

static rmstuck_error prepare(rms_outer *outer, rmstuck_message *message) {
    outer->monomial = calloc(outer->checks + 1, sizeof *outer->monomial);
    if (outer->monomial == NULL) {
        return RMS_NO_MEMORY(message);
    }
    for (uint32_t monomial = 0, check = 0; monomial < outer->length; monomial++) {
        if (is_check(outer->m, outer->order, monomial)) {
            outer->monomial[check++] = monomial;
        }
    }
    return RMSTUCK_SUCCESS;
}

static bool covers(const rms_outer *outer, uint32_t check, uint32_t cell) {
    return (cell & outer->monomial[check]) == outer->monomial[check];
}

/* After a fold along every variable, cell x holds the sum of the cells that contain x. */
static void syndrome(const rms_outer *outer, const uint64_t *word, uint64_t *failed) {
    uint64_t sums[RMSTUCK_MAX_LIMBS] = {0};
    rms_copy(sums, word, outer->length);
    for (uint32_t variable = 0; variable < outer->m; variable++) {
        rms_fold(sums, outer->m, variable);
    }
    rms_clear(failed, outer->checks);
    for (uint32_t i = 0; i < outer->checks; i++) {
        rms_put(failed, i, rmstuck_bit(sums, outer->monomial[i]));
    }
}

/*
 * Reed's majority-logic decoder, for every order.
 *
 * Folding a word along the variables of a monomial cancels every other monomial but its multiples.
 * Multiples are larger numbers, so in descending order they are gone already, and each of the
 * disjoint sums that the fold leaves is a vote on the coefficient. A flip spoils one vote at most.
 */
static bool vote(const uint64_t *residue, uint32_t m, uint32_t monomial) {
    const uint32_t cells = 1U << m;
    uint64_t votes[RMSTUCK_MAX_LIMBS];
    uint64_t voters[RMSTUCK_MAX_LIMBS];
    rms_copy(votes, residue, cells);
    for (uint32_t variable = 0; variable < m; variable++) {
        if ((monomial >> variable) & 1U) {
            rms_fold(votes, m, variable);
        }
    }
    rms_cube_cells((rms_cube){monomial, 0}, cells, voters);
    rms_and(votes, voters, cells);
    return 2 * rms_weight(votes, cells) > cells >> rms_popcount(monomial);
}

static bool locate(const rms_outer *outer, const uint64_t *word, uint64_t *flips) {
    const uint32_t cells = 1U << outer->m;
    /* A shortened codeword is a full one whose cut cells are zero. */
    uint64_t residue[RMSTUCK_MAX_LIMBS] = {0};
    rms_copy(residue, word, outer->length);

    for (uint32_t monomial = cells; monomial-- > 0;) {
        if (rms_popcount(monomial) <= outer->order && vote(residue, outer->m, monomial)) {
            uint64_t term[RMSTUCK_MAX_LIMBS];
            rms_cube_cells((rms_cube){monomial, monomial}, cells, term);
            rms_xor(residue, term, cells);
        }
    }

    rms_copy(flips, residue, outer->length);
    const uint32_t count = rms_weight(residue, cells);
    return count <= outer->correct && count == rms_weight(flips, outer->length);
}

/*
 * Call the checks of the highest degree top checks. A word that fails some of them and no others
 * is a nonzero codeword of the next order, as is any set of flips that would repair it. Those have
 * t + 1 cells or more, so the word is uncorrectable.
 */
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

static void guard_checks(const rms_outer *outer, rms_guard_checks *checks) {
    for (uint32_t check = 0; check < outer->checks; check++) {
        if (can_anchor(outer, check)) {
            checks->anchor = check;
        }
    }
    for (uint32_t check = 0; check < checks->anchor; check++) {
        if (is_top(outer, check) && checks->free_count < RMS_ADDRESS_BITS) {
            checks->free[checks->free_count++] = check;
        }
    }
}

const rms_outer_ops rms_reed_muller = {resolve,      check_degrees, corrects, least_length,
                                       count_checks, prepare,       covers,   syndrome,
                                       locate,       guard_checks};
