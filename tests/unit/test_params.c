/* From parameters to a code: orders, shortening, the shortest fit, limits and refusals. */
#include "oracle.h"
#include "support.h"

#include <stdlib.h>
#include <string.h>

#define AUTO RMSTUCK_AUTO
#define RECURSIVE RMSTUCK_RECURSIVE
#define COMPACT RMSTUCK_COMPACT
#define ARGUMENT RMSTUCK_ERROR_ARGUMENT
#define LIMIT RMSTUCK_ERROR_LIMIT

static bool builds(rmstuck_params params) {
    rmstuck_code *code = NULL;
    const bool built = rmstuck_create(&params, &code, NULL) == RMSTUCK_SUCCESS;
    rmstuck_destroy(code);
    return built;
}

static void assert_refused(rmstuck_params params, rmstuck_error error, const char *text) {
    rmstuck_message message = {""};
    rmstuck_code *code = (rmstuck_code *)&message;
    ck_assert_int_eq(rmstuck_create(&params, &code, &message), error);
    ck_assert_str_eq(message.text, text);
    ck_assert_ptr_null(code);
    ck_assert(!builds(params));
}

static const struct {
    rmstuck_family family;
    uint32_t m, stuck, order, correct, length, data_bits;
    rmstuck_error error;
    const char *text;
} refusals[] = {
    {(rmstuck_family)3, 6, 3, AUTO, AUTO, AUTO, AUTO, ARGUMENT, "there is no family 3"},
    {RECURSIVE, 0, 0, AUTO, AUTO, AUTO, AUTO, ARGUMENT,
     "m is 0, but must be from 1 to the limit of 12"},
    {RECURSIVE, 13, 3, AUTO, AUTO, AUTO, AUTO, LIMIT,
     "m is 13, but must be from 1 to the limit of 12"},
    {COMPACT, 8, 6, AUTO, AUTO, AUTO, AUTO, LIMIT,
     "the compact family's limit is 5 stuck cells, not 6"},
    {RECURSIVE, 6, 3, 3, 3, AUTO, AUTO, ARGUMENT,
     "give the order or the flips to correct, not both"},
    {RECURSIVE, 6, 3, AUTO, AUTO, 0, AUTO, ARGUMENT, "length must be 1 or more"},
    {RECURSIVE, 6, 3, AUTO, AUTO, AUTO, 0, ARGUMENT, "data bits must be 1 or more"},
    {RECURSIVE, AUTO, 3, AUTO, AUTO, 64, AUTO, ARGUMENT, "give m, or the number of data bits"},
    {RECURSIVE, 3, 4, AUTO, AUTO, AUTO, AUTO, ARGUMENT, "m = 3 masks at most 3 stuck cells, not 4"},
    {RECURSIVE, AUTO, AUTO, AUTO, AUTO, AUTO, 8, ARGUMENT,
     "m = 12 masks at most 12 stuck cells, not 4294967295"},
    {RECURSIVE, 6, 3, AUTO, 8, AUTO, AUTO, ARGUMENT,
     "m = 6 with 3 stuck cells corrects at most 7 flips, not 8"},
    {RECURSIVE, 6, 3, 1, AUTO, AUTO, AUTO, ARGUMENT,
     "the order is 1, but must be from 2 (the masks' degree) to 6 (m)"},
    {COMPACT, 6, 3, 7, AUTO, AUTO, AUTO, ARGUMENT,
     "the order is 7, but must be from 1 (the masks' degree) to 6 (m)"},
    {RECURSIVE, 9, 6, AUTO, AUTO, AUTO, AUTO, LIMIT,
     "M(6,9) has 470378 masks, and the limit is 262144"},
    {RECURSIVE, 6, 3, AUTO, AUTO, 65, AUTO, ARGUMENT,
     "length 65 is too long for m = 6; the nearest length is 64"},
    {COMPACT, 7, 4, 5, AUTO, 72, AUTO, ARGUMENT,
     "the masks fail the parity checks at length 72, which is no multiple of 16; the nearest "
     "lengths are 64 and 80"},
    {COMPACT, 7, 4, 5, AUTO, 72, 64, ARGUMENT,
     "the masks fail the parity checks at length 72, which is no multiple of 16; the nearest "
     "length is 80"},
    {COMPACT, 7, 4, 5, AUTO, 80, 65, ARGUMENT,
     "80 cells less 8 for the label and 8 for parity hold 64 data bits, not 65; the nearest length "
     "is 96"},
    {RECURSIVE, 6, 3, 3, AUTO, AUTO, 34, ARGUMENT,
     "64 cells less 9 for the label and 22 for parity hold 33 data bits, not 34; m = 6 is too "
     "small for the data"},
    {RECURSIVE, 3, 3, AUTO, AUTO, 4, AUTO, ARGUMENT,
     "4 cells less 4 for the label and 0 for parity hold 0 data bits, not 1; the nearest length is "
     "7"},
    {RECURSIVE, AUTO, 3, AUTO, AUTO, AUTO, 4097, LIMIT, "a word's limit is 4096 cells, not 4097"},
    {RECURSIVE, AUTO, 3, AUTO, AUTO, 5000, 64, LIMIT, "a word's limit is 4096 cells, not 5000"},
    {COMPACT, AUTO, 3, AUTO, 1, AUTO, 4077, LIMIT,
     "4077 data bits with this protection do not fit the limit of 4096 cells"},
};

