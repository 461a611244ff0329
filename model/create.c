/* Builds a code in the order that its parts depend on each other: masks, label, parity, data. */
#include "bits.h"
#include "code.h"
#include "fast/attach.h"
#include "fast/memory.h"
#include "gentle/sweep.h"
#include "guard.h"
#include "labels/check.h"
#include "labels/default.h"
#include "masks/masks.h"
#include "message.h"
#include "outer.h"
#include "params.h"

#include <stdlib.h>

static rmstuck_error take_label(rmstuck_code *code, const rmstuck_params *params,
                                rmstuck_message *message) {
    if (params->label_size > RMSTUCK_MAX_LABEL) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT, "the label has %u cells, and the limit is %u",
                        params->label_size, RMSTUCK_MAX_LABEL);
    }
    rmstuck_label *label = &code->label;
    label->size = params->label_size;
    memcpy(label->cells, params->label, label->size * sizeof *label->cells);
    rms_label_sort(label);
    for (uint32_t i = 0; i < label->size; i++) {
        if (label->cells[i] >= params->length) {
            return RMS_REFUSE(message, "label cell %u is out of range: the cells are 0 to %u",
                              label->cells[i], params->length - 1);
        }
        if (i > 0 && label->cells[i] == label->cells[i - 1]) {
            return RMS_REFUSE(message, "the label lists cell %u twice", label->cells[i]);
        }
    }
    rmstuck_label own;
    if (!rms_masks_own_label(&code->masks, &own)) {
        return rms_label_check(&code->masks, label, message);
    }
    rms_label_sort(&own);
    if (own.size != label->size ||
        memcmp(own.cells, label->cells, own.size * sizeof *own.cells) != 0) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LABEL,
                        "a %s code's label is fixed by its masks, and this is not it",
                        rms_family_name(code->masks.kind));
    }
    return RMSTUCK_SUCCESS;
}

static rmstuck_error map_cells(rmstuck_code *code, const rmstuck_params *params,
                               rmstuck_message *message) {
    uint64_t taken[RMSTUCK_MAX_LIMBS] = {0};
    for (uint32_t i = 0; i < code->label.size; i++) {
        rmstuck_flip(taken, code->label.cells[i]);
    }
    const rmstuck_error error =
        rms_outer_init(&code->outer, params->m, params->order, params->length, taken, message);
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    rms_guard_init(&code->guard, &code->outer);
    for (uint32_t i = 0; i < code->outer.checks; i++) {
        rmstuck_flip(taken, code->outer.parity[i]);
    }
    uint32_t room = 0;
    for (uint32_t cell = 0; cell < params->length; cell++) {
        if (!rmstuck_bit(taken, cell)) {
            code->data_cells[room++] = cell;
        }
    }
    const uint32_t data_bits =
        params->data_bits == RMSTUCK_AUTO ? rms_max(room, 1) : params->data_bits;
    if (data_bits > room) {
        rmstuck_message why;
        rms_say(&why, "%u cells less %u for the label and %u for parity hold %u data bits, not %u",
                params->length, code->label.size, code->outer.checks, room, data_bits);
        return params->label != NULL ? RMS_REFUSE(message, "%s", why.text)
                                     : rms_params_refuse_length(params, why.text, message);
    }
    const uint32_t correct = code->outer.correct;
    code->info = (rmstuck_info){
        .family = params->family,
        .m = params->m,
        .order = params->order,
        .stuck = code->masks.stuck,
        .correct = correct,
        .detect = code->outer.checks > 0 ? correct + 1 : 0,
        .length = params->length,
        .data_bits = data_bits,
        .masks = code->masks.count,
        .label_size = code->label.size,
        .parity_size = code->outer.checks,
        .label = code->label.cells,
        .parity = code->outer.parity,
        .data = code->data_cells,
    };
    return RMSTUCK_SUCCESS;
}

static rmstuck_error build(rmstuck_code *code, rmstuck_params params, rmstuck_message *message) {
    rmstuck_error error = rms_params_resolve(&params, message);
    if (error == RMSTUCK_SUCCESS) {
        error = rms_masks_init(&code->masks, &params, message);
    }
    if (error == RMSTUCK_SUCCESS) {
        error = params.label != NULL ? take_label(code, &params, message)
                                     : rms_label_default(&code->masks, &code->label, message);
    }
    if (error == RMSTUCK_SUCCESS) {
        error = map_cells(code, &params, message);
    }
    if (error == RMSTUCK_SUCCESS && !rms_sweep_init(&code->sweep, &code->masks, &code->label)) {
        error = RMS_NO_MEMORY(message);
    }
    return error != RMSTUCK_SUCCESS ? error : rms_fast_attach(code, params.path, message);
}

rmstuck_error rmstuck_create(const rmstuck_params *params, rmstuck_code **code,
                             rmstuck_message *message) {
    *code = calloc(1, sizeof **code);
    if (*code == NULL) {
        return RMS_NO_MEMORY(message);
    }
    const rmstuck_error error = build(*code, *params, message);
    if (error != RMSTUCK_SUCCESS) {
        rmstuck_destroy(*code);
        *code = NULL;
    }
    return error;
}

void rmstuck_destroy(rmstuck_code *code) {
    if (code != NULL) {
        rms_fast_free(code->fast);
        rms_sweep_free(&code->sweep);
        rms_outer_free(&code->outer);
        rms_masks_free(&code->masks);
        free(code);
    }
}

const rmstuck_info *rmstuck_get_info(const rmstuck_code *code) {
    return &code->info;
}

rmstuck_error rmstuck_get_mask(const rmstuck_code *code, uint32_t index, uint64_t *word) {
    if (index >= code->masks.count) {
        return RMSTUCK_ERROR_ARGUMENT;
    }
    rms_masks_get(&code->masks, index, word);
    return RMSTUCK_SUCCESS;
}

rmstuck_error rmstuck_get_basis(const rmstuck_code *code, uint32_t index, uint64_t *word) {
    if (code->masks.kind != RMSTUCK_LINEAR || index >= code->label.size) {
        return RMSTUCK_ERROR_ARGUMENT;
    }
    rms_copy(word, rms_linear_basis(&code->masks, index), code->info.length);
    return RMSTUCK_SUCCESS;
}
