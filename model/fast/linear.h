/* Linear maps as byte tables. */
#ifndef RMSTUCK_FAST_LINEAR_H
#define RMSTUCK_FAST_LINEAR_H

#include "fast/fast.h"

/* Allocate, write the image of each input bit, then complete. */
bool rms_linear_init(rms_fast *fast, rms_linear *map, uint32_t input_bits, uint32_t limbs);
uint64_t *rms_linear_column(const rms_linear *map, uint32_t bit);
void rms_linear_complete(const rms_linear *map);

#endif
