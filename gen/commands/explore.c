/* rmstuck explore: the codes that meet a need, fewest stored bits first. */
#include "allocate.h"
#include "cli/code_options.h"
#include "cli/command.h"
#include "output/format.h"

enum { DATA_BITS, STUCK, CORRECT };

static const option options[] = {
    [DATA_BITS] = {.name = "data-bits",
                   .kind = OPTION_NUMBER,
                   .value = "K",
                   .help = "the data width",
                   .min = 1,
                   .max = RMSTUCK_MAX_LENGTH,
                   .required = true},
    [STUCK] = {.name = "stuck",
               .kind = OPTION_NUMBER,
               .value = "S",
               .help = "stuck cells to mask, at least",
               .max = RMSTUCK_MAX_M,
               .required = true},
    [CORRECT] = {.name = "correct",
                 .kind = OPTION_NUMBER,
                 .value = "T",
                 .help = "flips to correct, at least",
                 .max = RMSTUCK_MAX_LENGTH / 2 - 1,
                 .fallback = "0"},
    {0},
};

/* A stronger code is cheap if it stores at most this fraction more than the shortest. */
enum { CHEAP_DIVISOR = 8, MORE_STUCK = 2, MOST_CODES = 2 + 3 * (MORE_STUCK + 1) };

typedef struct findings {
    rmstuck_code *codes[MOST_CODES]; /* in the order of printing */
    uint32_t count;
    uint32_t longest;        /* that is still listed */
    rmstuck_message refusal; /* the latest */
} findings;

/* Negative if `a` comes first: it is shorter, or else stronger, or else leaves more cells spare. */
static int compare(const rmstuck_info *a, const rmstuck_info *b) {
    const uint32_t keys[][2] = {{a->length, b->length},
                                {b->stuck, a->stuck},
                                {b->detect, a->detect},
                                {a->label_size, b->label_size},
                                {has_recursive_masks(a), has_recursive_masks(b)}};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        if (keys[i][0] != keys[i][1]) {
            return keys[i][0] < keys[i][1] ? -1 : 1;
        }
    }
    return 0;
}

/* Returns the code if it joined the list. */
static const rmstuck_info *consider(findings *found, rmstuck_params params) {
    rmstuck_code *code = NULL;
    progress_show("trying %s masks for %u stuck cells", family_name(params.family), params.stuck);
    const rmstuck_error error = rmstuck_create(&params, &code, &found->refusal);
    if (error == RMSTUCK_ERROR_MEMORY) {
        exit_out_of_memory();
    }
    if (error != RMSTUCK_SUCCESS) {
        return NULL;
    }
    const rmstuck_info *info = rmstuck_get_info(code);
    bool wanted = info->length <= found->longest;
    uint32_t place = 0;
    for (uint32_t i = 0; i < found->count; i++) {
        const int order = compare(rmstuck_get_info(found->codes[i]), info);
        wanted = wanted && order != 0;
        place += order < 0;
    }
    if (!wanted) {
        rmstuck_destroy(code);
        return NULL;
    }
    for (uint32_t i = found->count++; i > place; i--) {
        found->codes[i] = found->codes[i - 1];
    }
    found->codes[place] = code;
    return info;
}

/* With the same masks: the next number of flips, and one parity bit where there is none. */
static void consider_more_parity(findings *found, rmstuck_params params, const rmstuck_info *base) {
    params.family = base->family;
    params.stuck = base->stuck;
    params.correct = 2 * base->correct + 1;
    (void)consider(found, params);
    if (base->detect == 0) {
        params.correct = RMSTUCK_AUTO;
        params.order = base->m - 1;
        (void)consider(found, params);
    }
}

/* The compact family has masks of its own from three stuck cells on, and is then the cheaper. */
static rmstuck_family cheaper_family(uint32_t stuck) {
    return stuck < 3 ? RMSTUCK_RECURSIVE : RMSTUCK_COMPACT;
}

static void consider_stronger(findings *found, rmstuck_params need) {
    const rmstuck_info *base = rmstuck_get_info(found->codes[0]);
    found->longest = base->length + base->length / CHEAP_DIVISOR;
    for (uint32_t more = 0; base != NULL; more++) {
        consider_more_parity(found, need, base);
        need.family = cheaper_family(++need.stuck);
        base = more < MORE_STUCK ? consider(found, need) : NULL;
    }
}

static void print_row(const rmstuck_info *info) {
    (void)printf("%6u %6u %8u %7u %6u %7u %6u  %-10s %s\n", info->length, info->stuck,
                 info->correct, info->detect, info->label_size, info->parity_size,
                 spare_cells(info), family_name(info->family),
                 code_flags(info, NULL, LABEL_DEFAULT).text);
}

static exit_code run(const invocation *call) {
    rmstuck_params need = RMSTUCK_PARAMS_INIT;
    need.data_bits = (uint32_t)call->values[DATA_BITS].number;
    need.stuck = (uint32_t)call->values[STUCK].number;
    need.correct = (uint32_t)call->values[CORRECT].number;
    need.path = RMSTUCK_PATH_REFERENCE;
    findings found = {.longest = RMSTUCK_MAX_LENGTH};
    for (int family = (int)cheaper_family(need.stuck); family >= RMSTUCK_RECURSIVE; family--) {
        need.family = (rmstuck_family)family;
        if (consider(&found, need) == NULL) {
            report("no %s code: %s", family_name(need.family), found.refusal.text);
        }
    }
    if (found.count == 0) {
        return EXIT_ERROR;
    }
    consider_stronger(&found, need);
    progress_clear();
    (void)puts("stored  stuck  correct  detect  label  parity  spare  family     flags");
    for (uint32_t i = 0; i < found.count; i++) {
        print_row(rmstuck_get_info(found.codes[i]));
        rmstuck_destroy(found.codes[i]);
    }
    return EXIT_DONE;
}

const command explore_command = {
    .name = "explore",
    .summary = "list the codes that meet a need",
    .description = "Lists the shortest code of each family that meets the need, and stronger codes "
                   "that store at most an eighth more. The fewest stored bits come first. Each "
                   "line ends with the options that select its code.",
    .example = "rmstuck explore --data-bits 64 --stuck 3 --correct 1",
    .options = options,
    .run = run,
};
