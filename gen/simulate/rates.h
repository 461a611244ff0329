/* A list of fault rates, as an option gives it. */
#ifndef RMSTUCK_SIMULATE_RATES_H
#define RMSTUCK_SIMULATE_RATES_H

#include <stdbool.h>
#include <stddef.h>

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

#endif
