/* Coverage of a compact set by its bias. Each premise of the argument is checked first. */
#include "verify/certificate.h"

#include "bits.h"
#include "masks/bias.h"
#include "message.h"

#include <stdlib.h>

static bool masks_have_the_form(const rms_masks *masks) {
    const rms_compact *compact = masks->compact;
    bool alike = masks->count == 2U << compact->q;
    for (uint32_t index = 0; alike && index < masks->count; index++) {
        const uint32_t a = compact->a[index / 2];
        alike = a % (1U << compact->q) == index / 2;
        for (uint32_t x = 0; alike && x < masks->length; x++) {
            alike = (rmstuck_bit(rms_mask(masks, index), x) != rms_parity(a & compact->h[x])) ==
                    (index % 2 == 1);
        }
    }
    return alike;
}

/* No two values of h sum to zero and, for s > 3, no four: no two pairs have the same sum. */
static bool cells_are_independent(const rms_masks *masks, uint64_t *seen) {
    const uint32_t *h = masks->compact->h;
    for (uint32_t x = 0; x < masks->length; x++) {
        for (uint32_t y = 0; y < x; y++) {
            const uint32_t sum = h[x] ^ h[y];
            if (sum == 0 || (masks->stuck > 3 && rmstuck_bit(seen, sum))) {
                return false;
            }
            rms_put(seen, sum, true);
        }
    }
    return true;
}

rmstuck_error rms_cover_by_bias(const rms_masks *masks, rmstuck_check *check) {
    const rms_compact *compact = masks->compact;
    uint64_t *seen = calloc(RMSTUCK_LIMBS(1U << compact->rank), sizeof *seen);
    if (seen == NULL) {
        return RMSTUCK_ERROR_MEMORY;
    }
    check->passed = false;
    if (!masks_have_the_form(masks)) {
        rms_say(&check->detail, "by the bias certificate: a mask is not of the form c + a.h(x)");
    } else if (!cells_are_independent(masks, seen)) {
        rms_say(&check->detail, "by the bias certificate: some %u cells are dependent under h",
                masks->stuck);
    } else {
        const uint32_t bias = rms_compact_bias(compact, UINT32_MAX);
        check->passed = bias < rms_compact_bias_limit(compact, masks->stuck);
        rms_say(&check->detail,
                "by the bias certificate: the largest bias of all 2^%u linear forms is %u/%u, "
                "%s 1/%u",
                compact->rank, bias, 1U << compact->q, check->passed ? "below" : "not below",
                (1U << (masks->stuck - 1)) - 1);
    }
    free(seen);
    return RMSTUCK_SUCCESS;
}