START_TEST(bad_parameters_are_refused_with_their_cause) {
    rmstuck_params params = reference_params(refusals[_i].family, refusals[_i].m,
                                             refusals[_i].stuck, refusals[_i].order);
    params.correct = refusals[_i].correct;
    params.length = refusals[_i].length;
    params.data_bits = refusals[_i].data_bits;
    assert_refused(params, refusals[_i].error, refusals[_i].text);
}

static const struct {
    rmstuck_family family;
    uint32_t m, stuck, order, size, cells[RMSTUCK_MAX_LABEL + 1];
    rmstuck_error error;
    const char *text;
} bad_labels[] = {
    {RECURSIVE, AUTO, 2, AUTO, 3, {0, 3, 5}, ARGUMENT, "a label of your own needs m"},
    {RECURSIVE, 3, 2, 3, 257, {0}, LIMIT, "the label has 257 cells, and the limit is 256"},
    {RECURSIVE,
     3,
     2,
     3,
     3,
     {0, 8, 5},
     ARGUMENT,
     "label cell 8 is out of range: the cells are 0 to 7"},
    {RECURSIVE, 3, 2, 3, 4, {3, 0, 5, 3}, ARGUMENT, "the label lists cell 3 twice"},
    {RECURSIVE,
     3,
     2,
     3,
     3,
     {0, 1, 2},
     RMSTUCK_ERROR_LABEL,
     "the label does not tell masks 0 and 1 apart; they first differ at cell 4"},
    {RECURSIVE,
     3,
     2,
     1,
     4,
     {0, 3, 5, 6},
     RMSTUCK_ERROR_LABEL,
     "label cell 6 is a fixed XOR of other label cells in RM(1,3): drop cell 6"},
    {RECURSIVE,
     3,
     2,
     1,
     4,
     {0, 3, 5, 7},
     ARGUMENT,
     "8 cells less 4 for the label and 4 for parity hold 0 data bits, not 1"},
    {COMPACT,
     3,
     3,
     3,
     4,
     {0, 1, 2, 7},
     RMSTUCK_ERROR_LABEL,
     "a compact code's label is fixed by its masks, and this is not it"},
};

