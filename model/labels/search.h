/* Shortens a label by local search. */
#ifndef RMSTUCK_LABELS_SEARCH_H
#define RMSTUCK_LABELS_SEARCH_H

#include "labels/check.h"

typedef struct rms_search_plan {
    uint64_t seed;
    uint64_t steps;
    uint32_t short_enough;          /* a size that ends the search */
    rmstuck_label_visitor progress; /* may be NULL */
    void *context;
} rms_search_plan;

rmstuck_error rms_label_improve(rms_matcher *matcher, const rms_search_plan *plan,
                                rmstuck_label *label, rmstuck_message *message);

#endif
