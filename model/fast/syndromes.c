#include "fast/syndromes.h"

#include "fast/byte_map.h"
#include "fast/memory.h"
#include "fast/roots.h"

static uint32_t position_of(const rms_fast *fast, uint32_t monomial) {
    if (rms_popcount(monomial) < 2) {
        return monomial == 0 ? 0 : 1 + rms_lowest_bit(monomial);
    }
    return rms_pair_position(rms_lowest_bit(monomial), rms_highest_bit(monomial),
                             rms_log2_up(fast->limbs));
}

/*
 * Returns the number of bits that a syndrome spans. The cube is the smallest that holds the length.
 * Its checks that the shortening dropped still count for the cells that it dropped.
 */
static uint32_t fill_syndromes(rms_fast *fast, const rms_outer *outer) {
    const uint32_t cube = 1U << rms_log2_up(outer->length);
    rms_syndrome used = {{0}};
    uint32_t width = 0;
    for (uint32_t monomial = 0; monomial < cube; monomial++) {
        if (rms_popcount(monomial) >= outer->m - outer->order) {
            continue;
        }
        const uint32_t position = position_of(fast, monomial);
        rmstuck_flip(used.bits, position);
        width = monomial < outer->length ? rms_max(width, position + 1) : width;
        for (uint32_t cell = monomial; cell < cube; cell = (cell + 1) | monomial) {
            rmstuck_flip(fast->checks.of_cell[cell].bits, position);
        }
    }
    fast->checks.used = used.bits[0];
    return width;
}

static uint32_t position_of_check(const rms_fast *fast, const rms_outer *outer, uint32_t check) {
    if (outer->kind == RMS_OUTER_REED_MULLER) {
        return position_of(fast, outer->monomial[check]);
    }
    return check <= outer->m ? check : RMS_CUBES_AT + check - outer->m - 1;
}

/* What the digits of a limb's index add to the BCH checks of a cell that lacks them. */
static uint32_t added_by(const rms_fast *fast, uint32_t limb, uint32_t cell) {
    return (uint32_t)(fast->checks.of_cell[64 * limb + cell].bits[0] ^
                      fast->checks.of_cell[cell].bits[0]);
}

/* In tables that take their input a byte at a time, makes input bit `bit` add `image`. */
static void add_to_bytes(uint32_t (*tables)[256], uint32_t bit, uint32_t image) {
    for (uint32_t value = 0; value < 256; value++) {
        tables[bit / 8][value] ^= (value >> bit % 8) & 1U ? image : 0;
    }
}

static uint32_t fill_bch_syndromes(rms_fast *fast, const rms_outer *outer) {
    const uint32_t m = outer->m;
    for (uint32_t cell = 0; cell < 1U << m; cell++) {
        const uint32_t column = outer->column[cell];
        fast->checks.of_cell[cell].bits[0] = column % (2U << m) | column >> (m + 1) << RMS_CUBES_AT;
    }
    for (uint32_t high = 0; RMS_LIMB_DIGITS + high < m; high++) {
        const uint32_t limb = 1U << high;
        /* An odd limb acts as the cell that its linear checks name; an even one has cell 0 too. */
        for (uint32_t cell = 0; cell < 64; cell++) {
            uint32_t packed = 0;
            for (uint32_t k = 0; k < RMS_LIMB_DIGITS; k++) {
                packed |= ((cell >> k) & 1U) << rms_packed_check(k);
            }
            uint32_t *added = fast->checks.with_digit[high] + packed;
            added[0] = added_by(fast, limb, cell) ^ added_by(fast, limb, 0);
            added[1] = added_by(fast, limb, cell);
        }
        for (uint32_t low = 0; low < high; low++) {
            const uint32_t pair = high * (high - 1) / 2 + low;
            add_to_bytes(fast->checks.with_pairs, pair,
                         added_by(fast, limb, 64U << low) ^ added_by(fast, limb, 0));
        }
    }
    return RMS_CUBES_AT + m;
}

static bool build_repair(rms_fast *fast, const rms_outer *outer, uint32_t width) {
    rms_checks *checks = &fast->checks;
    checks->first_repaired = outer->checks > 0 ? outer->parity[0] / 64 : fast->limbs;
    const uint32_t limbs = fast->limbs - checks->first_repaired;
    if (!rms_byte_map_init(fast, &checks->repair, width, rms_whole_vectors(fast, limbs))) {
        return false;
    }
    for (uint32_t i = 0; i < outer->checks; i++) {
        memcpy(rms_byte_map_column(&checks->repair, position_of_check(fast, outer, i)),
               rms_outer_repair(outer, i) + checks->first_repaired, limbs * sizeof(uint64_t));
    }
    rms_byte_map_complete(&checks->repair);
    return true;
}

static bool build_matrix(rms_fast *fast, const rms_outer *outer) {
    rms_byte_map *matrix = &fast->checks.matrix;
    const uint32_t cube = 1U << rms_log2_up(outer->length);
    const uint32_t width = position_of(fast, cube / 2 + cube / 4) + 1;
    if (!rms_byte_map_init(fast, matrix, width, RMS_MATRIX_LIMBS)) {
        return false;
    }
    for (uint32_t monomial = 0; monomial < cube; monomial++) {
        if (rms_popcount(monomial) == 2) {
            uint64_t *rows = rms_byte_map_column(matrix, position_of(fast, monomial));
            rmstuck_flip(rows, 16 * rms_lowest_bit(monomial) + rms_highest_bit(monomial));
            rmstuck_flip(rows, 16 * rms_highest_bit(monomial) + rms_lowest_bit(monomial));
            fast->checks.pair[position_of(fast, monomial)] = (uint16_t)monomial;
        }
    }
    rms_byte_map_complete(matrix);
    return true;
}

bool rms_checks_build(rms_fast *fast, const rmstuck_code *code) {
    const rms_outer *outer = &code->outer;
    if (fast->correct > RMS_MAX_LOCATED) {
        for (uint32_t i = 0; i < outer->checks; i++) {
            rmstuck_flip(fast->checks.monomials, outer->monomial[i]);
        }
        return true;
    }
    fast->checks.of_cell = rms_fast_allocate(fast, 1U << outer->m, sizeof(rms_syndrome));
    if (fast->checks.of_cell == NULL) {
        return false;
    }
    const bool is_bch = outer->kind == RMS_OUTER_BCH;
    const uint32_t width = is_bch ? fill_bch_syndromes(fast, outer) : fill_syndromes(fast, outer);
    for (uint32_t cell = 0; cell < rms_min(outer->length, 64); cell++) {
        add_to_bytes(fast->checks.in_limb, cell, (uint32_t)fast->checks.of_cell[cell].bits[0]);
    }
    return build_repair(fast, outer, width) && (!is_bch || rms_roots_build(fast, outer->m)) &&
           (fast->correct < RMS_MAX_LOCATED || build_matrix(fast, outer));
}
