/*
 * Reed's majority-logic decoder, for every order.
 *
 * Folding a word along the variables of a monomial cancels every other monomial but its multiples.
 * Multiples are larger numbers, so in descending order they are gone already, and each of the
 * disjoint sums that the fold leaves is a vote on the coefficient. A flip spoils one vote at most.
 */
#include "reed.h"

#include "bits.h"
#include "cube.h"
#include "outer.h"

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

bool rms_outer_locate(const rms_outer *outer, const uint64_t *word, uint64_t *flips) {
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
    return count <= rms_outer_corrects(outer->m, outer->order) &&
           count == rms_weight(flips, outer->length);
}
