/* The seam between the two families: the codec sees a list of masks and a way to choose one. */
#ifndef RMSTUCK_MASKS_H
#define RMSTUCK_MASKS_H

#include "masks/compact.h"
#include "masks/recursive.h"

/* For s <= 2 the compact family is the recursive one. */
bool rms_masks_are_compact(rmstuck_family family, uint32_t stuck);

/* The highest degree of a mask, as a polynomial in the cell's address. */
uint32_t rms_masks_degree(rmstuck_family family, uint32_t stuck);

/* Free `masks` even after a failure. */
rmstuck_error rms_masks_init(rms_masks *masks, rmstuck_family family, uint32_t m, uint32_t stuck,
                             uint32_t length, rmstuck_message *message);
void rms_masks_free(rms_masks *masks);
void rms_masks_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask);

#endif
