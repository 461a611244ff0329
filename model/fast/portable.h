/* The kernels for any processor. */
#ifndef RMSTUCK_FAST_PORTABLE_H
#define RMSTUCK_FAST_PORTABLE_H

#include "fast/fast.h"

extern const rms_kernels rms_portable_kernels;

#endif
