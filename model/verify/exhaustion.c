/* Coverage by trying every pattern on every s cells. */
#include "verify/exhaustion.h"

#include "bits.h"
#include "message.h"

#include <inttypes.h>
#include <stdlib.h>

/* Patterns times limbs of a set of masks: about a second. */
#define MOST_WORK 3e8

typedef struct walk {
    const rms_masks *masks;
    uint32_t depth; /* s, or all cells if there are fewer */
    size_t limbs;   /* of a set of masks */
    uint64_t *with; /* row 2 * cell + bit: the masks that have that bit there */
    uint64_t *left; /* row d: the masks that fit the first d choices */
    uint32_t choice[RMSTUCK_MAX_M];
    uint32_t failed_at;
    uint64_t patterns;
} walk;

bool rms_exhaustion_is_quick(const rms_masks *masks) {
    const size_t limbs = RMSTUCK_LIMBS(masks->count);
    double work = (double)limbs;
    for (uint32_t i = 0; i < masks->stuck && i < masks->length; i++) {
        work = work * 2 * (masks->length - i) / (i + 1);
    }
    return work <= MOST_WORK;
}

static bool covers(walk *w, uint32_t made, uint32_t first_cell) {
    if (made == w->depth) {
        w->patterns++;
        return true;
    }
    const uint64_t *before = w->left + made * w->limbs;
    uint64_t *after = w->left + (made + 1) * w->limbs;
    for (uint32_t row = 2 * first_cell; row < 2 * w->masks->length; row++) {
        uint64_t any = 0;
        for (size_t limb = 0; limb < w->limbs; limb++) {
            any |= after[limb] = before[limb] & w->with[row * w->limbs + limb];
        }
        w->choice[made] = row;
        w->failed_at = made;
        if (any == 0 || !covers(w, made + 1, row / 2 + 1)) {
            return false;
        }
    }
    return true;
}

static void report(const walk *w, rmstuck_check *check) {
    if (check->passed) {
        rms_say(&check->detail, "by exhaustion: a mask fits each of the %" PRIu64 " patterns",
                w->patterns);
        return;
    }
    rms_say(&check->detail, "by exhaustion: no mask reads");
    for (uint32_t i = 0; i <= w->failed_at; i++) {
        const rmstuck_message before = check->detail;
        rms_say(&check->detail, "%s %u:%u", before.text, w->choice[i] / 2, w->choice[i] % 2);
    }
}

rmstuck_error rms_cover_by_exhaustion(const rms_masks *masks, rmstuck_check *check) {
    walk w = {
        .masks = masks,
        .depth = rms_min(masks->stuck, masks->length),
        .limbs = RMSTUCK_LIMBS(masks->count),
    };
    w.with = calloc((2 * masks->length + w.depth + 1) * w.limbs, sizeof *w.with);
    if (w.with == NULL) {
        return RMSTUCK_ERROR_MEMORY;
    }
    w.left = w.with + 2 * masks->length * w.limbs;
    for (uint32_t index = 0; index < masks->count; index++) {
        rmstuck_flip(w.left, index);
        for (uint32_t cell = 0; cell < masks->length; cell++) {
            const uint32_t row = 2 * cell + rmstuck_bit(rms_mask(masks, index), cell);
            rmstuck_flip(w.with + row * w.limbs, index);
        }
    }
    check->passed = covers(&w, 0, 0);
    report(&w, check);
    free(w.with);
    return RMSTUCK_SUCCESS;
}
