/* The options that describe cells that wear out, and the data that is written to them. */
#ifndef RMSTUCK_FAULTS_WEAR_OPTIONS_H
#define RMSTUCK_FAULTS_WEAR_OPTIONS_H

#include "cli/options.h"
#include "faults/wear.h"

enum { WEAR_OPTION_ENDURANCE, WEAR_OPTION_SPREAD, WEAR_OPTION_CHANGE, WEAR_OPTION_COUNT };

/* Rows for a command's table. `excluded` names the options that cannot come with --endurance. */
/* clang-format off */
#define WEAR_OPTIONS(excluded)                                                                     \
    {.name = "endurance", .kind = OPTION_TEXT, .value = "MEAN", .excludes = (excluded),            \
     .help = "write each word until it wears out; a cell takes MEAN changes, such as 1e8"},        \
    {.name = "spread", .kind = OPTION_TEXT, .value = "SHARE", .needs = "endurance",                \
     .help = "the standard deviation of the cells' endurance, over MEAN", .fallback = "0.25"},     \
    {.name = "change", .kind = OPTION_TEXT, .value = "SHARE", .needs = "endurance",                \
     .help = "the share of the data bits that a write changes", .fallback = "0.5"}
/* clang-format on */

/* `values` starts at those rows, of which --endurance must have been given. */
bool wear_from_options(const option_value *values, uint64_t seed, wear_model *model);

#endif
