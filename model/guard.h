/* The guard of an address: the pattern on the parity cells that fails a chosen set of checks. */
#ifndef RMSTUCK_GUARD_H
#define RMSTUCK_GUARD_H

#include "outer.h"

enum { RMS_ADDRESS_BITS = 32 };

typedef struct rms_guard {
    uint32_t anchor;                    /* the check that every address fails */
    uint32_t free_count;                /* 0 if the code has no guard */
    uint32_t free[RMS_ADDRESS_BITS];    /* the checks that depend on the address */
    uint32_t toggles[RMS_ADDRESS_BITS]; /* for each address bit, a set of places in `free` */
} rms_guard;

void rms_guard_init(rms_guard *guard, const rms_outer *outer);
rmstuck_error rms_guard_pattern(const rms_guard *guard, const rms_outer *outer, uint32_t address,
                                uint64_t *pattern, rmstuck_message *message);

#endif
