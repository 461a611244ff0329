#include "cli/code_options.h"

#include "allocate.h"
#include "cli/report.h"
#include "input/code_file.h"
#include "input/numbers.h"
#include "output/format.h"

#include <stdlib.h>
#include <string.h>

enum { PRESET, CODE, M, STUCK, ORDER, CORRECT, OUTER, FAMILY, LABEL, LENGTH, DATA_BITS };
enum { OUTER_REED_MULLER, OUTER_BCH };
enum { STAGES, LANES, SLOTS, ROM };

#define PARAMETERS "m stuck order correct outer family label length data-bits"

const option code_options[] = {
    [PRESET] = {.name = "preset",
                .kind = OPTION_TEXT,
                .value = "NAME",
                .help = "paper8, paper64, paper512, paper1024, word48, word80, word96, word144, "
                        "word160, line272, line544, line576 or dense576",
                .excludes = "code " PARAMETERS},
    [CODE] = {.name = "code",
              .kind = OPTION_TEXT,
              .value = "FILE",
              .help = "a code file, as `info --json` and `gen` write it",
              .excludes = PARAMETERS},
    [M] = {.name = "m",
           .kind = OPTION_NUMBER,
           .value = "M",
           .help = "the code has 2^M cells before shortening",
           .min = 1,
           .max = RMSTUCK_MAX_M},
    [STUCK] = {.name = "stuck",
               .kind = OPTION_NUMBER,
               .value = "S",
               .help = "mask any S stuck cells; 0 gives the plain outer code",
               .max = RMSTUCK_MAX_M},
    [ORDER] = {.name = "order",
               .kind = OPTION_NUMBER,
               .value = "R",
               .help = "the outer code is RM(R,M) (default M: no parity)",
               .max = RMSTUCK_MAX_M,
               .excludes = "correct"},
    [CORRECT] = {.name = "correct",
                 .kind = OPTION_NUMBER,
                 .value = "T",
                 .help = "take the highest order that corrects T flips",
                 .max = RMSTUCK_MAX_LENGTH / 2 - 1},
    [OUTER] = {.name = "outer",
               .kind = OPTION_CHOICE,
               .value = "reed-muller|bch",
               .help = "the code that corrects flips: reed-muller for 0, 1, 3, 7, ...; bch for 2",
               .fallback = "reed-muller"},
    [FAMILY] = {.name = "family",
                .kind = OPTION_CHOICE,
                .value = "recursive|compact|linear",
                .help =
                    "the set of masks; linear without --stuck uses every spare cell of --length",
                .fallback = "recursive"},
    [LABEL] = {.name = "label",
               .kind = OPTION_TEXT,
               .value = "CELLS",
               .help = "your own label cells, such as 0,3,5"},
    [LENGTH] = {.name = "length",
                .kind = OPTION_NUMBER,
                .value = "N",
                .help = "store only cells 0 to N-1",
                .min = 1,
                .max = RMSTUCK_MAX_LENGTH},
    [DATA_BITS] = {.name = "data-bits",
                   .kind = OPTION_NUMBER,
                   .value = "K",
                   .help = "the data width; without --m, take the shortest code that holds it",
                   .min = 1,
                   .max = RMSTUCK_MAX_LENGTH},
    {0},
};

const option hw_options[] = {
    [STAGES] = {.name = "stages",
                .kind = OPTION_NUMBER,
                .value = "N",
                .help = "register stages, 0 to 6; 0 is combinational (default 2)",
                .max = RMSTUCK_MAX_STAGES},
    [LANES] = {.name = "lanes",
               .kind = OPTION_NUMBER,
               .value = "N|all",
               .help = "compact masks tested a cycle, a power of two (default all)",
               .unlimited = "all",
               .min = 1,
               .max = RMSTUCK_MAX_MASKS},
    [SLOTS] = {.name = "slots",
               .kind = OPTION_NUMBER,
               .value = "N",
               .help = "stuck-cell inputs of the encoder, S to 16 (default S)",
               .min = 1,
               .max = RMSTUCK_MAX_SLOTS},
    [ROM] = {.name = "rom",
             .kind = OPTION_CHOICE,
             .value = "tree|full",
             .help = "how a recursive code's decoder holds its masks",
             .fallback = "tree"},
    {0},
};

static uint32_t number_or_auto(const option_value *value) {
    return value->given && value->number != UINT64_MAX ? (uint32_t)value->number : RMSTUCK_AUTO;
}

