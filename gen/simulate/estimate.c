#include "simulate/estimate.h"

#include <math.h>

/* The normal quantile for CONFIDENCE_PERCENT, two-sided. */
static const double Z = 1.959963984540054;

estimate estimate_rate(uint64_t hits, uint64_t trials) {
    const double n = (double)trials;
    const double rate = (double)hits / n;
    const double centre = (double)hits + Z * Z / 2;
    const double spread = Z * sqrt(rate * (double)(trials - hits) + Z * Z / 4);
    /* The exact ends are set apart, as rounding would miss them. */
    return (estimate){rate, hits == 0 ? 0 : fmin((centre - spread) / (n + Z * Z), rate),
                      hits == trials ? 1 : fmin(fmax((centre + spread) / (n + Z * Z), rate), 1)};
}

estimate estimate_mean(double mean, double error) {
    return (estimate){mean, mean - Z * error, mean + Z * error};
}
