/* Default labels, users' labels and the search. */
#include "code.h"
#include "oracle.h"
#include "support.h"

#include <stdlib.h>
#include <string.h>

/* The sizes that docs/masks.md lists, for s = 3 to 6 and m from s on. */
static const uint32_t listed[4][11] = {
    {6, 7, 8, 9, 10, 11, 11, 11, 11, 12},
    {14, 15, 19, 22, 23, 23, 23, 23, 23},
    {28, 30, 40, 46, 54, 58, 66, 70},
    {56, 62, 84},
};

static rmstuck_code *stuck_only(uint32_t stuck, uint32_t m, uint32_t length) {
    rmstuck_params params = reference_params(RMSTUCK_RECURSIVE, m, stuck, m);
    params.length = length;
    return build_code(params);
}

static void assert_is_label(const rmstuck_code *code, const uint32_t *cells, uint32_t size) {
    const word_set masks = {code->masks.length, code->masks.count, code->masks.bits};
    for (uint32_t i = 0; i < size; i++) {
        REQUIRE(cells[i] < masks.length && (i == 0 || cells[i - 1] < cells[i]), "cell %u", i);
    }
    ck_assert(oracle_is_label(&masks, cells, size));
}

static rmstuck_label search(const rmstuck_code *code, uint64_t seed, uint64_t steps) {
    rmstuck_label best;
    ck_assert_int_eq(rmstuck_search_label(code, seed, steps, NULL, NULL, &best, NULL),
                     RMSTUCK_SUCCESS);
    assert_is_label(code, best.cells, best.size);
    return best;
}

/* A label that is independent at the lowest order is so at every order. */
START_TEST(catalogue_labels_work_at_the_lowest_order) {
    const uint32_t stuck = (uint32_t)_i;
    for (uint32_t m = stuck; listed[stuck - 3][m - stuck] != 0; m++) {
        rmstuck_code *code = build_code(reference_params(RMSTUCK_RECURSIVE, m, stuck, stuck - 1));
        const rmstuck_info *info = rmstuck_get_info(code);
        ck_assert_uint_eq(info->label_size, listed[stuck - 3][m - stuck]);
        assert_is_label(code, info->label, info->label_size);
        rmstuck_destroy(code);
    }
}

START_TEST(short_sets_have_labels_that_meet_the_count) {
    for (uint32_t m = 2; m <= RMSTUCK_MAX_M; m++) {
        rmstuck_code *code = stuck_only((uint32_t)_i, m, RMSTUCK_AUTO);
        const rmstuck_info *info = rmstuck_get_info(code);
        assert_is_label(code, info->label, info->label_size);
        ck_assert_uint_lt(1U << info->label_size, 2 * info->masks);
        rmstuck_destroy(code);
    }
}

START_TEST(shortened_labels_work_and_do_not_depend_on_m) {
    const uint32_t stuck = (uint32_t)_i;
    for (uint32_t length = 1U << stuck; length <= 64; length += stuck < 4 ? 3 : 13) {
        rmstuck_code *code = stuck_only(stuck, 6, length);
        rmstuck_code *wider = stuck_only(stuck, 7, length);
        const rmstuck_info *info = rmstuck_get_info(code);
        assert_is_label(code, info->label, info->label_size);
        ck_assert_uint_eq(rmstuck_get_info(wider)->label_size, info->label_size);
        ck_assert_mem_eq(rmstuck_get_info(wider)->label, info->label, 4 * info->label_size);
        rmstuck_destroy(code);
        rmstuck_destroy(wider);
    }
}

/* Sets this large get a constructed label: by blocks, or by a translate where one fits. */
START_TEST(large_shortened_sets_get_independent_labels) {
    static const uint32_t sets[][4] = {
        {5, 8, 160, 40 + 15}, {5, 8, 224, 40 + 19 + 8}, {5, 8, 255, 46}, {6, 7, 96, 56 + 28}};
    rmstuck_params params = reference_params(RMSTUCK_RECURSIVE, sets[_i][1], sets[_i][0], 7);
    params.length = sets[_i][2];
    params.order = params.m - (params.length % 32 == 0 && params.stuck == 5);
    rmstuck_code *code = build_code(params);
    const rmstuck_info *info = rmstuck_get_info(code);
    ck_assert_uint_eq(info->label_size, sets[_i][3]);
    assert_is_label(code, info->label, info->label_size);
    rmstuck_destroy(code);
}

/* M(3,12) takes some 20,000 steps, which tests/cli/label.bats spends without the sanitizers. */
START_TEST(the_search_reaches_the_catalogue) {
    const uint32_t stuck = (uint32_t)_i;
    const uint32_t *sizes = stuck == 3 ? listed[0] : listed[1];
    for (uint32_t row = 0; row < 9; row++) {
        const uint32_t m = stuck + row;
        rmstuck_code *code = stuck_only(stuck, m, RMSTUCK_AUTO);
        ck_assert_uint_le(search(code, 1, m < 8 ? 4000 : 10).size, sizes[row]);
        rmstuck_destroy(code);
    }
}

static bool has_label(const word_set *masks, uint32_t size) {
    uint32_t cells[RMSTUCK_MAX_LABEL];
    first_subset(cells, size);
    while (!oracle_is_label(masks, cells, size)) {
        if (!next_subset(cells, size, masks->length)) {
            return false;
        }
    }
    return true;
}

