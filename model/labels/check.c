#include "labels/check.h"

#include "bits.h"
#include "message.h"

#include <stdlib.h>

static int compare_cells(const void *a, const void *b) {
    const uint32_t left = *(const uint32_t *)a;
    const uint32_t right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}

void rms_label_sort(rmstuck_label *label) {
    qsort(label->cells, label->size, sizeof *label->cells, compare_cells);
}

bool rms_matcher_init(rms_matcher *matcher, const rms_masks *masks) {
    const uint32_t buckets = 2U << rms_log2_up(masks->count);
    *matcher = (rms_matcher){
        .masks = masks,
        .hash = calloc(masks->count, sizeof(uint64_t)),
        .buckets = buckets,
        .bucket = calloc(buckets, sizeof(uint32_t)),
        .twin = calloc(masks->count, sizeof(uint32_t)),
    };
    return matcher->hash != NULL && matcher->bucket != NULL && matcher->twin != NULL;
}

void rms_matcher_free(rms_matcher *matcher) {
    free(matcher->hash);
    free(matcher->bucket);
    free(matcher->twin);
}

/* A hash is the XOR of a key for each set cell, so only cells that came or went cost anything. */
static void update_hashes(rms_matcher *matcher, const rmstuck_label *label) {
    const rms_masks *masks = matcher->masks;
    uint64_t cells[RMSTUCK_MAX_LIMBS] = {0};
    for (uint32_t i = 0; i < label->size; i++) {
        rms_put(cells, label->cells[i], true);
    }
    for (uint32_t limb = 0; limb < RMSTUCK_LIMBS(masks->length); limb++) {
        for (uint64_t rest = cells[limb] ^ matcher->hashed[limb]; rest != 0; rest &= rest - 1) {
            const uint32_t cell = 64 * limb + rms_lowest_bit(rest);
            uint64_t state = cell;
            const uint64_t key = rmstuck_random(&state);
            for (uint32_t index = 0; index < masks->count; index++) {
                matcher->hash[index] ^= key * rmstuck_bit(rms_mask(masks, index), cell);
            }
        }
        matcher->hashed[limb] = cells[limb];
    }
}

bool rms_label_agrees(const rmstuck_label *label, const uint64_t *a, const uint64_t *b) {
    for (uint32_t i = 0; i < label->size; i++) {
        if (rmstuck_bit(a, label->cells[i]) != rmstuck_bit(b, label->cells[i])) {
            return false;
        }
    }
    return true;
}

static bool are_twins(const rms_matcher *matcher, const rmstuck_label *label, uint32_t a,
                      uint32_t b) {
    return matcher->hash[a] == matcher->hash[b] &&
           rms_label_agrees(label, rms_mask(matcher->masks, a), rms_mask(matcher->masks, b));
}

uint32_t rms_matcher_run(rms_matcher *matcher, const rmstuck_label *label, uint32_t enough) {
    const uint32_t last = matcher->buckets - 1;
    uint32_t *bucket = matcher->bucket;
    uint32_t confused = 0;
    update_hashes(matcher, label);
    memset(bucket, 0, matcher->buckets * sizeof *bucket);
    uint32_t index = 0;
    for (; index < matcher->masks->count && confused < enough; index++) {
        uint32_t at = (uint32_t)matcher->hash[index] & last;
        while (bucket[at] != 0 && !are_twins(matcher, label, index, bucket[at] - 1)) {
            at = (at + 1) & last;
        }
        if (bucket[at] == 0) {
            bucket[at] = index + 1;
        }
        matcher->twin[index] = bucket[at] - 1;
        confused += matcher->twin[index] != index;
    }
    matcher->seen = index;
    return confused;
}

void rms_label_prune(rms_matcher *matcher, rmstuck_label *label) {
    for (uint32_t i = label->size; i-- > 0;) {
        rmstuck_label shorter = *label;
        shorter.cells[i] = shorter.cells[--shorter.size];
        if (rms_matcher_run(matcher, &shorter, 1) == 0) {
            *label = shorter;
        }
    }
    rms_label_sort(label);
}

static rmstuck_error explain_confusion(const rms_matcher *matcher, rmstuck_message *message) {
    const uint32_t index = matcher->seen - 1;
    const uint64_t *a = rms_mask(matcher->masks, matcher->twin[index]);
    const uint64_t *b = rms_mask(matcher->masks, index);
    uint32_t cell = 0;
    while (cell + 1 < matcher->masks->length && rmstuck_bit(a, cell) == rmstuck_bit(b, cell)) {
        cell++;
    }
    return RMS_FAIL(message, RMSTUCK_ERROR_LABEL,
                    "the label does not tell masks %u and %u apart; they first differ at cell %u",
                    matcher->twin[index], index, cell);
}

rmstuck_error rms_label_check(const rms_masks *masks, const rmstuck_label *label,
                              rmstuck_message *message) {
    rms_matcher matcher;
    rmstuck_error error = RMSTUCK_SUCCESS;
    if (!rms_matcher_init(&matcher, masks)) {
        error = RMS_NO_MEMORY(message);
    } else if (rms_matcher_run(&matcher, label, 1) > 0) {
        error = explain_confusion(&matcher, message);
    }
    rms_matcher_free(&matcher);
    return error;
}
