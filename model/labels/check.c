/* Whether a set of cells tells the masks apart. */
#include "bits.h"
#include "labels/labels.h"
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
    matcher->masks = masks;
    matcher->buckets = 4U << rms_log2_up(masks->count);
    matcher->bucket = malloc(matcher->buckets * sizeof *matcher->bucket);
    matcher->twin = malloc(masks->count * sizeof *matcher->twin);
    return matcher->bucket != NULL && matcher->twin != NULL;
}

void rms_matcher_free(rms_matcher *matcher) {
    free(matcher->bucket);
    free(matcher->twin);
}

static uint32_t hash_label(const uint64_t *mask, const rmstuck_label *label) {
    uint64_t state = 0;
    for (uint32_t i = 0; i < label->size; i++) {
        state = (state << 1 | state >> 63) ^ rmstuck_bit(mask, label->cells[i]);
    }
    return (uint32_t)rmstuck_random(&state);
}

bool rms_label_agrees(const rmstuck_label *label, const uint64_t *a, const uint64_t *b) {
    for (uint32_t i = 0; i < label->size; i++) {
        if (rmstuck_bit(a, label->cells[i]) != rmstuck_bit(b, label->cells[i])) {
            return false;
        }
    }
    return true;
}

uint32_t rms_matcher_run(rms_matcher *matcher, const rmstuck_label *label) {
    const rms_masks *masks = matcher->masks;
    const uint32_t last = matcher->buckets - 1;
    uint32_t *bucket = matcher->bucket;
    uint32_t confused = 0;
    memset(bucket, 0, matcher->buckets * sizeof *bucket);
    for (uint32_t index = 0; index < masks->count; index++) {
        const uint64_t *mask = rms_mask(masks, index);
        uint32_t at = hash_label(mask, label) & last;
        while (bucket[at] != 0 && !rms_label_agrees(label, mask, rms_mask(masks, bucket[at] - 1))) {
            at = (at + 1) & last;
        }
        if (bucket[at] == 0) {
            bucket[at] = index + 1;
        }
        matcher->twin[index] = bucket[at] - 1;
        confused += matcher->twin[index] != index;
    }
    return confused;
}

void rms_label_prune(rms_matcher *matcher, rmstuck_label *label) {
    for (uint32_t i = label->size; i-- > 0;) {
        rmstuck_label shorter = *label;
        shorter.cells[i] = shorter.cells[--shorter.size];
        if (rms_matcher_run(matcher, &shorter) == 0) {
            *label = shorter;
        }
    }
    rms_label_sort(label);
}

static rmstuck_error explain_confusion(const rms_matcher *matcher, rmstuck_message *message) {
    uint32_t index = 0;
    while (matcher->twin[index] == index) {
        index++;
    }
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
    } else if (rms_matcher_run(&matcher, label) > 0) {
        error = explain_confusion(&matcher, message);
    }
    rms_matcher_free(&matcher);
    return error;
}