START_TEST(bad_labels_are_refused_with_their_cause) {
    rmstuck_params params = reference_params(bad_labels[_i].family, bad_labels[_i].m,
                                             bad_labels[_i].stuck, bad_labels[_i].order);
    params.label = bad_labels[_i].cells;
    params.label_size = bad_labels[_i].size;
    assert_refused(params, bad_labels[_i].error, bad_labels[_i].text);
}

START_TEST(other_calls_refuse_with_their_cause) {
    rmstuck_message message;
    rmstuck_params params;
    rmstuck_bounds bounds;
    rmstuck_label label;
    ck_assert_int_eq(rmstuck_preset("word", &params, &message), ARGUMENT);
    ck_assert_str_eq(
        message.text,
        "no preset is named 'word'; there are: paper8 paper64 paper1024 "
        "paper512 word80 line576 word48 word144 line272 word96 word160 line544 dense576");
    ck_assert_int_eq(rmstuck_get_bounds(0, 3, &bounds, NULL), ARGUMENT);
    ck_assert_int_eq(rmstuck_get_bounds(3, 13, &bounds, NULL), ARGUMENT);
    ck_assert_int_eq(rmstuck_get_bounds(4, 3, &bounds, &message), ARGUMENT);
    ck_assert_str_eq(message.text, "the bounds hold for 1 <= s <= m <= 12, not for s = 4, m = 3");
    ck_assert_int_eq(rmstuck_each_label(1, NULL, NULL, NULL), ARGUMENT);
    ck_assert_int_eq(rmstuck_each_label(13, NULL, NULL, &message), ARGUMENT);
    ck_assert_str_eq(message.text, "m is 13, but must be from 2 to 12");

    rmstuck_code *code = build_preset("word80", RMSTUCK_PATH_REFERENCE);
    ck_assert_int_eq(rmstuck_search_label(code, 1, 1, NULL, NULL, &label, &message), ARGUMENT);
    ck_assert_ptr_nonnull(strstr(message.text, "a compact code needs no search"));
    rmstuck_destroy(code);
}

START_TEST(correct_takes_the_highest_order) {
    static const uint32_t order[] = {8, 6, 5, 5, 4, 4, 4, 4, 3};
    rmstuck_params params = reference_params(RECURSIVE, 8, 2, AUTO);
    params.correct = (uint32_t)_i;
    rmstuck_code *code = build_code(params);
    ck_assert_uint_eq(rmstuck_get_info(code)->order, order[_i]);
    rmstuck_destroy(code);
}

static const struct {
    rmstuck_family family;
    uint32_t stuck;
} kinds[] = {{RECURSIVE, 0}, {RECURSIVE, 1}, {RECURSIVE, 2}, {RECURSIVE, 3},
             {RECURSIVE, 4}, {COMPACT, 3},   {COMPACT, 4},   {COMPACT, 5}};

static bool are_codewords(const word_set *set, uint32_t m, uint32_t order) {
    size_t passed = 0;
    while (passed < set->count &&
           oracle_is_codeword(m, order, set->length, set_word(set, passed))) {
        passed++;
    }
    return passed == set->count;
}

/* Lengths above 40 hold data at these orders, so only the checks can rule one out. */
START_TEST(a_length_is_taken_exactly_if_the_cut_masks_pass) {
    rmstuck_params params = reference_params(kinds[_i].family, 6, kinds[_i].stuck, 6);
    rmstuck_code *whole = build_code(params);
    const word_set all = set_of_masks(whole);
    for (params.length = 41; params.length <= 64; params.length++) {
        const word_set cut = set_cut(&all, params.length);
        for (params.order = 3; params.order < 6; params.order++) {
            REQUIRE(builds(params) == are_codewords(&cut, 6, params.order), "length %u, order %u",
                    params.length, params.order);
        }
        free(cut.bits);
    }
    free(all.bits);
    rmstuck_destroy(whole);
}

