/* rmstuck explore: the best codes for a RAM's width, or the shortest for a need. */
#include "cli/code_options.h"
#include "cli/command.h"
#include "explore/shortlist.h"
#include "explore/typical.h"
#include "output/format.h"
#include "output/json.h"

#include <math.h>

enum { DATA_BITS, LENGTH, STUCK, CORRECT, TYPICAL, JSON };

static const option options[] = {
    [DATA_BITS] = {.name = "data-bits",
                   .kind = OPTION_NUMBER,
                   .value = "K",
                   .help = "the data width",
                   .min = 1,
                   .max = RMSTUCK_MAX_LENGTH,
                   .required = true},
    [LENGTH] = {.name = "length",
                .kind = OPTION_NUMBER,
                .value = "N",
                .help = "the RAM's width in cells",
                .min = 1,
                .max = RMSTUCK_MAX_LENGTH},
    [STUCK] = {.name = "stuck",
               .kind = OPTION_NUMBER,
               .value = "S",
               .help = "stuck cells to mask, at least; required without --length",
               .max = RMSTUCK_MAX_M},
    [CORRECT] = {.name = "correct",
                 .kind = OPTION_NUMBER,
                 .value = "T",
                 .help = "flips to correct, at least",
                 .max = RMSTUCK_MAX_LENGTH / 2 - 1,
                 .fallback = "0"},
    [TYPICAL] = {.name = "typical",
                 .kind = OPTION_FLAG,
                 .help = "show the column `typical` without --length too"},
    [JSON] = {.name = "json", .kind = OPTION_FLAG, .help = "print JSON"},
    {0},
};

static void print_table(const shortlist *list, bool typical) {
    (void)printf("stored  stuck  %scorrect  detect  label  parity  spare  family     flags\n",
                 typical ? "typical  " : "");
    for (size_t i = 0; i < list->count; i++) {
        const rmstuck_info *info = rmstuck_get_info(list->codes[i]);
        (void)printf("%6u %6u ", info->length, info->stuck);
        if (typical) {
            (void)printf("%8.1f ", typical_stuck_cells(list->codes[i]));
        }
        (void)printf("%8u %7u %6u %7u %6u  %-10s %s\n", info->correct, info->detect,
                     info->label_size, info->parity_size, spare_cells(info),
                     family_name(info->family), code_flags(info, NULL, LABEL_DEFAULT).text);
    }
}

static json_t *row_json(const rmstuck_code *code) {
    const rmstuck_info *info = rmstuck_get_info(code);
    const char *preset = code_preset_name(info);
    json_t *row = json_object();
    set_count(row, "length", info->length);
    set_count(row, "stuck", info->stuck);
    (void)json_object_set_new(row, "typical",
                              json_real(round(10 * typical_stuck_cells(code)) / 10));
    set_count(row, "correct", info->correct);
    set_count(row, "detect", info->detect);
    set_count(row, "label_cells", info->label_size);
    set_count(row, "parity_cells", info->parity_size);
    set_count(row, "spare_cells", spare_cells(info));
    (void)json_object_set_new(row, "family", json_string(family_name(info->family)));
    (void)json_object_set_new(row, "outer", json_string(outer_name(info)));
    (void)json_object_set_new(row, "preset", preset != NULL ? json_string(preset) : json_null());
    (void)json_object_set_new(row, "flags",
                              json_string(code_flags(info, NULL, LABEL_DEFAULT).text));
    return row;
}

static void print_as_json(const shortlist *list, uint32_t data_bits) {
    json_t *rows = json_array();
    for (size_t i = 0; i < list->count; i++) {
        (void)json_array_append_new(rows, row_json(list->codes[i]));
    }
    json_t *answer = json_object();
    set_count(answer, "data_bits", data_bits);
    (void)json_object_set_new(answer, "codes", rows);
    print_json(stdout, answer);
}

static void report_narrow_ram(const code_need *need, uint32_t length) {
    shortlist wider = shortlist_for_need(need);
    if (wider.count > 0) {
        report("no code with --stuck %u and --correct %u fits %u data bits into %u cells; the "
               "shortest takes %u",
               need->stuck, need->correct, need->data_bits, length,
               rmstuck_get_info(wider.codes[0])->length);
    }
    shortlist_free(&wider);
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    if (!values[LENGTH].given && !values[STUCK].given) {
        return REFUSE("give --length for the best codes for a RAM, or --stuck for the shortest "
                      "that mask so many cells");
    }
    const code_need need = {.data_bits = (uint32_t)values[DATA_BITS].number,
                            .stuck = (uint32_t)values[STUCK].number,
                            .correct = (uint32_t)values[CORRECT].number};
    const uint32_t length = (uint32_t)values[LENGTH].number;
    shortlist list =
        values[LENGTH].given ? shortlist_for_ram(&need, length) : shortlist_for_need(&need);
    const bool found = list.count > 0;
    if (found && values[JSON].given) {
        print_as_json(&list, need.data_bits);
    } else if (found) {
        /* Scripts count the columns of the table for a need, so that one gains none unasked. */
        print_table(&list, values[LENGTH].given || values[TYPICAL].given);
    } else if (values[LENGTH].given) {
        report_narrow_ram(&need, length);
    }
    shortlist_free(&list);
    return found ? EXIT_DONE : EXIT_ERROR;
}

const command explore_command = {
    .name = "explore",
    .summary = "list the best codes for a RAM or a need",
    .description =
        "With --length, lists the best codes that fit a RAM of that width, by the flips that they "
        "correct. "
        "Without it, lists the shortest codes for the stuck cells and flips, stronger ones that "
        "store at most an eighth more, and the presets; the fewest stored bits come first.\n"
        "A code masks `stuck` cells wherever they lie. `typical` is the mean number that it masks "
        "when they lie at random. Each line ends with the options that select its code.",
    .example = "rmstuck explore --data-bits 128 --length 144\n"
               "rmstuck explore --data-bits 64 --stuck 3 --correct 1",
    .options = options,
    .run = run,
};