/* Commas, spaces or both part the cells, so a list pasted from any of our outputs works. */
static bool parse_label(const char *text, rmstuck_label *label) {
    char *list = allocate_text("%s", text);
    char *rest = NULL;
    bool ok = true;
    for (const char *item = strtok_r(list, ", ", &rest); ok && item != NULL;
         item = strtok_r(NULL, ", ", &rest)) {
        uint64_t cell = 0;
        if (!parse_number(item, &cell) || cell >= RMSTUCK_MAX_LENGTH) {
            ok = FAIL("--label takes cells below %u, such as 0,3,5; '%.40s' is not one",
                      RMSTUCK_MAX_LENGTH, item);
        } else if (label->size == RMSTUCK_MAX_LABEL) {
            ok = FAIL("--label has more than the limit of %u cells", RMSTUCK_MAX_LABEL);
        } else {
            label->cells[label->size++] = (uint32_t)cell;
        }
    }
    free(list);
    return ok;
}

/* Why these options cannot describe a code; NULL if they can. */
static const char *options_fault(const option_value *values) {
    if (!values[M].given && !values[DATA_BITS].given) {
        return "choose a code: --preset NAME, --code FILE, or --stuck S with --m M or "
               "--data-bits K";
    }
    if (values[OUTER].number == OUTER_BCH && values[ORDER].given) {
        return "--order belongs to a Reed-Muller code, and cannot go with --outer bch";
    }
    if (values[STUCK].given) {
        return NULL;
    }
    if (values[FAMILY].number != RMSTUCK_LINEAR) {
        return "--stuck is required: the number of stuck cells to mask, or 0 for none";
    }
    const bool sized = values[DATA_BITS].given && (values[LENGTH].given || values[M].given);
    return sized || values[LABEL].given
               ? NULL
               : "--family linear needs --stuck S, or else both --data-bits K and --length N";
}

static bool params_from_options(const option_value *values, rmstuck_params *params,
                                rmstuck_label *label) {
    if (options_fault(values) != NULL) {
        return FAIL("%s", options_fault(values));
    }
    const bool is_bch = values[OUTER].number == OUTER_BCH;
    params->family = (rmstuck_family)values[FAMILY].number;
    params->m = number_or_auto(&values[M]);
    params->stuck = number_or_auto(&values[STUCK]);
    params->order = is_bch ? RMSTUCK_BCH : number_or_auto(&values[ORDER]);
    params->correct = number_or_auto(&values[CORRECT]);
    params->length = number_or_auto(&values[LENGTH]);
    params->data_bits = number_or_auto(&values[DATA_BITS]);
    if (!values[LABEL].given) {
        return true;
    }
    const bool ok = parse_label(values[LABEL].text, label);
    params->label = label->cells;
    params->label_size = label->size;
    return ok;
}

rmstuck_code *code_from_options(const option_value *values, code_origin *origin) {
    *origin = (code_origin){values[CODE].text, RMSTUCK_HW_PARAMS_INIT};
    if (values[CODE].given) {
        return code_file_load(origin->file, &origin->recorded);
    }
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    rmstuck_label label = {0};
    rmstuck_message message;
    rmstuck_code *code = NULL;
    rmstuck_error error = RMSTUCK_SUCCESS;
    if (values[PRESET].given) {
        error = rmstuck_preset(values[PRESET].text, &params, &message);
    } else if (!params_from_options(values, &params, &label)) {
        return NULL;
    }
    if (error != RMSTUCK_SUCCESS || rmstuck_create(&params, &code, &message) != RMSTUCK_SUCCESS) {
        report("%s", message.text);
    }
    return code;
}

bool hw_from_options(const option_value *values, rmstuck_hw_params *hw) {
    *hw = (rmstuck_hw_params){
        .stages = number_or_auto(&values[STAGES]),
        .lanes = number_or_auto(&values[LANES]),
        .slots = number_or_auto(&values[SLOTS]),
        .rom = (rmstuck_rom)values[ROM].number,
    };
    return values[STAGES].given || values[LANES].given || values[SLOTS].given || values[ROM].given;
}

void note_dropped_hw(const option_value *values, const code_origin *origin,
                     const rmstuck_hw_params *used) {
    const rmstuck_hw_params *recorded = &origin->recorded;
    const uint32_t numbers[][2] = {[STAGES] = {recorded->stages, used->stages},
                                   [LANES] = {recorded->lanes, used->lanes},
                                   [SLOTS] = {recorded->slots, used->slots}};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        if (!values[i].given && numbers[i][0] != RMSTUCK_AUTO && numbers[i][0] != numbers[i][1]) {
            report("note: %s records --%s %u, but --code selects the code alone; taking %u",
                   origin->file, hw_options[i].name, numbers[i][0], numbers[i][1]);
        }
    }
    if (!values[ROM].given && recorded->rom != used->rom) {
        report("note: %s records --rom %s, but --code selects the code alone; taking %s",
               origin->file, rom_name(recorded->rom), rom_name(used->rom));
    }
}

