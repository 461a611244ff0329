/* The table of the compact family's search, and what the encoder needs for unusual lists. */
#ifndef RMSTUCK_FAST_CHOICE_H
#define RMSTUCK_FAST_CHOICE_H

#include "fast/fast.h"

bool rms_choice_build(rms_fast *fast, const rms_masks *masks);
/* Keeps the first entry of each cell, up to `most` of them, and returns how many it kept. */
uint32_t rms_first_entries(const rmstuck_stuck *stuck, size_t count, uint32_t most,
                           rmstuck_stuck *kept);
uint32_t rms_count_unmasked(const uint64_t *word, const rmstuck_stuck *stuck, size_t count);

#endif
