/* A list of fault rates, or a range of stuck cells, as an option gives it. */
#ifndef RMSTUCK_SIMULATE_RATES_H
#define RMSTUCK_SIMULATE_RATES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_RATES = 64 };

typedef struct rate_list {
    size_t count;
    double rates[MAX_RATES];
} rate_list;

/*
 * Items between commas: a rate from 0 to 1, or FROM:TO:COUNT for rates in equal ratios, those
 * inside rounded to three digits. The list ascends and has each rate once. `name` is the option's.
 */
bool rates_parse(const char *name, const char *text, rate_list *list);

typedef struct cell_range {
    uint32_t first;
    uint32_t count;
} cell_range;

/* FROM:TO with both ends included, or one number; up to the word's length. */
bool cell_range_parse(const char *name, const char *text, uint32_t length, cell_range *range);

#endif
