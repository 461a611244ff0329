/*
 * The numbering of a listed family's masks by which hardware steps through them: that of
 * NAME_mask_at. Bit 0 of an index complements the mask, and an even index has 0 in the first label
 * cell. A recursive set seldom has 2^bits masks, so some of its indices name none.
 */
#ifndef RMSTUCK_GENTLE_SWEEP_H
#define RMSTUCK_GENTLE_SWEEP_H

#include "masks/set.h"

#define RMS_NO_MASK UINT32_MAX

typedef struct rms_sweep {
    uint32_t bits;    /* of an index */
    uint32_t *number; /* at index / 2: the even index's place in the set, or RMS_NO_MASK */
} rms_sweep;

/* False if memory ran out. Masks that are not listed get an empty sweep. */
bool rms_sweep_init(rms_sweep *sweep, const rms_masks *masks, const rmstuck_label *label);
void rms_sweep_free(rms_sweep *sweep);

static inline bool rms_sweep_has(const rms_sweep *sweep, uint32_t index) {
    return sweep->number[index / 2] != RMS_NO_MASK;
}

/* The bits in which the indices of two masks can differ. */
static inline uint32_t rms_sweep_variable(const rms_sweep *sweep, const rms_masks *masks) {
    return masks->count > 1 ? (1U << sweep->bits) - 1 : 0;
}

/* An index that names no mask gives what index 0 or 1 does, as in the RTL. */
void rms_sweep_mask(const rms_sweep *sweep, const rms_masks *masks, uint32_t index, uint64_t *mask);

/* The index of the mask that reads as `word` does on the label. There must be one. */
uint32_t rms_sweep_find(const rms_sweep *sweep, const rms_masks *masks, const rmstuck_label *label,
                        const uint64_t *word);

#endif
