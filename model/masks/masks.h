/*
 * The seam between the two families. The rest of the codec sees a list of masks, a default label
 * and a way to choose a mask.
 */
#ifndef RMSTUCK_MASKS_H
#define RMSTUCK_MASKS_H

#include "rmstuck.h"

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

/* Distinct masks, cut to the length. Mask 0 is all zeros. If s > 0, complements are members. */
typedef struct rms_masks {
    uint32_t m;
    uint32_t stuck;
    uint32_t length;
    uint32_t count;
    uint64_t *bits;
    rms_compact *compact; /* NULL for a recursive set */
} rms_masks;

static inline uint64_t *rms_mask(const rms_masks *masks, uint32_t index) {
    return masks->bits + index * RMSTUCK_LIMBS(masks->length);
}

/* What the encoder asks of a mask: these bits at these distinct cells. */
typedef struct rms_wants {
    uint32_t count;
    uint16_t cell[RMSTUCK_MAX_LENGTH];
    bool bit[RMSTUCK_MAX_LENGTH];
} rms_wants;

/* For s <= 2 the compact family is the recursive one. */
bool rms_masks_are_compact(rmstuck_family family, uint32_t stuck);

/* The highest degree of a mask, as a polynomial in the cell's address. */
uint32_t rms_masks_degree(rmstuck_family family, uint32_t stuck);

/* Free `masks` even after a failure. */
rmstuck_error rms_masks_init(rms_masks *masks, rmstuck_family family, uint32_t m, uint32_t stuck,
                             uint32_t length, rmstuck_message *message);
void rms_masks_free(rms_masks *masks);
rmstuck_error rms_masks_default_label(const rms_masks *masks, rmstuck_label *label,
                                      rmstuck_message *message);
void rms_masks_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask);

/* The recursive family. Its masks ascend as strings of bits with cell 0 first. */
uint64_t rms_recursive_count(uint32_t stuck, uint32_t m);
rmstuck_error rms_recursive_build(rms_masks *masks, rmstuck_message *message);
void rms_recursive_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask);

/* The compact family. */
enum { RMS_COMPACT_MIN_STUCK = 3, RMS_COMPACT_MAX_STUCK = 5 };
rmstuck_error rms_compact_build(rms_masks *masks, rmstuck_message *message);
/* The lowest y that fits the longest prefix of `wants`, whose size goes to *prefix. */
uint32_t rms_compact_search(const rms_compact *compact, const rms_wants *wants, uint32_t *prefix);
void rms_compact_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask);

/*
 * The largest |sum over y of (-1)^(u . a[y])| of any u but 0. Gives up at the first that reaches
 * `enough`.
 */
uint32_t rms_compact_bias(const rms_compact *compact, uint32_t enough);

/* The least such sum that no longer proves that any `stuck` cells can be masked. */
uint32_t rms_compact_bias_limit(const rms_compact *compact, uint32_t stuck);

#endif
