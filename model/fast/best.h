/* The table behind the search for the best mask. */
#ifndef RMSTUCK_FAST_BEST_H
#define RMSTUCK_FAST_BEST_H

#include "fast/fast.h"

bool rms_pairs_build(rms_fast *fast, const rms_masks *masks);

#endif
