#include "masks/masks.h"

#include "bits.h"
#include "labels/check.h"
#include "message.h"

#include <stdlib.h>

static uint32_t recursive_degree(uint32_t stuck) {
    return stuck > 0 ? stuck - 1 : 0;
}

static void listed_get(const rms_masks *masks, uint32_t index, uint64_t *mask) {
    rms_copy(mask, rms_mask(masks, index), masks->length);
}

static bool listed_named(const rms_masks *masks, const rmstuck_label *label, const uint64_t *word,
                         uint64_t *mask) {
    for (uint32_t index = 0; index < masks->count; index++) {
        if (rms_label_agrees(label, rms_mask(masks, index), word)) {
            listed_get(masks, index, mask);
            return true;
        }
    }
    return false;
}

static void linear_get(const rms_masks *masks, uint32_t index, uint64_t *mask) {
    rms_linear_mask(masks, (rms_key){{index, 0}}, mask);
}

static bool linear_named(const rms_masks *masks, const rmstuck_label *label, const uint64_t *word,
                         uint64_t *mask) {
    (void)label;
    rms_linear_mask(masks, rms_linear_key(masks, word), mask);
    return true;
}

static const struct {
    const char *name;
    uint32_t least_stuck; /* below this, the family takes the recursive set */
    uint32_t most_stuck;
    uint32_t (*degree)(uint32_t stuck);
    rmstuck_error (*build)(rms_masks *masks, rmstuck_message *message);
    void (*get)(const rms_masks *masks, uint32_t index, uint64_t *mask);
    void (*choose)(const rms_masks *masks, const rms_wants *wants, uint64_t *mask);
    bool (*named)(const rms_masks *masks, const rmstuck_label *label, const uint64_t *word,
                  uint64_t *mask);
    void (*own_label)(const rms_masks *masks, rmstuck_label *label); /* NULL if it is free */
} families[] = {
    [RMSTUCK_RECURSIVE] = {"recursive", 0, UINT32_MAX, recursive_degree, rms_recursive_build,
                           listed_get, rms_recursive_choose, listed_named, NULL},
    [RMSTUCK_COMPACT] = {"compact", RMS_COMPACT_MIN_STUCK, RMS_COMPACT_MAX_STUCK,
                         rms_compact_degree, rms_compact_build, listed_get, rms_compact_choose,
                         listed_named, rms_compact_label},
    [RMSTUCK_LINEAR] = {"linear", 1, RMS_LINEAR_MAX_STUCK, rms_linear_degree, rms_linear_build,
                        linear_get, rms_linear_choose, linear_named, rms_linear_label},
};

const char *rms_family_name(rmstuck_family family) {
    return families[family].name;
}

rmstuck_error rms_family_check(rmstuck_family family, uint32_t stuck, rmstuck_message *message) {
    if ((size_t)family >= sizeof families / sizeof *families) {
        return RMS_REFUSE(message, "there is no family %d", (int)family);
    }
    if (stuck > families[family].most_stuck) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT,
                        "the %s family's limit is %u stuck cells, not %u", families[family].name,
                        families[family].most_stuck, stuck);
    }
    return RMSTUCK_SUCCESS;
}

rmstuck_family rms_masks_kind(rmstuck_family family, uint32_t stuck) {
    return stuck >= families[family].least_stuck ? family : RMSTUCK_RECURSIVE;
}

uint32_t rms_masks_degree(rmstuck_family family, uint32_t stuck) {
    return families[rms_masks_kind(family, stuck)].degree(stuck);
}

rmstuck_error rms_masks_init(rms_masks *masks, const rmstuck_params *params,
                             rmstuck_message *message) {
    *masks = (rms_masks){
        .kind = rms_masks_kind(params->family, params->stuck),
        .m = params->m,
        .stuck = params->stuck,
        .length = params->length,
        .key_bits = params->label_size,
    };
    return families[masks->kind].build(masks, message);
}

void rms_masks_free(rms_masks *masks) {
    free(masks->bits);
    free(masks->compact);
    free(masks->linear);
}

void rms_masks_get(const rms_masks *masks, uint32_t index, uint64_t *mask) {
    families[masks->kind].get(masks, index, mask);
}

void rms_masks_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask) {
    families[masks->kind].choose(masks, wants, mask);
}

bool rms_masks_named(const rms_masks *masks, const rmstuck_label *label, const uint64_t *word,
                     uint64_t *mask) {
    return families[masks->kind].named(masks, label, word, mask);
}

bool rms_masks_own_label(const rms_masks *masks, rmstuck_label *label) {
    if (families[masks->kind].own_label == NULL) {
        return false;
    }
    *label = (rmstuck_label){.minimal = true};
    families[masks->kind].own_label(masks, label);
    return true;
}
