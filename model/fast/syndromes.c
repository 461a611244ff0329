#include "fast/syndromes.h"

#include "fast/linear.h"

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
            rmstuck_flip(fast->cells[cell].syndrome.bits, position);
        }
    }
    fast->checks.used = used.bits[0];
    for (uint32_t cell = 0; cell < rms_min(outer->length, 64); cell++) {
        for (uint32_t value = 0; value < 256; value++) {
            if ((value >> cell % 8) & 1U) {
                fast->checks.in_limb[cell / 8][value] ^=
                    (uint32_t)fast->cells[cell].syndrome.bits[0];
            }
        }
    }
    return width;
}

static bool build_repair(rms_fast *fast, const rms_outer *outer, uint32_t width) {
    rms_checks *checks = &fast->checks;
    const uint32_t lanes = fast->kernels->lanes;
    checks->first_repaired = outer->checks > 0 ? outer->parity[0] / 64 : fast->limbs;
    const uint32_t limbs = fast->limbs - checks->first_repaired;
    if (!rms_linear_init(fast, &checks->repair, width, (limbs + lanes - 1) / lanes * lanes)) {
        return false;
    }
    for (uint32_t i = 0; i < outer->checks; i++) {
        memcpy(rms_linear_column(&checks->repair, position_of(fast, outer->monomial[i])),
               rms_outer_repair(outer, i) + checks->first_repaired, limbs * sizeof(uint64_t));
    }
    rms_linear_complete(&checks->repair);
    return true;
}

static bool build_matrix(rms_fast *fast, const rms_outer *outer) {
    rms_linear *matrix = &fast->checks.matrix;
    const uint32_t cube = 1U << rms_log2_up(outer->length);
    const uint32_t width = position_of(fast, cube / 2 + cube / 4) + 1;
    if (!rms_linear_init(fast, matrix, width, RMS_MATRIX_LIMBS)) {
        return false;
    }
    for (uint32_t monomial = 0; monomial < cube; monomial++) {
        if (rms_popcount(monomial) == 2) {
            uint64_t *rows = rms_linear_column(matrix, position_of(fast, monomial));
            rmstuck_flip(rows, 16 * rms_lowest_bit(monomial) + rms_highest_bit(monomial));
            rmstuck_flip(rows, 16 * rms_highest_bit(monomial) + rms_lowest_bit(monomial));
            fast->checks.pair[position_of(fast, monomial)] = (uint16_t)monomial;
        }
    }
    rms_linear_complete(matrix);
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
    const uint32_t width = fill_syndromes(fast, outer);
    return build_repair(fast, outer, width) &&
           (fast->correct < RMS_MAX_LOCATED || build_matrix(fast, outer));
}
