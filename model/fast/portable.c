#include "fast/portable.h"

/* Most processors have vectors of two limbs; the compiler serves the rest. */
#define LANES 2
#define TARGET
#include "fast/kernels/kernels.h"

const rms_kernels rms_portable_kernels = KERNELS;