START_TEST(a_label_called_minimal_is_so) {
    static const uint32_t sets[][3] = {{1, 3, 8},  {2, 4, 16}, {2, 4, 9}, {3, 3, 8},
                                       {3, 4, 16}, {3, 4, 13}, {4, 4, 16}};
    rmstuck_code *code = stuck_only(sets[_i][0], sets[_i][1], sets[_i][2]);
    const rmstuck_label best = search(code, 1, 0);
    const word_set masks = set_of_masks(code);
    ck_assert(best.minimal);
    ck_assert(!has_label(&masks, best.size - 1));
    free(masks.bits);
    rmstuck_destroy(code);
}

START_TEST(exhaustion_finds_what_the_search_missed) {
    rmstuck_code *code = stuck_only(3, 5, RMSTUCK_AUTO);
    const rmstuck_label best = search(code, 1, 0);
    ck_assert_uint_eq(best.size, 8);
    ck_assert(best.minimal);
    rmstuck_destroy(code);
}

START_TEST(the_seed_decides_the_label) {
    rmstuck_code *code = stuck_only(4, 6, RMSTUCK_AUTO);
    const rmstuck_label first = search(code, 5, 2000);
    const rmstuck_label again = search(code, 5, 2000);
    const rmstuck_label other = search(code, 6, 2000);
    ck_assert(!first.minimal);
    ck_assert_uint_eq(first.size, again.size);
    ck_assert_mem_eq(first.cells, again.cells, 4 * first.size);
    ck_assert_mem_ne(first.cells, other.cells, 4 * first.size);
    rmstuck_destroy(code);
}

static bool stop_at_the_third(void *calls, const rmstuck_label *label, uint64_t step) {
    (void)label;
    ck_assert((step == 0) == (*(uint32_t *)calls == 0));
    return ++*(uint32_t *)calls < 3;
}

START_TEST(progress_can_stop_an_endless_search) {
    rmstuck_code *code = stuck_only(4, 6, RMSTUCK_AUTO);
    rmstuck_label best;
    uint32_t calls = 0;
    ck_assert_int_eq(
        rmstuck_search_label(code, 1, UINT64_MAX, stop_at_the_third, &calls, &best, NULL),
        RMSTUCK_SUCCESS);
    ck_assert_uint_eq(calls, 3);
    assert_is_label(code, best.cells, best.size);
    rmstuck_destroy(code);
}

START_TEST(a_users_label_is_taken_exactly_if_it_is_one) {
    const word_set masks = oracle_equation2(3, 4);
    uint64_t seed = 8;
    uint32_t taken = 0;
    for (uint32_t trial = 0; trial < 400; trial++) {
        rmstuck_stuck drawn[10];
        uint32_t cells[COUNT_OF(drawn)];
        random_stuck(&seed, 16, drawn, COUNT_OF(drawn));
        for (size_t i = 0; i < COUNT_OF(drawn); i++) {
            cells[i] = drawn[i].cell;
        }
        rmstuck_params params = reference_params(RMSTUCK_RECURSIVE, 4, 3, 4);
        params.label = cells;
        params.label_size = COUNT_OF(cells);
        rmstuck_code *code = NULL;
        const rmstuck_error error = rmstuck_create(&params, &code, NULL);
        const bool is_label = oracle_is_label(&masks, cells, params.label_size);
        REQUIRE(error == (is_label ? RMSTUCK_SUCCESS : RMSTUCK_ERROR_LABEL), "trial %u", trial);
        taken += is_label;
        rmstuck_destroy(code);
    }
    ck_assert(taken > 0 && taken < 400);
    free(masks.bits);
}

START_TEST(dropping_the_named_cells_mends_a_dependent_label) {
    uint32_t cells[16];
    rmstuck_params params = reference_params(RMSTUCK_RECURSIVE, 4, 2, 1);
    params.label = cells;
    params.label_size = 16;
    first_subset(cells, 16);
    rmstuck_code *code = NULL;
    rmstuck_message message;
    while (rmstuck_create(&params, &code, &message) == RMSTUCK_ERROR_LABEL) {
        const char *advice = strstr(message.text, "drop cell ");
        ck_assert_msg(advice != NULL, "%s", message.text);
        const unsigned long named = strtoul(advice + strlen("drop cell "), NULL, 10);
        uint32_t at = 0;
        while (cells[at] != named) {
            ck_assert_uint_lt(++at, params.label_size);
        }
        cells[at] = cells[--params.label_size];
    }
    /* What is left is an information set of RM(1,4): a label, but with no room for data. */
    ck_assert_uint_eq(params.label_size, 5);
    ck_assert_ptr_nonnull(strstr(message.text, "hold 0 data bits"));
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, catalogue_labels_work_at_the_lowest_order, 3, 7);
    tcase_add_loop_test(tests, short_sets_have_labels_that_meet_the_count, 0, 3);
    tcase_add_loop_test(tests, shortened_labels_work_and_do_not_depend_on_m, 1, 6);
    tcase_add_loop_test(tests, large_shortened_sets_get_independent_labels, 0, 4);
    tcase_add_loop_test(tests, the_search_reaches_the_catalogue, 3, 5);
    tcase_add_loop_test(tests, a_label_called_minimal_is_so, 0, 7);
    tcase_add_test(tests, exhaustion_finds_what_the_search_missed);
    tcase_add_test(tests, the_seed_decides_the_label);
    tcase_add_test(tests, progress_can_stop_an_endless_search);
    tcase_add_test(tests, a_users_label_is_taken_exactly_if_it_is_one);
    tcase_add_test(tests, dropping_the_named_cells_mends_a_dependent_label);
}
