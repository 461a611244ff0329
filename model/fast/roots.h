/* The tables from which the BCH code's locator finds two flips. */
#ifndef RMSTUCK_FAST_ROOTS_H
#define RMSTUCK_FAST_ROOTS_H

#include "fast/fast.h"

bool rms_roots_build(rms_fast *fast, uint32_t m);

#endif
