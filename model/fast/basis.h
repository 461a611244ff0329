/* The tables of a linear set of masks. */
#ifndef RMSTUCK_FAST_BASIS_H
#define RMSTUCK_FAST_BASIS_H

#include "fast/fast.h"

bool rms_basis_build(rms_fast *fast, const rmstuck_code *code);

#endif
