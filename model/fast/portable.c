#include "fast/portable.h"

/* No vector leaves this file, so it does not matter how 32-bit x86 without SSE would pass one. */
#pragma GCC diagnostic ignored "-Wpsabi"

/* Most processors have vectors of two limbs; the compiler serves the rest. */
#define LANES 2
#define TARGET
#include "fast/kernels/kernels.h"

const rms_kernels rms_portable_kernels = KERNELS;
