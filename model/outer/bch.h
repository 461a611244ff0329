/* The extended BCH outer code, which corrects two flips and detects three. */
#ifndef RMSTUCK_OUTER_BCH_H
#define RMSTUCK_OUTER_BCH_H

#include "outer/checks.h"

/* No Reed-Muller code corrects just this many. */
enum { RMS_BCH_CORRECTS = 2 };

extern const rms_outer_ops rms_bch;

#endif
