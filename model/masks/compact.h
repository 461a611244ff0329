/* The compact family. */
#ifndef RMSTUCK_MASKS_COMPACT_H
#define RMSTUCK_MASKS_COMPACT_H

#include "masks/set.h"

enum { RMS_COMPACT_MIN_STUCK = 3, RMS_COMPACT_MAX_STUCK = 5 };

static inline uint32_t rms_compact_degree(uint32_t stuck) {
    return stuck / 2;
}

rmstuck_error rms_compact_build(rms_masks *masks, rmstuck_message *message);
void rms_compact_label(const rms_masks *masks, rmstuck_label *label);
/* The lowest y that fits the longest prefix of `wants`, whose size goes to *prefix. */
uint32_t rms_compact_search(const rms_compact *compact, const rms_wants *wants, uint32_t *prefix);
void rms_compact_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask);

#endif
