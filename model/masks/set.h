/* A set of masks, as the families build it. */
#ifndef RMSTUCK_MASKS_SET_H
#define RMSTUCK_MASKS_SET_H

#include "masks/equations.h"

/*
 * A compact set: mask (y, c), at index 2y + c, reads c + a[y] . h[x] at cell x.
 * h[0] = a[0] = 0, each bit of h and of a has degree 2 at most, and the low q bits of a[y] are y.
 * h[pivot[j]] has bit j alone, so a mask reads c at cell 0 and c + y_j at pivot[j]: the label.
 */
typedef struct rms_compact {
    uint32_t rank; /* D, the bits in h and in a */
    uint32_t q;
    uint32_t pivot[2 * RMSTUCK_MAX_M];
    uint32_t h[RMSTUCK_MAX_LENGTH]; /* for all 2^m cells */
    uint32_t a[RMSTUCK_MAX_LENGTH]; /* for all 2^q values of y */
} rms_compact;

/*
 * A linear set: the mask with a given key reads key . column[x] at cell x, and is the XOR of the
 * basis masks that the key selects. As a polynomial, basis mask j has the monomial label[j], no
 * lower one and no other of the label. So it is 0 below cell label[j], and basis 0 is all ones.
 */
typedef struct rms_linear_set {
    uint32_t size;
    uint32_t label[RMS_KEY_BITS];       /* ascending */
    rms_key column[RMSTUCK_MAX_LENGTH]; /* for all 2^m cells */
    uint64_t basis[RMS_KEY_BITS][RMSTUCK_MAX_LIMBS];
} rms_linear_set;

/* Distinct masks, cut to the length. Mask 0 is all zeros. If s > 0, complements are members. */
typedef struct rms_masks {
    rmstuck_family kind; /* see rms_masks_kind() */
    uint32_t m;
    uint32_t stuck;
    uint32_t length;
    uint32_t key_bits;      /* the label size that was asked of a linear set */
    uint32_t count;         /* 0 if there are more than RMSTUCK_MAX_MASKS */
    uint64_t *bits;         /* the list of masks; a linear set has none */
    rms_compact *compact;   /* of a compact set */
    rms_linear_set *linear; /* of a linear set */
} rms_masks;

static inline bool rms_masks_are_listed(const rms_masks *masks) {
    return masks->bits != NULL;
}

static inline uint64_t *rms_mask(const rms_masks *masks, uint32_t index) {
    return masks->bits + index * RMSTUCK_LIMBS(masks->length);
}

/* What the encoder asks of a mask: these bits at these distinct cells. */
typedef struct rms_wants {
    uint32_t count;
    uint16_t cell[RMSTUCK_MAX_LENGTH];
    bool bit[RMSTUCK_MAX_LENGTH];
} rms_wants;

#endif
