/* The masks by index, as mask_at.v in rtl/masks/ gives them to a controller. */
#ifndef RMSTUCK_MEM_MASKS_H
#define RMSTUCK_MEM_MASKS_H

#include "code.h"

uint32_t rms_index_bits(const rmstuck_info *info);

/*
 * For a family whose masks are listed: for each even index, its mask's number in the code. To be
 * freed; NULL if memory runs out.
 */
uint32_t *rms_sweep_order(const rmstuck_code *code);

void rms_mask_at(const rmstuck_code *code, const uint32_t *order, uint32_t index, uint64_t *mask);

#endif
