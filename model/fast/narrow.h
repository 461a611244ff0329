/* The two tables of a narrow code. */
#ifndef RMSTUCK_FAST_NARROW_H
#define RMSTUCK_FAST_NARROW_H

#include "fast/fast.h"

bool rms_is_narrow(const rmstuck_info *info);
bool rms_narrow_build(rms_fast *fast, const rmstuck_code *code);

#endif
