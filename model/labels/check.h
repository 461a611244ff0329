/* Labels: sets of cells on which all masks differ. This tells whether a set is one. */
#ifndef RMSTUCK_LABELS_CHECK_H
#define RMSTUCK_LABELS_CHECK_H

#include "masks/set.h"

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

/* Drops cells for as long as the rest is still a label. */
void rms_label_prune(rms_matcher *matcher, rmstuck_label *label);

#endif
