/* The plan of the way between data bits and data cells. */
#ifndef RMSTUCK_FAST_MOVES_H
#define RMSTUCK_FAST_MOVES_H

#include "fast/fast.h"

bool rms_moves_build(rms_fast *fast, const rmstuck_info *info);

#endif
