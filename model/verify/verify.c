/* The three facts that the guarantee rests on. */
#include "bits.h"
#include "code.h"
#include "labels/check.h"
#include "message.h"
#include "outer.h"
#include "verify/certificate.h"
#include "verify/distance.h"
#include "verify/exhaustion.h"
#include "verify/structure.h"

static void check_parity(const rmstuck_code *code, rmstuck_check *check) {
    for (uint32_t index = 0; index < code->masks.count; index++) {
        uint64_t repaired[RMSTUCK_MAX_LIMBS];
        rms_copy(repaired, rms_mask(&code->masks, index), code->info.length);
        rms_outer_encode(&code->outer, repaired);
        if (!rms_equal(repaired, rms_mask(&code->masks, index), code->info.length)) {
            check->passed = false;
            rms_say(&check->detail, "mask %u fails a parity check", index);
            return;
        }
    }
    check->passed = true;
    rms_say(&check->detail, "by exhaustion: all masks (%u) pass all parity checks (%u)",
            code->masks.count, code->outer.checks);
}

static rmstuck_error check_label(const rmstuck_code *code, rmstuck_check *check) {
    rms_say(&check->detail, "by exhaustion: the %u masks all differ on the %u label cells",
            code->masks.count, code->label.size);
    const rmstuck_error error = rms_label_check(&code->masks, &code->label, &check->detail);
    check->passed = error == RMSTUCK_SUCCESS;
    return error == RMSTUCK_ERROR_LABEL ? RMSTUCK_SUCCESS : error;
}

static rmstuck_error check_coverage(const rms_masks *masks, rmstuck_check *check) {
    if (rms_exhaustion_is_quick(masks)) {
        return rms_cover_by_exhaustion(masks, check);
    }
    if (masks->kind == RMSTUCK_COMPACT) {
        return rms_cover_by_bias(masks, check);
    }
    rms_cover_by_structure(masks, check);
    return RMSTUCK_SUCCESS;
}

rmstuck_error rmstuck_verify(const rmstuck_code *code, rmstuck_verdict *verdict) {
    *verdict = (rmstuck_verdict){0};
    if (!rms_masks_are_listed(&code->masks)) {
        rms_verify_linear(code, verdict);
        return RMSTUCK_SUCCESS;
    }
    check_parity(code, &verdict->parity);
    const rmstuck_error error = check_label(code, &verdict->label);
    return error != RMSTUCK_SUCCESS ? error : check_coverage(&code->masks, &verdict->coverage);
}
