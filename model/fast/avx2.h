/* The kernels for x86-64 with AVX2 and BMI2. */
#ifndef RMSTUCK_FAST_AVX2_H
#define RMSTUCK_FAST_AVX2_H

#include "fast/fast.h"

#if defined(__x86_64__) && defined(__GNUC__)
#define RMS_HAS_AVX2 1
#else
#define RMS_HAS_AVX2 0
#endif

extern const rms_kernels rms_avx2_kernels;

#endif
