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
        roots->cube[x] = (uint16_t)rms_field_gold(x, 1, m);
        roots->log_over_cube[x] = (uint16_t)(3 * (period - roots->log[x]) % period);
    }
    roots->log[0] = (uint16_t)(2 * period);
    for (uint32_t i = 0; i < 3 * period; i++) {
        roots->log_root[i] = RMS_NO_ROOT;
    }
    for (uint32_t y = 1; y <= period; y++) {
        const uint32_t z = rms_field_multiply(y, y ^ 1U, m) ^ 1U;
        const uint32_t end = z == 0 ? 3 * period : 2 * period;
        for (uint32_t i = roots->log[z]; i < end; i += z == 0 ? 1 : period) {
            roots->log_root[i] = roots->log[y];
        }
    }
    return true;
}
