/*
 * The tables of the tuned path.
 *
 * The .c files of this folder build them, once for each code. kernels/ holds the loops that read
 * them, which portable.c and avx2.c compile once for each instruction set.
 */
#ifndef RMSTUCK_FAST_H
#define RMSTUCK_FAST_H

#include "bits.h"
#include "code.h"
#include "outer/bch.h"

enum {
    RMS_MAX_LANES = 4,   /* limbs in a vector */
    RMS_LIMB_DIGITS = 6, /* address bits that pick a cell inside its limb */
    RMS_MAX_LOCATED = 3  /* flips that a syndrome locates; more are left to Reed's decoder */
};

/* ---- byte_map.c: a linear map over GF(2), as one table for each input byte ------------------ */

typedef struct rms_byte_map {
    uint32_t bytes; /* of the input */
    uint32_t limbs; /* of the output */
    uint64_t *images;
} rms_byte_map;

static inline uint64_t *rms_byte_map_image(const rms_byte_map *map, size_t byte, size_t value) {
    return map->images + (byte * 256 + value) * map->limbs;
}

/* ---- moves.c: between data bits and data cells ---------------------------------------------- */

/* Lane i of the vector at limb `to` takes bits of source limbs from + i and from + i + 1. */
typedef struct rms_join {
    int32_t from;
    uint32_t to;
    bool first; /* no earlier join writes this vector */
    uint64_t down[RMS_MAX_LANES], keep_down[RMS_MAX_LANES];
    uint64_t up[RMS_MAX_LANES], keep_up[RMS_MAX_LANES];
} rms_join;

typedef struct rms_joins {
    uint32_t count;
    rms_join *join;
} rms_joins;

/* Closes the gaps between the data cells of each limb: step k moves some of them down by 2^k. */
typedef struct rms_squeeze {
    uint32_t steps;
    uint64_t cells[RMS_MAX_LANES];
    uint64_t landing[RMS_LIMB_DIGITS][RMS_MAX_LANES];
} rms_squeeze;

typedef struct rms_moves {
    rms_squeeze *squeeze; /* for each vector of a word */
    rms_joins gather;     /* from squeezed limbs to data */
    rms_joins scatter;    /* and back */
} rms_moves;

/* ---- syndromes.c: the checks of degree 2 at most -------------------------------------------- */

/*
 * Bit 0 is the parity and the next 12 are the linear checks, so that one flip reads as its address.
 * The products follow: of two digits inside the limb, of one inside and one outside, of two
 * outside. The BCH code has the bits of x^3 in their place.
 */
typedef struct rms_syndrome {
    uint64_t bits[2];
} rms_syndrome;

enum {
    RMS_INNER_PAIRS_AT = 1 + RMSTUCK_MAX_M,
    RMS_CUBES_AT = RMS_INNER_PAIRS_AT,
    RMS_MIXED_PAIRS_AT = RMS_INNER_PAIRS_AT + RMS_LIMB_DIGITS * (RMS_LIMB_DIGITS - 1) / 2,
    RMS_MATRIX_LIMBS = 4 /* a row of 16 bits for each address digit */
};

/* The position of the product of digits low < high, in a word with `outer` digits of limb index. */
static inline uint32_t rms_pair_position(uint32_t low, uint32_t high, uint32_t outer) {
    if (high < RMS_LIMB_DIGITS) {
        return RMS_INNER_PAIRS_AT + high * (high - 1) / 2 + low;
    }
    high -= RMS_LIMB_DIGITS;
    if (low < RMS_LIMB_DIGITS) {
        return RMS_MIXED_PAIRS_AT + RMS_LIMB_DIGITS * high + low;
    }
    return RMS_MIXED_PAIRS_AT + RMS_LIMB_DIGITS * outer + high * (high - 1) / 2 + low -
           RMS_LIMB_DIGITS;
}

/* What a flip of one cell changes, beside the syndrome. */
typedef struct rms_cell {
    uint64_t key; /* of the label */
    uint32_t data_limb;
    uint8_t data_shift;
    bool is_data;
} rms_cell;

static inline uint64_t rms_cell_data(const rms_cell *cell) {
    return (uint64_t)cell->is_data << cell->data_shift;
}

/* Where the kernels put linear check k of a limb, beside its parity in bit 0, to index a table. */
static inline uint32_t rms_packed_check(uint32_t k) {
    return k < 4 ? 1U << k : k == 4 ? 5 : 3;
}

enum { RMS_PACKED_CHECKS = 0x140 };

typedef struct rms_checks {
    rms_syndrome *of_cell;    /* for all 2^m cells: a syndrome may point past the length */
    uint32_t in_limb[8][256]; /* the syndrome of each byte of limb 0 */
    uint64_t used;            /* the bits of a syndrome's first limb that are checks */
    uint32_t first_repaired;  /* the lowest limb with a parity cell */
    rms_byte_map repair;      /* from a syndrome to the parity cells that clear it */
    rms_byte_map matrix;      /* from a syndrome to its products, as a symmetric matrix */
    uint16_t pair[128];       /* the monomial of each product in a syndrome */
    uint64_t monomials[RMSTUCK_MAX_LIMBS]; /* bit x: monomial x is a check */
    uint32_t with_digit[RMS_LIMB_DIGITS]
                       [RMS_PACKED_CHECKS]; /* BCH: what a digit of the limb's index adds */
    uint32_t with_pairs[2][256]; /* BCH: what pairs of them add beyond that; a bit for each pair */
} rms_checks;

