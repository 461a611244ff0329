/* From a user's parameters to definite ones: defaults, limits and the shortest fit for a width. */
#include "bits.h"
#include "code.h"
#include "message.h"

static rmstuck_error check_ranges(const rmstuck_params *p, rmstuck_message *message) {
    if (p->family != RMSTUCK_RECURSIVE && p->family != RMSTUCK_COMPACT) {
        return RMS_REFUSE(message, "there is no family %d", (int)p->family);
    }
    if (p->m != RMSTUCK_AUTO && (p->m < 1 || p->m > RMSTUCK_MAX_M)) {
        return RMS_FAIL(message, p->m < 1 ? RMSTUCK_ERROR_ARGUMENT : RMSTUCK_ERROR_LIMIT,
                        "m is %u, but must be from 1 to the limit of %u", p->m, RMSTUCK_MAX_M);
    }
    if (p->family == RMSTUCK_COMPACT && p->stuck > RMS_COMPACT_MAX_STUCK) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT,
                        "the compact family's limit is %u stuck cells, not %u",
                        (uint32_t)RMS_COMPACT_MAX_STUCK, p->stuck);
    }
    if (p->order != RMSTUCK_AUTO && p->correct != RMSTUCK_AUTO) {
        return RMS_REFUSE(message, "give the order or the flips to correct, not both");
    }
    if (p->length == 0 || p->data_bits == 0) {
        return RMS_REFUSE(message, "%s must be 1 or more", p->length == 0 ? "length" : "data bits");
    }
    if (p->m == RMSTUCK_AUTO && (p->data_bits == RMSTUCK_AUTO || p->label != NULL)) {
        return RMS_REFUSE(message, p->label != NULL ? "a label of your own needs m"
                                                    : "give m, or the number of data bits");
    }
    return RMSTUCK_SUCCESS;
}

static rmstuck_error resolve_order(rmstuck_params *p, rmstuck_message *message) {
    const uint32_t degree = rms_masks_degree(p->family, p->stuck);
    if (p->stuck > p->m) {
        return RMS_REFUSE(message, "m = %u masks at most %u stuck cells, not %u", p->m, p->m,
                          p->stuck);
    }
    if (p->order == RMSTUCK_AUTO) {
        const uint32_t correct = p->correct == RMSTUCK_AUTO ? 0 : p->correct;
        if (correct > rms_outer_corrects(p->m, degree)) {
            return RMS_REFUSE(message,
                              "m = %u with %u stuck cells corrects at most %u flips, not %u", p->m,
                              p->stuck, rms_outer_corrects(p->m, degree), correct);
        }
        p->order = p->m;
        while (rms_outer_corrects(p->m, p->order) < correct) {
            p->order--;
        }
        p->correct = RMSTUCK_AUTO;
    }
    if (p->order < degree || p->order > p->m) {
        return RMS_REFUSE(message,
                          "the order is %u, but must be from %u (the masks' degree) to %u (m)",
                          p->order, degree, p->m);
    }
    return RMSTUCK_SUCCESS;
}

/*
 * A mask times a check has degree d + m - r - 1 at most, so it sums to zero over each aligned block
 * of 2^(d + m - r) cells. Over a smaller block, some mask fails some check.
 */
static uint32_t length_step(const rmstuck_params *p) {
    if (p->stuck == 0 || p->order == p->m) {
        return 1;
    }
    return 1U << (rms_masks_degree(p->family, p->stuck) + p->m - p->order);
}

static rmstuck_error resolve_length(rmstuck_params *p, rmstuck_message *message) {
    const uint32_t cells = 1U << p->m;
    const uint32_t step = length_step(p);
    if (p->length == RMSTUCK_AUTO) {
        p->length = cells;
    }
    if (p->length > cells) {
        return RMS_REFUSE(message, "length %u is too long: with m = %u the nearest is %u",
                          p->length, p->m, cells);
    }
    if (p->length % step == 0) {
        return RMSTUCK_SUCCESS;
    }
    const uint32_t below = p->length / step * step;
    rmstuck_message nearest;
    if (below > 0) {
        rms_say(&nearest, "the nearest lengths are %u and %u", below, below + step);
    } else {
        rms_say(&nearest, "the nearest length is %u", step);
    }
    return RMS_REFUSE(message,
                      "at length %u the masks fail the parity checks; it must be a multiple of %u: "
                      "%s",
                      p->length, step, nearest.text);
}

