/*
 * The loops of the tuned path. The including file defines LANES, the limbs in a vector, and TARGET,
 * the attribute that selects its instruction set.
 */
#ifndef RMSTUCK_KERNELS_H
#define RMSTUCK_KERNELS_H

#include "fast/kernels/best.h"
#include "fast/kernels/narrow.h"
#include "fast/kernels/wide.h"

#define KERNELS                                                                                    \
    {                                                                                              \
        LANES, {encode_narrow, encode_best, decode_narrow},                                        \
            {encode_wide, encode_best, decode_wide}, gather                                        \
    }

#endif
