#include "masks/masks.h"

#include "masks/compact.h"
#include "masks/recursive.h"

#include <stdlib.h>

bool rms_masks_are_compact(rmstuck_family family, uint32_t stuck) {
    return family == RMSTUCK_COMPACT && stuck >= RMS_COMPACT_MIN_STUCK;
}

uint32_t rms_masks_degree(rmstuck_family family, uint32_t stuck) {
    if (rms_masks_are_compact(family, stuck)) {
        return rms_compact_degree(stuck);
    }
    return stuck > 0 ? stuck - 1 : 0;
}

rmstuck_error rms_masks_init(rms_masks *masks, rmstuck_family family, uint32_t m, uint32_t stuck,
                             uint32_t length, rmstuck_message *message) {
    *masks = (rms_masks){.m = m, .stuck = stuck, .length = length};
    return rms_masks_are_compact(family, stuck) ? rms_compact_build(masks, message)
                                                : rms_recursive_build(masks, message);
}

void rms_masks_free(rms_masks *masks) {
    free(masks->bits);
    free(masks->compact);
}

void rms_masks_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask) {
    if (masks->compact != NULL) {
        rms_compact_choose(masks, wants, mask);
    } else {
        rms_recursive_choose(masks, wants, mask);
    }
}
