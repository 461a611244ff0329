/* Labels: sets of cells on which all masks differ. */
#ifndef RMSTUCK_LABELS_H
#define RMSTUCK_LABELS_H

#include "masks/masks.h"

void rms_label_sort(rmstuck_label *label);

/* Whether two words read the same on the label. */
bool rms_label_agrees(const rmstuck_label *label, const uint64_t *a, const uint64_t *b);

/* Finds the masks that a label confuses. */
typedef struct rms_matcher {
    const rms_masks *masks;
    uint64_t hashed[RMSTUCK_MAX_LIMBS]; /* the cells of the last label */
    uint64_t *hash;                     /* for each mask, of its bits on those cells */
    uint32_t buckets;                   /* a power of two */
    uint32_t *bucket;                   /* a mask's index plus one, or 0 */
    uint32_t seen;                      /* the masks that the last run got to */
    uint32_t *twin;                     /* for each of those, the first with its label */
} rms_matcher;

/* Free `matcher` even after a failure. */
bool rms_matcher_init(rms_matcher *matcher, const rms_masks *masks);
void rms_matcher_free(rms_matcher *matcher);
/* Fills `twin`, and returns the number of masks that have an earlier one. Stops at `enough`. */
uint32_t rms_matcher_run(rms_matcher *matcher, const rmstuck_label *label, uint32_t enough);

/* RMSTUCK_ERROR_LABEL if the label confuses two masks. */
rmstuck_error rms_label_check(const rms_masks *masks, const rmstuck_label *label,
                              rmstuck_message *message);

/* The default label of a recursive set. */
rmstuck_error rms_label_recursive(const rms_masks *masks, rmstuck_label *label,
                                  rmstuck_message *message);

/* The paper's Algorithm 3 for M(2,m), with row k labelled k. */
void rms_label_algorithm3(uint32_t m, rmstuck_label *label);
uint64_t rms_label_count_algorithm3(uint32_t m);

/* The best known label of M(stuck,m), if the catalogue has one. */
bool rms_label_catalogue(uint32_t stuck, uint32_t m, rmstuck_label *label);

/* No default label of a recursive set on `length` cells is shorter than this. */
uint32_t rms_label_floor(uint32_t stuck, uint32_t length);

/* Cells to start a search from. They need not be a label yet. */
typedef void rms_label_start(const rms_masks *masks, rmstuck_label *start);
rms_label_start rms_start_empty, rms_start_hadamard, rms_start_blocks, rms_start_translate;

/* The paper's greedy search adds cells until `label` is one, then drops those that it can spare. */
rmstuck_error rms_label_greedy(rms_matcher *matcher, uint64_t seed, rmstuck_label *label,
                               rmstuck_message *message);

/* Drops cells for as long as the rest is still a label. */
void rms_label_prune(rms_matcher *matcher, rmstuck_label *label);

typedef struct rms_search_plan {
    uint64_t seed;
    uint64_t steps;
    uint32_t short_enough;          /* a size that ends the search */
    rmstuck_label_visitor progress; /* may be NULL */
    void *context;
} rms_search_plan;

/* Shortens `label` by local search. */
rmstuck_error rms_label_improve(rms_matcher *matcher, const rms_search_plan *plan,
                                rmstuck_label *label, rmstuck_message *message);

/* Where exhaustion is quick, makes `label` a shortest one and marks it minimal. */
rmstuck_error rms_label_exhaust(const rms_masks *masks, rmstuck_label *label,
                                rmstuck_message *message);

#endif
