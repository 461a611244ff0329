/* rmstuck table: the paper's Table I, computed afresh, beside the alternatives. */
#include "cli/command.h"

enum { FIRST_M = 3, FIRST_STUCK = 2, LAST_STUCK = 4 };

typedef struct paper_row {
    uint32_t masks;
    uint32_t label;
    uint32_t bound;
} paper_row;

/* Table I as printed: a line for each m from 3, with s = 2, 3 and 4. */
static const paper_row paper[][LAST_STUCK - FIRST_STUCK + 1] = {
    {{8, 3, 3}, {34, 6, 6}},
    {{10, 4, 4}, {60, 8, 6}, {246, 14, 12}},
    {{12, 4, 4}, {94, 9, 8}, {536, 19, 12}},
    {{14, 4, 4}, {136, 9, 8}, {996, 24, 16}},
    {{16, 4, 4}, {186, 10, 8}, {1666, 25, 16}},
    {{18, 5, 5}, {244, 12, 8}, {2586, 27, 16}},
    {{20, 5, 5}, {310, 13, 10}, {3796, 31, 16}},
    {{22, 5, 5}, {384, 13, 10}, {5336, 31, 20}},
    {{24, 5, 5}, {466, 13, 10}, {7246, 32, 20}},
    {{26, 5, 5}, {556, 14, 10}, {9566, 33, 20}},
};

typedef struct computed {
    uint32_t masks;
    uint32_t label;
} computed;

static bool compute(rmstuck_family family, uint32_t stuck, uint32_t m, computed *set) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.family = family;
    params.m = m;
    params.stuck = stuck;
    params.path = RMSTUCK_PATH_REFERENCE;
    rmstuck_code *code = NULL;
    rmstuck_message message;
    if (rmstuck_create(&params, &code, &message) != RMSTUCK_SUCCESS) {
        return FAIL("%s", message.text);
    }
    *set = (computed){rmstuck_get_info(code)->masks, rmstuck_get_info(code)->label_size};
    rmstuck_destroy(code);
    return true;
}

/* Linear masking spends the parity bits of the extended BCH code whose distance exceeds s. */
static uint32_t linear_masking(uint32_t stuck, uint32_t m) {
    return stuck / 2 * m + 1;
}

static exit_code print_row(uint32_t stuck, uint32_t m) {
    const paper_row *printed = &paper[m - FIRST_M][stuck - FIRST_STUCK];
    computed ours;
    computed compact;
    rmstuck_bounds bounds;
    if (!compute(RMSTUCK_RECURSIVE, stuck, m, &ours) ||
        !compute(RMSTUCK_COMPACT, stuck, m, &compact)) {
        return EXIT_ERROR;
    }
    (void)rmstuck_get_bounds(stuck, m, &bounds, NULL);
    /* The paper's searched labels are the one figure that is there to be beaten. */
    const bool agrees = ours.masks == printed->masks && bounds.label_min == printed->bound &&
                        ours.label <= printed->label;
    (void)printf("%2u %2u %5u  %6u %5u  %6u %5u  %6u %5u %7u %8u%s\n", m, stuck, 1U << m,
                 printed->masks, ours.masks, printed->bound, bounds.label_min, printed->label,
                 ours.label, linear_masking(stuck, m), compact.label, agrees ? "" : "  DIFFERS");
    return agrees ? EXIT_DONE : EXIT_CHECK_FAILED;
}

static exit_code run(const invocation *call) {
    (void)call;
    (void)puts("                    masks   lower bound  ---------- label bits -------\n"
               " m  s     n   paper  ours   paper  ours   paper  ours  linear  compact");
    exit_code worst = EXIT_DONE;
    for (uint32_t stuck = FIRST_STUCK; stuck <= LAST_STUCK; stuck++) {
        for (uint32_t m = stuck < FIRST_M ? FIRST_M : stuck; m <= RMSTUCK_MAX_M; m++) {
            const exit_code code = print_row(stuck, m);
            if (code == EXIT_ERROR) {
                return code;
            }
            worst = code != EXIT_DONE ? code : worst;
        }
    }
    if (worst != EXIT_DONE) {
        report("a computed figure differs from the paper's");
    }
    return worst;
}

const command table_command = {
    .name = "table",
    .summary = "compute the paper's Table I, beside the alternatives",
    .description = "Builds every mask set of the paper's Table I, and prints its size and the "
                   "lower bound of Theorem 5 beside the printed figures. The last four columns are "
                   "the bits that masking costs: with the paper's label, with our label for the "
                   "same masks, with linear masking by a BCH code, and with the compact family. "
                   "Exits with 1 if a size or a bound differs, or if our label is the longer one.",
    .example = "rmstuck table",
    .run = run,
};
