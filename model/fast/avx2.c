#include "fast/avx2.h"

#if RMS_HAS_AVX2

#define LANES 4
#define TARGET __attribute__((target("avx2,bmi,bmi2,popcnt")))
#include "fast/kernels/kernels.h"

const rms_kernels rms_avx2_kernels = KERNELS;

#endif
