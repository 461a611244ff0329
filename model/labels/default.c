/* Which label a recursive code gets, and the search for a better one. */
#include "bits.h"
#include "code.h"
#include "labels/labels.h"
#include "message.h"

/* Default labels depend on these, on greedy.c and on search.c. Known-answer tests pin them. */
enum { DEFAULT_SEED = 1, DEFAULT_MOST_STEPS = 2000, DEFAULT_WORK = 1 << 21 };

static rmstuck_error find(const rms_masks *masks, const rms_search_plan *plan, rmstuck_label *label,
                          rmstuck_message *message) {
    const rmstuck_error error = rms_label_greedy(masks, plan->seed, label, message);
    return error != RMSTUCK_SUCCESS ? error : rms_label_improve(masks, plan, label, message);
}

rmstuck_error rms_label_recursive(const rms_masks *masks, rmstuck_label *label,
                                  rmstuck_message *message) {
    if (masks->length == 1U << masks->m) {
        if (masks->stuck == 2) {
            rms_label_algorithm3(masks->m, label);
            return RMSTUCK_SUCCESS;
        }
        if (rms_label_catalogue(masks->stuck, masks->m, label)) {
            return RMSTUCK_SUCCESS;
        }
    }
    const rms_search_plan plan = {
        .seed = DEFAULT_SEED,
        .steps = rms_min(DEFAULT_MOST_STEPS, DEFAULT_WORK / (masks->count + masks->length)),
    };
    return find(masks, &plan, label, message);
}

rmstuck_error rmstuck_search_label(const rmstuck_code *code, uint64_t seed, uint64_t steps,
                                   rmstuck_label_visitor progress, void *context,
                                   rmstuck_label *best, rmstuck_message *message) {
    if (code->masks.compact != NULL) {
        return RMS_REFUSE(message, "a compact code needs no search: every value of its label "
                                   "names a mask, so no label is shorter");
    }
    const rms_search_plan plan = {seed, steps, progress, context};
    const rmstuck_error error = find(&code->masks, &plan, best, message);
    return error != RMSTUCK_SUCCESS ? error : rms_label_exhaust(&code->masks, best, message);
}
