#include "labels/default.h"

#include "bits.h"
#include "code.h"
#include "labels/catalogue.h"
#include "labels/check.h"
#include "labels/exhaust.h"
#include "labels/greedy.h"
#include "labels/search.h"
#include "labels/starts.h"
#include "message.h"

/* Default labels depend on these and on the searches. Known-answer tests pin them. */
enum {
    DEFAULT_SEED = 1,
    DEFAULT_MOST_STEPS = 4000,
    DEFAULT_WORK = 1 << 22,
    DEFAULT_MOST_MASKS = 1 << 14 /* with more, a search takes seconds */
};

/* Completes both starts, and improves the one that ends shorter. */
static rmstuck_error find(const rms_masks *masks, rms_label_start *first, rms_label_start *second,
                          const rms_search_plan *plan, rmstuck_label *label,
                          rmstuck_message *message) {
    rms_matcher matcher;
    rmstuck_label other;
    first(masks, label);
    second(masks, &other);
    rmstuck_error error = rms_matcher_init(&matcher, masks)
                              ? rms_label_greedy(&matcher, plan->seed, label, message)
                              : RMS_NO_MEMORY(message);
    if (error == RMSTUCK_SUCCESS) {
        error = rms_label_greedy(&matcher, plan->seed, &other, message);
    }
    if (error == RMSTUCK_SUCCESS) {
        *label = other.size < label->size ? other : *label;
        error = rms_label_improve(&matcher, plan, label, message);
    }
    rms_matcher_free(&matcher);
    return error;
}

static bool is_whole_cube(const rms_masks *masks) {
    return rms_popcount(masks->length) == 1;
}

/* The blocks always give a label, and so does a translate that loses no cell. */
static void construct(const rms_masks *masks, rmstuck_label *label) {
    rmstuck_label whole;
    rmstuck_label translate;
    rms_start_blocks(masks, label);
    rms_start_translate(masks, &translate);
    if (rms_label_catalogue(masks->stuck, rms_log2_up(masks->length), &whole) &&
        translate.size == whole.size && translate.size < label->size) {
        *label = translate;
    }
    rms_label_sort(label);
}

static rmstuck_error recursive_default(const rms_masks *masks, rmstuck_label *label,
                                       rmstuck_message *message) {
    if ((is_whole_cube(masks) && masks->stuck <= rms_highest_bit(masks->length)) ||
        masks->count > DEFAULT_MOST_MASKS) {
        construct(masks, label);
        return RMSTUCK_SUCCESS;
    }
    const rms_search_plan plan = {
        .seed = DEFAULT_SEED,
        .steps = rms_min(DEFAULT_MOST_STEPS, DEFAULT_WORK / (masks->count + masks->length)),
        .short_enough = rms_label_floor(masks->stuck, masks->length),
    };
    return find(masks, rms_start_blocks, rms_start_translate, &plan, label, message);
}

rmstuck_error rms_label_default(const rms_masks *masks, rmstuck_label *label,
                                rmstuck_message *message) {
    if (!rms_masks_own_label(masks, label)) {
        return recursive_default(masks, label, message);
    }
    rms_label_sort(label);
    return RMSTUCK_SUCCESS;
}

rmstuck_error rmstuck_search_label(const rmstuck_code *code, uint64_t seed, uint64_t steps,
                                   rmstuck_label_visitor progress, void *context,
                                   rmstuck_label *best, rmstuck_message *message) {
    const rms_masks *masks = &code->masks;
    if (masks->kind != RMSTUCK_RECURSIVE) {
        return RMS_REFUSE(message,
                          "a %s code needs no search: every value of its label names a "
                          "mask, so no label is shorter",
                          rms_family_name(masks->kind));
    }
    const rms_search_plan plan = {
        .seed = seed, .steps = steps, .progress = progress, .context = context};
    /* A whole cube does without the catalogue, so that the search is a check on it. */
    const rmstuck_error error =
        is_whole_cube(masks)
            ? find(masks, rms_start_empty, rms_start_hadamard, &plan, best, message)
            : find(masks, rms_start_blocks, rms_start_translate, &plan, best, message);
    return error != RMSTUCK_SUCCESS ? error : rms_label_exhaust(masks, best, message);
}
