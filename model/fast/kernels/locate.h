/*
 * From a syndrome to the flipped cells, for t up to 3.
 *
 * The linear checks of an odd number of flips read as a cell u, the XOR of their addresses. One
 * flip is u itself. Three flips and u form a plane u + {0, p, q, p + q}, so the syndrome less that
 * of u is the matrix p q' + q p'. Where it has a 1 at (i, j), its rows i and j are two of p, q and
 * p + q. Two flips become an odd number once cell 0 is flipped as well.
 */
#ifndef RMSTUCK_KERNELS_LOCATE_H
#define RMSTUCK_KERNELS_LOCATE_H

#include "fast/kernels/syndromes.h"
#include "fast/lookup.h"

typedef struct located {
    uint32_t count; /* 0: no codeword is near enough */
    uint32_t cell[RMS_MAX_LOCATED];
} located;

INLINE rms_syndrome add_cell(const rms_fast *fast, rms_syndrome syndrome, uint32_t cell) {
    const uint64_t *bits = fast->checks.of_cell[cell].bits;
    return (rms_syndrome){{syndrome.bits[0] ^ bits[0], syndrome.bits[1] ^ bits[1]}};
}

INLINE uint32_t address_in(rms_syndrome syndrome) {
    return (uint32_t)(syndrome.bits[0] >> 1) % RMSTUCK_MAX_LENGTH;
}

INLINE uint32_t matrix_row(const uint64_t *rows, uint32_t row) {
    return (uint16_t)(rows[row / 4] >> row % 4 * 16);
}

/* The one or three flips that have this odd syndrome. */
INLINE located locate_odd(const rms_fast *fast, rms_syndrome syndrome) {
    const uint32_t u = address_in(syndrome);
    const rms_syndrome plane = add_cell(fast, syndrome, u);
    if (is_zero(plane)) {
        return (located){1, {u}};
    }
    const rms_byte_map matrix = {fast->checks.matrix.bytes, RMS_MATRIX_LIMBS,
                                 fast->checks.matrix.images};
    uint64_t rows[RMS_MATRIX_LIMBS];
    UNROLLED for (size_t at = 0; at < RMS_MATRIX_LIMBS; at += LANES) {
        store(rows + at, map_syndrome(&matrix, plane, RMS_INNER_PAIRS_AT / 8, at));
    }
    const uint32_t pair =
        fast->checks.pair[plane.bits[0] != 0 ? rms_lowest_bit(plane.bits[0])
                                             : 64 + rms_lowest_bit(plane.bits[1])];
    const uint32_t p = matrix_row(rows, rms_lowest_bit(pair));
    const uint32_t q = matrix_row(rows, rms_highest_bit(pair));
    located found = {3, {u ^ p, u ^ q, u ^ p ^ q}};
    UNROLLED for (uint32_t i = 0; i < 3; i++) {
        syndrome = add_cell(fast, syndrome, found.cell[i]);
    }
    found.count = is_zero(syndrome) ? 3 : 0;
    return found;
}

/* Flips cell 0 back. If it was not among three, there are four flips. */
INLINE located toggle_cell_zero(located odd) {
    const uint32_t *cell = odd.cell;
    if (odd.count == 1) {
        return (located){2, {cell[0], 0}};
    }
    if (odd.count == 0 || (cell[0] != 0 && cell[1] != 0 && cell[2] != 0)) {
        return (located){0};
    }
    return (located){2, {cell[0] != 0 ? cell[0] : cell[2], cell[1] != 0 ? cell[1] : cell[2]}};
}

/*
 * The BCH code. One flip is u, the cell that S1 names. Two flips are u y and u (y + 1), where
 * y^2 + y + 1 = S3 / u^3; tables of logarithms find y.
 */
INLINE located locate_by_roots(const rms_roots *roots, uint32_t length, rms_syndrome syndrome) {
    const size_t u = address_in(syndrome);
    const size_t s3 = (size_t)(syndrome.bits[0] >> RMS_CUBES_AT);
    if (syndrome.bits[0] & 1U) {
        return (located){s3 == roots->cube[u] && u < length, {(uint32_t)u}};
    }
    const size_t log_y = roots->log_root[(size_t)roots->log[s3] + roots->log_over_cube[u]];
    if (UNLIKELY(u == 0 || log_y == RMS_NO_ROOT)) {
        return (located){0};
    }
    const uint32_t cell = roots->power[roots->log[u] + log_y];
    const uint32_t other = cell ^ (uint32_t)u;
    if (UNLIKELY(cell >= length || other >= length)) {
        return (located){0};
    }
    return (located){2, {cell, other}};
}

/* The syndrome is not zero. */
INLINE located locate(const rms_fast *fast, rms_syndrome syndrome) {
    const bool odd = (syndrome.bits[0] & 1U) != 0;
    if (fast->correct == RMS_BCH_CORRECTS) {
        return locate_by_roots(fast->roots, fast->length, syndrome);
    }
    if (fast->correct < 3) {
        const uint32_t cell = address_in(syndrome);
        return (located){fast->correct == 1 && odd && cell < fast->length, {cell}};
    }
    syndrome.bits[0] |= 1U;
    located found = locate_odd(fast, syndrome);
    if (!odd) {
        found = toggle_cell_zero(found);
    }
    if (rms_max(rms_max(found.cell[0], found.cell[1]), found.cell[2]) >= fast->length) {
        found.count = 0;
    }
    return found;
}

INLINE uint32_t find_mask(const rmstuck_code *code, uint64_t key, const uint64_t *word) {
    const uint32_t *direct = code->fast->lookup.direct;
    return direct != NULL ? direct[key] : rms_lookup_search(code, key, word);
}

INLINE rmstuck_result decoded_with(uint32_t flips) {
    return (rmstuck_result){flips == 0 ? RMSTUCK_OK : RMSTUCK_CORRECTED, flips};
}

#define UNCORRECTABLE ((rmstuck_result){RMSTUCK_UNCORRECTABLE, 0})

#endif
