/* Results as JSON objects with the same keys, which also make the rows of a CSV file. */
#ifndef RMSTUCK_SIMULATE_RECORDS_H
#define RMSTUCK_SIMULATE_RECORDS_H

#include "output/json.h"
#include "simulate/estimate.h"

/* The `format` of the JSON that `simulate` prints. */
enum { RECORD_FORMAT = 1 };

/* The key is the stem and the suffix. NAN becomes null. */
void set_real(json_t *object, const char *stem, const char *suffix, double real);
/* The same, followed by the stem with _low and with _high. */
void set_estimate(json_t *object, const char *stem, const char *suffix, estimate figure);

/* Prints the keys, then each record; null is an empty field. Takes over the caller's reference. */
void records_print_csv(FILE *out, json_t *records);

#endif
