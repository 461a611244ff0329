#include "cli/code_flags.h"

#include "allocate.h"
#include "output/format.h"

#include <stdarg.h>
#include <string.h>

static void PRINTF_LIKE(2) append(flags_text *flags, const char *format, ...) {
    const size_t used = strlen(flags->text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(flags->text + used, sizeof flags->text - used, format, arguments);
    va_end(arguments);
}

static bool is_preset(const rmstuck_info *info, const char *name) {
    rmstuck_params p;
    return rmstuck_preset(name, &p, NULL) == RMSTUCK_SUCCESS && p.family == info->family &&
           p.m == info->m && p.stuck == info->stuck && p.order == info->order &&
           p.length == info->length && p.data_bits == info->data_bits &&
           (p.label == NULL || (p.label_size == info->label_size &&
                                memcmp(p.label, info->label, p.label_size * sizeof *p.label) == 0));
}

const char *code_preset_name(const rmstuck_info *info) {
    uint32_t index = 0;
    while (rmstuck_preset_name(index) != NULL && !is_preset(info, rmstuck_preset_name(index))) {
        index++;
    }
    return rmstuck_preset_name(index);
}

/* Whether this value of --stuck, or AUTO for none, gives a linear code the label that it has. */
static bool gives_label(const rmstuck_info *info, uint32_t stuck) {
    const rmstuck_params params = {.family = info->family,
                                   .m = info->m,
                                   .stuck = stuck,
                                   .order = info->order,
                                   .correct = RMSTUCK_AUTO,
                                   .length = info->length,
                                   .data_bits = info->data_bits,
                                   .path = RMSTUCK_PATH_REFERENCE};
    rmstuck_code *code = NULL;
    if (rmstuck_create(&params, &code, NULL) == RMSTUCK_ERROR_MEMORY) {
        exit_out_of_memory();
    }
    const bool same = code != NULL && rmstuck_get_info(code)->label_size == info->label_size;
    rmstuck_destroy(code);
    return same;
}

static void append_code(flags_text *flags, const rmstuck_info *info, label_style style) {
    if (code_preset_name(info) != NULL) {
        append(flags, "--preset %s", code_preset_name(info));
        return;
    }
    const bool longer = info->family == RMSTUCK_LINEAR && !gives_label(info, info->stuck);
    const bool filled = longer && gives_label(info, RMSTUCK_AUTO);
    append(flags, "--m %u", info->m);
    if (!filled) {
        append(flags, " --stuck %u", info->stuck);
    }
    if (info->order == RMSTUCK_BCH) {
        append(flags, " --outer %s", outer_name(info));
    } else {
        append(flags, " --order %u", info->order);
    }
    if (info->family != RMSTUCK_RECURSIVE) {
        append(flags, " --family %s", family_name(info->family));
    }
    if (info->length != 1U << info->m) {
        append(flags, " --length %u", info->length);
    }
    if (spare_cells(info) > 0 || filled) {
        append(flags, " --data-bits %u", info->data_bits);
    }
    if ((style == LABEL_LISTED && has_recursive_masks(info)) || (longer && !filled)) {
        for (uint32_t i = 0; i < info->label_size; i++) {
            append(flags, "%s%u", i == 0 ? " --label " : ",", info->label[i]);
        }
    }
}

static void append_hw(flags_text *flags, const rmstuck_info *info, const rmstuck_hw_params *hw) {
    if (hw->stages != RMSTUCK_AUTO) {
        append(flags, " --stages %u", hw->stages);
    }
    if (hw->lanes != RMSTUCK_AUTO && !has_recursive_masks(info) && info->family != RMSTUCK_LINEAR) {
        append(flags, " --lanes %u", hw->lanes);
    }
    if (hw->slots != RMSTUCK_AUTO) {
        append(flags, " --slots %u", hw->slots);
    }
    if (hw->rom != RMSTUCK_ROM_TREE) {
        append(flags, " --rom %s", rom_name(hw->rom));
    }
}

flags_text code_flags(const rmstuck_info *info, const rmstuck_hw_params *hw, label_style style) {
    flags_text flags = {""};
    append_code(&flags, info, style);
    if (hw != NULL) {
        append_hw(&flags, info, hw);
    }
    return flags;
}
