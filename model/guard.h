/* The guard of an address: the pattern on the parity cells that fails a chosen set of checks. */
#ifndef RMSTUCK_GUARD_H
#define RMSTUCK_GUARD_H

#include "outer.h"

typedef struct rms_guard {
    rms_guard_checks checks;
    uint32_t toggles[RMS_ADDRESS_BITS]; /* for each address bit, a set of places in checks.free */
} rms_guard;

void rms_guard_init(rms_guard *guard, const rms_outer *outer);
rmstuck_error rms_guard_pattern(const rms_guard *guard, const rms_outer *outer, uint32_t address,
                                uint64_t *pattern, rmstuck_message *message);

#endif