/* ---- roots.c: logarithms in the BCH code's field --------------------------------------------- */

enum { RMS_NO_ROOT = UINT16_MAX };

/*
 * A table that takes a logarithm holds two periods, so that a sum of two needs no reduction. The
 * logarithm of 0 is two periods, and leads into a third.
 */
typedef struct rms_roots {
    uint16_t cube[RMSTUCK_MAX_LENGTH];
    uint16_t log[RMSTUCK_MAX_LENGTH];
    uint16_t log_over_cube[RMSTUCK_MAX_LENGTH]; /* of 1 / x^3 */
    uint16_t power[2 * RMSTUCK_MAX_LENGTH];
    uint16_t log_root[3 * RMSTUCK_MAX_LENGTH]; /* from log(y^2 + y + 1) to log y, or NO_ROOT */
} rms_roots;

/* ---- lookup.c: from a label to its mask ----------------------------------------------------- */

#define RMS_NO_MASK UINT32_MAX

typedef struct rms_slot {
    uint64_t key;
    uint32_t mask;
    bool taken;
} rms_slot;

/* A key is the label's bits; of a label of more than 64 cells, a linear hash of them. */
typedef struct rms_lookup {
    rms_byte_map keys;                /* from the bytes of a word that hold label cells */
    uint16_t byte[RMSTUCK_MAX_LABEL]; /* where each of those lies in memory */
    uint32_t *direct;                 /* for a short label, the mask of each key */
    rms_slot *slots;                  /* else an open hash table */
    uint32_t slot_bits;
    uint64_t *data_masks; /* each mask's data cells */
} rms_lookup;

static inline uint64_t rms_lookup_key(const rms_lookup *lookup, const uint64_t *word) {
    const unsigned char *bytes = (const unsigned char *)word;
    const uint64_t *images = lookup->keys.images;
    uint64_t key = 0;
    for (size_t i = 0; i < lookup->keys.bytes; i += 4, images += 1024) {
        const uint16_t *at = lookup->byte + i;
        key ^= images[bytes[at[0]]] ^ (images + 256)[bytes[at[1]]] ^ (images + 512)[bytes[at[2]]] ^
               (images + 768)[bytes[at[3]]];
    }
    return key;
}

/* ---- basis.c: a linear set of masks --------------------------------------------------------- */

/* An equation is a limb: the right-hand side in bit 0, and the key's bits above it. */
enum { RMS_ROW_KEY_BITS = 63 };

typedef struct rms_basis {
    uint64_t *equation;  /* of each cell */
    rms_byte_map mask;   /* from a key to its mask */
    rms_byte_map unmask; /* from the label's bits to the data cells of its mask */
} rms_basis;

/* ---- best.c: the masks, transposed ----------------------------------------------------------- */

/* Masks pair up with their complements. The table holds, of each pair, the one with cell 0 clear.
 */
typedef struct rms_pairs {
    uint32_t limbs;    /* for each cell, in whole vectors */
    uint64_t *at_cell; /* bit p of [cell]: the mask of pair p at that cell */
} rms_pairs;

/* Past the last pair, that one repeats. */
static inline uint32_t rms_pair_mask(const rms_masks *masks, uint32_t pair) {
    return rms_min(pair, masks->count / 2 - 1) << (masks->kind == RMSTUCK_COMPACT);
}

/* The first complement among the pairs first + i, for the bits i of `set`. */
static inline uint32_t rms_first_complement(const rms_masks *masks, uint32_t first, uint64_t set) {
    if (masks->kind == RMSTUCK_COMPACT) {
        return rms_pair_mask(masks, first + rms_lowest_bit(set)) + 1;
    }
    /* Recursive masks ascend, so their complements descend. */
    return masks->count - 1 - rms_pair_mask(masks, first + rms_highest_bit(set));
}

/* ---- narrow.c: codes that fit two limbs, which tables alone encode and decode ---------------- */

enum { RMS_NARROW_KEY_AT = RMS_MIXED_PAIRS_AT + RMS_LIMB_DIGITS };

typedef struct rms_narrow {
    rms_byte_map encode; /* from data to its codeword */
    rms_byte_map decode; /* from a word to its data cells, and its syndrome below its key */
} rms_narrow;

/* ---- The whole ------------------------------------------------------------------------------ */

/* The kernels for one instruction set. */
typedef struct rms_kernels {
    uint32_t lanes;
    rms_codec narrow;
    rms_codec wide;
    void (*gather)(const rms_fast *fast, size_t count, const uint64_t *words, uint64_t *data);
} rms_kernels;

struct rms_fast {
    const rms_kernels *kernels;
    uint32_t limbs; /* of a word */
    uint32_t data_limbs;
    uint32_t length;
    uint32_t correct;
    rms_cell *cells;
    uint64_t *candidates; /* compact: bit y % 64 of [y / 64][cell] is mask (y, 0) at that cell */
    uint32_t candidate_limbs;
    rms_roots *roots;
    rms_basis basis;
    rms_pairs pairs;
    rms_narrow narrow;
    rms_moves moves;
    rms_lookup lookup;
    rms_checks checks;
    void *allocations; /* a list */
};

static inline uint32_t rms_whole_vectors(const rms_fast *fast, uint32_t limbs) {
    const uint32_t lanes = fast->kernels->lanes;
    return (limbs + lanes - 1) / lanes * lanes;
}

#endif
