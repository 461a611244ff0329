/* The seam between the families: the codec can choose a mask, and find the one that a label names.
 */
#ifndef RMSTUCK_MASKS_H
#define RMSTUCK_MASKS_H

#include "masks/compact.h"
#include "masks/linear.h"
#include "masks/recursive.h"

const char *rms_family_name(rmstuck_family family);
/* Refuses an unknown family, and more stuck cells than the family can guarantee. */
rmstuck_error rms_family_check(rmstuck_family family, uint32_t stuck, rmstuck_message *message);

/* The set that a family builds. Compact for s <= 2, and linear for s = 0, are the recursive one. */
rmstuck_family rms_masks_kind(rmstuck_family family, uint32_t stuck);

/* The highest degree of a mask, as a polynomial in the cell's address. */
uint32_t rms_masks_degree(rmstuck_family family, uint32_t stuck);

/* Builds the masks of resolved params. Free `masks` even after a failure. */
rmstuck_error rms_masks_init(rms_masks *masks, const rmstuck_params *params,
                             rmstuck_message *message);
void rms_masks_free(rms_masks *masks);

/* Mask `index`, which is below masks->count. */
void rms_masks_get(const rms_masks *masks, uint32_t index, uint64_t *mask);
void rms_masks_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask);
/* Whether some mask reads as `word` does on the label; if so, that mask. */
bool rms_masks_named(const rms_masks *masks, const rmstuck_label *label, const uint64_t *word,
                     uint64_t *mask);
/* Whether the masks allow only one label; if so, its cells, in any order. */
bool rms_masks_own_label(const rms_masks *masks, rmstuck_label *label);

#endif
