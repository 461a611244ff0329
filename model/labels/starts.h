/* Sets of cells that are a label or close to one, from structure alone. */
#ifndef RMSTUCK_LABELS_STARTS_H
#define RMSTUCK_LABELS_STARTS_H

#include "masks/set.h"

/* No default label of a recursive set on `length` cells is shorter than this. */
uint32_t rms_label_floor(uint32_t stuck, uint32_t length);

/* Cells to start a search from. They need not be a label yet. */
typedef void rms_label_start(const rms_masks *masks, rmstuck_label *start);
rms_label_start rms_start_empty, rms_start_hadamard, rms_start_blocks, rms_start_translate;

#endif