START_TEST(shortening_cuts_the_masks_and_drops_repeats) {
    const word_set all = oracle_equation2((uint32_t)_i, 7);
    rmstuck_params params = reference_params(RECURSIVE, 7, (uint32_t)_i, 7);
    for (params.length = 23; params.length < 128; params.length += 21) {
        rmstuck_code *code = build_code(params);
        const word_set ours = set_of_masks(code);
        const word_set cut = set_cut(&all, params.length);
        ck_assert_uint_eq(rmstuck_get_info(code)->masks, cut.count);
        ck_assert_mem_eq(ours.bits, cut.bits, cut.count * RMSTUCK_LIMBS(cut.length) * 8);
        free(ours.bits);
        free(cut.bits);
        rmstuck_destroy(code);
    }
    free(all.bits);
}

enum { SCAN_LENGTH = 48, SCAN_M = 8 };

/* The most data that any m stores in `length` cells. */
static uint32_t capacity(rmstuck_params params, uint32_t length) {
    uint32_t most = 0;
    params.length = length;
    params.data_bits = AUTO;
    for (params.m = 1; params.m <= SCAN_M; params.m++) {
        rmstuck_code *code = NULL;
        if (length <= 1U << params.m && rmstuck_create(&params, &code, NULL) == RMSTUCK_SUCCESS &&
            rmstuck_get_info(code)->data_bits > most) {
            most = rmstuck_get_info(code)->data_bits;
        }
        rmstuck_destroy(code);
    }
    return most;
}

START_TEST(data_bits_picks_the_fewest_cells) {
    static const uint32_t correct[] = {0, 1, 3};
    rmstuck_params params = reference_params(kinds[_i / 3].family, AUTO, kinds[_i / 3].stuck, AUTO);
    params.correct = correct[_i % 3];
    params.data_bits = 1;
    const uint32_t longest = params.correct == 0 ? SCAN_LENGTH : 4 * SCAN_LENGTH;
    for (uint32_t length = 1; length <= longest; length++) {
        const uint32_t most = capacity(params, length);
        /* Widths that no shorter length held: the least of them and the greatest. */
        while (params.data_bits <= most) {
            rmstuck_code *code = build_code(params);
            REQUIRE(rmstuck_get_info(code)->length == length, "%u bits took %u cells, not %u",
                    params.data_bits, rmstuck_get_info(code)->length, length);
            rmstuck_destroy(code);
            params.data_bits = params.data_bits < most ? most : most + 1;
        }
    }
    ck_assert_uint_gt(params.data_bits, 16);
}

START_TEST(real_words_get_their_known_lengths) {
    static const uint32_t rows[][4] = {
        {64, 0, 1, 72}, {64, 4, 1, 80}, {512, 5, 3, 576}, {4076, 3, 1, 4096}, {4096, 0, 0, 4096}};
    rmstuck_params params = reference_params(COMPACT, AUTO, rows[_i][1], AUTO);
    params.data_bits = rows[_i][0];
    params.correct = rows[_i][2];
    rmstuck_code *code = build_code(params);
    ck_assert_uint_eq(rmstuck_get_info(code)->length, rows[_i][3]);
    rmstuck_destroy(code);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, bad_parameters_are_refused_with_their_cause, 0, COUNT_OF(refusals));
    tcase_add_loop_test(tests, bad_labels_are_refused_with_their_cause, 0, COUNT_OF(bad_labels));
    tcase_add_test(tests, other_calls_refuse_with_their_cause);
    tcase_add_loop_test(tests, correct_takes_the_highest_order, 0, 9);
    tcase_add_loop_test(tests, a_length_is_taken_exactly_if_the_cut_masks_pass, 0, COUNT_OF(kinds));
    tcase_add_loop_test(tests, shortening_cuts_the_masks_and_drops_repeats, 1, 5);
    tcase_add_loop_test(tests, data_bits_picks_the_fewest_cells, 0, 3 * COUNT_OF(kinds));
    tcase_add_loop_test(tests, real_words_get_their_known_lengths, 0, 5);
}