/* Whether `other` guarantees all that `info` does, with less. */
static bool is_cheaper(const rmstuck_info *other, const rmstuck_info *info) {
    return other->correct >= info->correct && other->detect >= info->detect &&
           other->length <= info->length && other->data_bits >= info->data_bits &&
           (other->length < info->length || other->data_bits > info->data_bits ||
            (other->masks > 0 && other->masks < info->masks));
}

/* Returns whether it printed a note. `change` says how `params` differ from the user's. */
static bool note_if_cheaper(const rmstuck_params *params, const char *change,
                            const rmstuck_info *info) {
    rmstuck_code *code = NULL;
    if (rmstuck_create(params, &code, NULL) != RMSTUCK_SUCCESS) {
        return false;
    }
    const rmstuck_info *other = rmstuck_get_info(code);
    const bool better = info == NULL || is_cheaper(other, info);
    if (info == NULL) {
        report("note: %s gives %u data bits in %u stored", change, other->data_bits, other->length);
    } else if (better) {
        report("note: %s protects as well for less: %u data bits in %u stored with %s masks, not "
               "%u in %u with %s. That code is %s",
               change, other->data_bits, other->length, masks_text(other).text, info->data_bits,
               info->length, masks_text(info).text, code_flags(other, NULL, LABEL_DEFAULT).text);
    }
    rmstuck_destroy(code);
    return better;
}

/* No Reed-Muller code corrects just two flips, so --correct 2 pays for three. */
static bool note_bch(rmstuck_params params, const char *change, const rmstuck_info *info) {
    rmstuck_code *code = NULL;
    params.order = RMSTUCK_BCH;
    if (rmstuck_create(&params, &code, NULL) != RMSTUCK_SUCCESS) {
        return false;
    }
    const rmstuck_info *other = rmstuck_get_info(code);
    report("note: --correct 2 alone takes a Reed-Muller code that corrects 3 flips. %s corrects 2, "
           "with %u data bits and %u parity cells in %u stored. That code is %s",
           change, other->data_bits, other->parity_size, other->length,
           code_flags(other, NULL, LABEL_DEFAULT).text);
    const bool shorter = info == NULL || other->length < info->length;
    rmstuck_destroy(code);
    return shorter;
}

static void note_idle_cells(const option_value *values, const rmstuck_info *info) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.family = RMSTUCK_LINEAR;
    params.m = info->m;
    params.stuck = RMSTUCK_AUTO;
    params.order = info->order;
    params.length = info->length;
    params.data_bits = info->data_bits;
    rmstuck_code *code = NULL;
    if (!values[STUCK].given) {
        report("note: %u spare cells stay idle: at length %u, the parity checks allow no linear "
               "label of more than %u cells",
               spare_cells(info), info->length, info->label_size);
    } else if (rmstuck_create(&params, &code, NULL) == RMSTUCK_SUCCESS &&
               rmstuck_get_info(code)->label_size > info->label_size) {
        report("note: --length %u without --stuck puts spare cells to work, with a label of %u "
               "cells in place of %u. That code is %s",
               info->length, rmstuck_get_info(code)->label_size, info->label_size,
               code_flags(rmstuck_get_info(code), NULL, LABEL_DEFAULT).text);
    }
    rmstuck_destroy(code);
}

/* Three defaults can cost cells: the outer code, the family, and with --m the length. */
void note_cheaper_code(const option_value *values, const rmstuck_info *info) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    rmstuck_label label = {0};
    if (values[LABEL].given || options_fault(values) != NULL ||
        !params_from_options(values, &params, &label)) {
        return;
    }
    if (info != NULL && info->family == RMSTUCK_LINEAR && spare_cells(info) > 0) {
        note_idle_cells(values, info);
    }
    const bool other_family = !values[FAMILY].given && params.stuck > 2 && params.stuck <= 5;
    params.family = other_family ? RMSTUCK_COMPACT : params.family;
    if (params.correct == 2 && !values[OUTER].given &&
        note_bch(params, other_family ? "--outer bch --family compact" : "--outer bch", info)) {
        return;
    }
    if (info != NULL && spare_cells(info) > 0 && values[M].given && !values[LENGTH].given &&
        !values[ORDER].given && values[STUCK].given) {
        rmstuck_params shortest = params;
        shortest.m = RMSTUCK_AUTO;
        if (note_if_cheaper(&shortest,
                            other_family ? "--family compact without --m" : "leaving out --m",
                            info)) {
            return;
        }
    }
    if (other_family) {
        (void)note_if_cheaper(&params, "--family compact", info);
    }
}
