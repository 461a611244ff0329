/* A measured figure and its confidence interval. */
#ifndef RMSTUCK_SIMULATE_ESTIMATE_H
#define RMSTUCK_SIMULATE_ESTIMATE_H

#include <stdint.h>

enum { CONFIDENCE_PERCENT = 95 };

typedef struct estimate {
    double value;
    double low;
    double high;
} estimate;

/* Wilson's score interval, which keeps a width where no trial or every trial is a hit. */
estimate estimate_rate(uint64_t hits, uint64_t trials);

/* For a mean of many values, from its standard error. */
estimate estimate_mean(double mean, double error);

#endif
