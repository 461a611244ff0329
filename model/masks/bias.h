/* The certificate of a compact set. */
#ifndef RMSTUCK_MASKS_BIAS_H
#define RMSTUCK_MASKS_BIAS_H

#include "masks/set.h"

/*
 * The largest |sum over y of (-1)^(u . a[y])| of any u but 0. Gives up at the first that reaches
 * `enough`.
 */
uint32_t rms_compact_bias(const rms_compact *compact, uint32_t enough);

/* The least such sum that no longer proves that any `stuck` cells can be masked. */
uint32_t rms_compact_bias_limit(const rms_compact *compact, uint32_t stuck);

#endif
