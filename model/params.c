#include "params.h"

#include "bits.h"
#include "labels/default.h"
#include "labels/starts.h"
#include "masks/masks.h"
#include "message.h"
#include "outer.h"

static rmstuck_error check_ranges(const rmstuck_params *p, rmstuck_message *message) {
    const rmstuck_error error = rms_family_check(p->family, p->stuck, message);
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    if (p->m != RMSTUCK_AUTO && (p->m < 1 || p->m > RMSTUCK_MAX_M)) {
        return RMS_FAIL(message, p->m < 1 ? RMSTUCK_ERROR_ARGUMENT : RMSTUCK_ERROR_LIMIT,
                        "m is %u, but must be from 1 to the limit of %u", p->m, RMSTUCK_MAX_M);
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
    if (p->stuck > p->m && p->family != RMSTUCK_LINEAR) {
        return RMS_REFUSE(message, "m = %u masks at most %u stuck cells, not %u", p->m, p->m,
                          p->stuck);
    }
    return rms_outer_resolve(p, rms_masks_degree(p->family, p->stuck), message);
}

static uint32_t length_step(const rmstuck_params *p) {
    return p->stuck == 0
               ? 1
               : rms_outer_length_step(p->m, p->order, rms_masks_degree(p->family, p->stuck));
}

static rmstuck_error default_label_size(const rmstuck_params *p, uint32_t length, uint32_t *size,
                                        rmstuck_message *message) {
    if (p->family == RMSTUCK_LINEAR) {
        *size = rms_linear_shortest(p->m, length, p->stuck);
        return RMSTUCK_SUCCESS;
    }
    rms_masks masks;
    rmstuck_label label = {0};
    rmstuck_params trial = *p;
    trial.length = length;
    rmstuck_error error = rms_masks_init(&masks, &trial, message);
    if (error == RMSTUCK_SUCCESS) {
        error = rms_label_default(&masks, &label, message);
    }
    rms_masks_free(&masks);
    *size = label.size;
    return error;
}

/*
 * The least length above `after`, and up to `most`, that holds the data; AUTO if none does. Labels
 * are costly to build, so a bound rules most lengths out: a fixed label never shrinks as the
 * length grows, and a searched one may, but not below its floor.
 */
static rmstuck_error next_fit(const rmstuck_params *p, uint32_t after, uint32_t most, uint32_t *fit,
                              rmstuck_message *message) {
    const uint32_t step = length_step(p);
    const uint64_t data_bits = p->data_bits == RMSTUCK_AUTO ? 1 : p->data_bits;
    uint32_t label = 0;
    after = rms_max(after, rms_outer_least_length(p->m, p->order) - 1);
    for (uint32_t length = (after / step + 1) * step; length <= most; length += step) {
        const uint64_t others = data_bits + rms_outer_count_checks(p->m, p->order, length);
        if (rms_masks_kind(p->family, p->stuck) == RMSTUCK_RECURSIVE) {
            label = rms_label_floor(p->stuck, length);
        }
        if (others + label > length) {
            continue;
        }
        const rmstuck_error error = default_label_size(p, length, &label, message);
        if (error != RMSTUCK_SUCCESS || others + label <= length) {
            *fit = length;
            return error;
        }
    }
    *fit = RMSTUCK_AUTO;
    return RMSTUCK_SUCCESS;
}

rmstuck_error rms_params_refuse_length(const rmstuck_params *p, const char *why,
                                       rmstuck_message *message) {
    if (message == NULL) {
        return RMSTUCK_ERROR_ARGUMENT; /* spares the label searches below */
    }
    const uint32_t cells = 1U << p->m;
    const uint32_t step = length_step(p);
    const uint32_t shorter = rms_min(p->length - 1, cells) / step * step;
    uint32_t below = RMSTUCK_AUTO;
    uint32_t above = RMSTUCK_AUTO;
    rmstuck_error error = next_fit(p, rms_min(p->length, cells), cells, &above, message);
    if (error == RMSTUCK_SUCCESS && shorter > 0) {
        error = next_fit(p, shorter - 1, shorter, &below, message);
    }
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    if (below == RMSTUCK_AUTO && above == RMSTUCK_AUTO) {
        return RMS_REFUSE(message, "%s; m = %u is too small for the data", why, p->m);
    }
    if (below == RMSTUCK_AUTO || above == RMSTUCK_AUTO) {
        return RMS_REFUSE(message, "%s; the nearest length is %u", why, rms_min(below, above));
    }
    return RMS_REFUSE(message, "%s; the nearest lengths are %u and %u", why, below, above);
}

static rmstuck_error resolve_length(rmstuck_params *p, rmstuck_message *message) {
    const uint32_t cells = 1U << p->m;
    const uint32_t step = length_step(p);
    rmstuck_message why;
    if (p->length == RMSTUCK_AUTO) {
        p->length = cells;
    }
    if (p->length > cells) {
        rms_say(&why, "length %u is too long for m = %u", p->length, p->m);
    } else if (p->length % step != 0) {
        rms_say(&why, "the masks fail the parity checks at length %u, which is no multiple of %u",
                p->length, step);
    } else {
        return RMSTUCK_SUCCESS;
    }
    return rms_params_refuse_length(p, why.text, message);
}

/* A larger m only adds checks and label cells, so the first that fits stores the fewest bits. */
static rmstuck_error fit_m(rmstuck_params *p, rmstuck_message *message) {
    const bool fixed = p->length != RMSTUCK_AUTO;
    const uint32_t least = fixed ? p->length : p->data_bits;
    if (least > RMSTUCK_MAX_LENGTH) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT, "a word's limit is %u cells, not %u",
                        RMSTUCK_MAX_LENGTH, least);
    }
    rmstuck_error error = RMSTUCK_SUCCESS;
    for (uint32_t m = rms_max(rms_log2_up(least), 1); m <= RMSTUCK_MAX_M; m++) {
        rmstuck_params trial = *p;
        trial.m = m;
        error = resolve_order(&trial, message);
        if (error != RMSTUCK_SUCCESS) {
            continue;
        }
        error = fixed ? resolve_length(&trial, message)
                      : next_fit(&trial, 0, 1U << m, &trial.length, message);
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

/* The longest linear label whose masks pass the checks of resolved params. */
static uint32_t longest_linear_label(const rmstuck_params *p) {
    for (uint32_t degree = 3; degree-- > 0;) {
        if (p->length % rms_outer_length_step(p->m, p->order, degree) == 0) {
            return rms_linear_longest(p->m, p->length, degree);
        }
    }
    return 0;
}

/* A linear code has a label of any size, from the shortest for its stuck cells to the longest. */
static rmstuck_error size_linear_label(rmstuck_params *p, bool fill, rmstuck_message *message) {
    const uint32_t shortest = rms_linear_shortest(p->m, p->length, p->stuck);
    const uint32_t longest = longest_linear_label(p);
    if (p->label != NULL) {
        if (p->label_size < shortest || p->label_size > longest) {
            return RMS_FAIL(message, RMSTUCK_ERROR_LABEL,
                            "this linear code's label has from %u to %u cells, not %u", shortest,
                            longest, p->label_size);
        }
    } else if (fill) {
        const uint32_t checks = rms_outer_count_checks(p->m, p->order, p->length);
        const uint32_t room = p->length - rms_min(checks, p->length);
        const uint32_t spare = room - rms_min(p->data_bits, room);
        p->label_size = rms_min(spare, longest);
        if (spare > 0 && longest == 0) {
            p->stuck = 1; /* so that the refusal names lengths that have masks */
            return resolve_length(p, message);
        }
    } else {
        p->label_size = shortest;
    }
    p->family = p->label_size > 0 ? RMSTUCK_LINEAR : RMSTUCK_RECURSIVE;
    p->stuck = rms_max(p->stuck, p->label_size > 0);
    return RMSTUCK_SUCCESS;
}

static rmstuck_error resolve_shape(rmstuck_params *params, rmstuck_message *message) {
    rmstuck_error error = check_ranges(params, message);
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    if (params->m == RMSTUCK_AUTO) {
        return fit_m(params, message);
    }
    error = resolve_order(params, message);
    return error != RMSTUCK_SUCCESS ? error : resolve_length(params, message);
}

rmstuck_error rms_params_resolve(rmstuck_params *params, rmstuck_message *message) {
    if (params->family != RMSTUCK_LINEAR) {
        return resolve_shape(params, message);
    }
    const bool fill = params->stuck == RMSTUCK_AUTO;
    if (fill && params->label == NULL &&
        (params->data_bits == RMSTUCK_AUTO ||
         (params->length == RMSTUCK_AUTO && params->m == RMSTUCK_AUTO))) {
        return RMS_REFUSE(message, "a linear code needs the stuck cells to mask, or else both the "
                                   "data bits and the length");
    }
    params->stuck = fill ? 0 : params->stuck;
    const rmstuck_error error = resolve_shape(params, message);
    return error != RMSTUCK_SUCCESS ? error : size_linear_label(params, fill, message);
}
