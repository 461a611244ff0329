#include "fast/roots.h"

#include "fast/memory.h"
#include "field.h"

/* Lists the powers of `base`, and returns whether they are all `period` nonzero elements. */
static bool list_powers(rms_roots *roots, uint32_t base, uint32_t m, uint32_t period) {
    uint32_t power = 1;
    for (uint32_t i = 0; i < period; i++) {
        if (i > 0 && power == 1) {
            return false;
        }
        roots->power[i] = roots->power[period + i] = (uint16_t)power;
        roots->log[power] = (uint16_t)i;
        power = rms_field_multiply(power, base, m);
    }
    return true;
}

bool rms_roots_build(rms_fast *fast, uint32_t m) {
    const uint32_t period = (1U << m) - 1;
    rms_roots *roots = fast->roots = rms_fast_allocate(fast, 1, sizeof *roots);
    if (roots == NULL) {
        return false;
    }
    for (uint32_t base = 2; !list_powers(roots, base, m, period); base++) {
    }
    for (uint32_t x = 1; x <= period; x++) {
        roots->log_over_cube[x] = (uint16_t)(3 * (period - roots->log[x]) % period);
    }
    for (uint32_t y = 2; y <= period; y++) {
        const uint32_t z = roots->log[rms_field_multiply(y, y ^ 1U, m)];
        roots->log_root[z] = roots->log_root[period + z] = roots->log[y];
    }
    return true;
}
