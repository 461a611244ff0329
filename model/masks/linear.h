/* The linear family. */
#ifndef RMSTUCK_MASKS_LINEAR_H
#define RMSTUCK_MASKS_LINEAR_H

#include "masks/set.h"

enum { RMS_LINEAR_MAX_STUCK = 7 };

/* The degree that masks need to guarantee `stuck` cells. */
static inline uint32_t rms_linear_degree(uint32_t stuck) {
    return stuck < 4 ? stuck / 2 : 2;
}

/* The shortest label that guarantees `stuck` cells, and the longest with masks of this degree. */
uint32_t rms_linear_shortest(uint32_t m, uint32_t length, uint32_t stuck);
uint32_t rms_linear_longest(uint32_t m, uint32_t length, uint32_t degree);

/* Takes the first masks->key_bits functions, and sets masks->stuck to what they guarantee. */
rmstuck_error rms_linear_build(rms_masks *masks, rmstuck_message *message);
void rms_linear_label(const rms_masks *masks, rmstuck_label *label);

static inline const uint64_t *rms_linear_basis(const rms_masks *masks, uint32_t j) {
    return masks->linear->basis[j];
}

void rms_linear_mask(const rms_masks *masks, rms_key key, uint64_t *mask);
/* The key of the mask that reads as `word` does on the label. */
rms_key rms_linear_key(const rms_masks *masks, const uint64_t *word);
void rms_linear_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask);

#endif
