/* The extended BCH outer code, which corrects two flips and detects three. */
#ifndef RMSTUCK_OUTER_BCH_H
#define RMSTUCK_OUTER_BCH_H

#include "outer/checks.h"

extern const rms_outer_ops rms_bch;

/* The checks that cover a cell: bit 0 is set, the next m bits are x, and the last m are x^3. */
uint32_t rms_bch_column(uint32_t cell, uint32_t m);

#endif