/* By how many cells this length is too short for the data: 0 if it fits. */
static rmstuck_error shortfall(const rmstuck_params *p, uint32_t length, uint32_t *cells,
                               rmstuck_message *message) {
    uint32_t needed = p->data_bits + rms_outer_count_checks(p->m, p->order, length) + p->stuck;
    rmstuck_error error = RMSTUCK_SUCCESS;
    /* A label has s cells at least, which rules most lengths out without building one. */
    if (needed <= length) {
        rms_masks masks;
        rmstuck_label label = {0};
        error = rms_masks_init(&masks, p->family, p->m, p->stuck, length, message);
        if (error == RMSTUCK_SUCCESS) {
            error = rms_masks_default_label(&masks, &label, message);
        }
        rms_masks_free(&masks);
        needed = needed - p->stuck + label.size;
    }
    *cells = needed > length ? needed - length : 0;
    return error;
}

/* Sets the shortest length at this m that holds the data, or leaves AUTO if none does. */
static rmstuck_error fit_length(rmstuck_params *p, rmstuck_message *message) {
    const uint32_t step = length_step(p);
    uint32_t too_short = 0;
    uint32_t missing = p->data_bits;
    rmstuck_error error = RMSTUCK_SUCCESS;
    while (error == RMSTUCK_SUCCESS && p->length == RMSTUCK_AUTO && too_short < 1U << p->m) {
        const uint32_t length = rms_min(too_short + (missing + step - 1) / step * step, 1U << p->m);
        error = shortfall(p, length, &missing, message);
        *(missing == 0 ? &p->length : &too_short) = length;
    }
    /* Searched labels vary by a cell or two from length to length, so a jump can go too far. */
    while (error == RMSTUCK_SUCCESS && missing == 0 && p->length - step > too_short) {
        error = shortfall(p, p->length - step, &missing, message);
        p->length -= missing == 0 ? step : 0;
    }
    return error;
}

/* A larger m only adds checks and label cells, so the first that fits stores the fewest bits. */
static rmstuck_error fit_m(rmstuck_params *p, rmstuck_message *message) {
    const bool fixed = p->length != RMSTUCK_AUTO;
    if (p->data_bits > RMSTUCK_MAX_LENGTH || (fixed && p->length > RMSTUCK_MAX_LENGTH)) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT, "a word's limit is %u cells, not %u",
                        RMSTUCK_MAX_LENGTH,
                        fixed ? rms_max(p->length, p->data_bits) : p->data_bits);
    }
    rmstuck_error error = RMSTUCK_SUCCESS;
    for (uint32_t m = rms_max(rms_log2_up(fixed ? p->length : p->data_bits), 1); m <= RMSTUCK_MAX_M;
         m++) {
        rmstuck_params trial = *p;
        trial.m = m;
        error = resolve_order(&trial, message);
        if (error != RMSTUCK_SUCCESS) {
            continue;
        }
        error = fixed ? RMSTUCK_SUCCESS : fit_length(&trial, message);
        if (error != RMSTUCK_SUCCESS || trial.length != RMSTUCK_AUTO) {
            *p = trial;
            return error;
        }
    }
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT,
                    "%u data bits with this protection do not fit the limit of %u cells",
                    p->data_bits, RMSTUCK_MAX_LENGTH);
}

rmstuck_error rms_params_resolve(rmstuck_params *params, rmstuck_message *message) {
    rmstuck_error error = check_ranges(params, message);
    if (error == RMSTUCK_SUCCESS) {
        error = params->m == RMSTUCK_AUTO ? fit_m(params, message) : resolve_order(params, message);
    }
    return error != RMSTUCK_SUCCESS ? error : resolve_length(params, message);
}
