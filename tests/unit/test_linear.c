/* The linear family, against its definition and against a search of all its masks. */
#include "bits.h"
#include "code.h"
#include "oracle.h"
#include "support.h"

#include <stdlib.h>

#define AUTO RMSTUCK_AUTO

static rmstuck_params filling(uint32_t data_bits, uint32_t length, uint32_t correct) {
    rmstuck_params params =
        reference_params(RMSTUCK_LINEAR, AUTO, AUTO, correct == 2 ? RMSTUCK_BCH : AUTO);
    params.data_bits = data_bits;
    params.length = length;
    params.correct = correct;
    return params;
}

static const struct {
    uint32_t data_bits, length, correct, parity, label, stuck;
} sizes[] = {
    {64, 96, 1, 8, 24, 7},      {64, 96, 2, 15, 17, 5},   {128, 160, 1, 9, 23, 5},
    {256, 288, 1, 10, 22, 5},   {512, 576, 1, 11, 53, 7}, {512, 576, 2, 21, 43, 7},
    {3000, 4096, 1, 13, 79, 7}, /* all of RM(2,12) */
    {64, 88, 1, 8, 8, 3},       /* this length allows degree 1 only */
    {64, 76, 1, 8, 1, 1},       /* and this one degree 0 */
    {64, 71, 0, 0, 7, 1},       {64, 72, 0, 0, 8, 3},     {5, 16, 0, 0, 11, 7},
};

/* Reduces `word` by the rows so far, and keeps it as a new row unless nothing is left. */
static bool extend(word_set *rows, uint64_t *word) {
    for (size_t i = 0; i < rows->count; i++) {
        uint32_t lowest = 0;
        while (!rmstuck_bit(set_word(rows, i), lowest)) {
            lowest++;
        }
        if (rmstuck_bit(word, lowest)) {
            rms_xor(word, set_word(rows, i), rows->length);
        }
    }
    const bool independent = rms_weight(word, rows->length) > 0;
    if (independent) {
        rms_copy(set_word(rows, rows->count++), word, rows->length);
    }
    return independent;
}

START_TEST(the_masks_are_the_span_of_the_first_functions) {
    rmstuck_code *code =
        build_code(filling(sizes[_i].data_bits, sizes[_i].length, sizes[_i].correct));
    const rmstuck_info *info = rmstuck_get_info(code);
    ck_assert_uint_eq(info->parity_size, sizes[_i].parity);
    ck_assert_uint_eq(info->label_size, sizes[_i].label);
    ck_assert_uint_eq(info->stuck, sizes[_i].stuck);
    ck_assert_uint_eq(info->masks, info->label_size <= 18 ? 1U << info->label_size : 0);

    static uint64_t bits[(RMSTUCK_MAX_LABEL + 1) * RMSTUCK_MAX_LIMBS];
    word_set rows = {info->length, 0, bits};
    static const uint32_t powers[] = {0, 1, 3, 5, 9, 17, 33, 65};
    for (size_t k = 0; k < COUNT_OF(powers); k++) {
        uint64_t functions[RMSTUCK_MAX_M][RMSTUCK_MAX_LIMBS] = {{0}};
        for (uint32_t x = 0; x < info->length; x++) {
            for (uint32_t ones = oracle_power(x, powers[k], info->m); ones != 0; ones &= ones - 1) {
                rmstuck_flip(functions[rms_lowest_bit(ones)], x);
            }
        }
        for (uint32_t bit = 0; bit < info->m && rows.count < info->label_size; bit++) {
            (void)extend(&rows, functions[bit]);
        }
    }
    ck_assert_uint_eq(rows.count, info->label_size);
    uint64_t basis[RMSTUCK_MAX_LIMBS];
    for (uint32_t j = 0; j < info->label_size; j++) {
        REQUIRE(rmstuck_get_basis(code, j, basis) == RMSTUCK_SUCCESS, "no basis mask %u", j);
        REQUIRE(rms_popcount(info->label[j]) <= 2, "label cell %u", info->label[j]);
        REQUIRE(!extend(&rows, basis), "basis mask %u is outside the span", j);
    }
    ck_assert_int_eq(rmstuck_get_basis(code, info->label_size, basis), RMSTUCK_ERROR_ARGUMENT);
    rmstuck_verdict verdict;
    ck_assert_int_eq(rmstuck_verify(code, &verdict), RMSTUCK_SUCCESS);
    ck_assert(verdict.parity.passed && verdict.label.passed && verdict.coverage.passed);
    rmstuck_destroy(code);
}

/* Whether each pattern on each `count` cells is that of some mask. */
static bool covers(const word_set *masks, uint32_t count) {
    uint32_t cells[8];
    first_subset(cells, count);
    do {
        uint64_t seen[4] = {0};
        for (size_t i = 0; i < masks->count && rms_weight(seen, 256) < 1U << count; i++) {
            /* An odd stride reaches every mask, and all patterns sooner. */
            rms_put(seen, read_cells(set_word(masks, i * 40503 % masks->count), cells, count),
                    true);
        }
        if (rms_weight(seen, 256) < 1U << count) {
            return false;
        }
    } while (next_subset(cells, count, masks->length));
    return true;
}

/* At m = 4, each guarantee is exact, and needs its last label cell. */
START_TEST(stuck_takes_the_shortest_label_that_guarantees_it) {
    static const uint32_t label[] = {0, 1, 5, 5, 9, 9, 11, 11};
    const uint32_t stuck = (uint32_t)_i;
    rmstuck_code *code = build_code(reference_params(RMSTUCK_LINEAR, 4, stuck, 4));
    const rmstuck_info *info = rmstuck_get_info(code);
    ck_assert_uint_eq(info->label_size, label[stuck]);
    ck_assert_uint_eq(info->stuck, stuck | 1U);
    rmstuck_code *shorter = build_code(filling(info->data_bits + 1, 16, 0));
    const word_set masks = set_of_masks(code);
    const word_set fewer = set_of_masks(shorter);
    ck_assert(covers(&masks, info->stuck));
    ck_assert(!covers(&masks, info->stuck + 1));
    ck_assert(!covers(&fewer, stuck));
    free(masks.bits);
    free(fewer.bits);
    rmstuck_destroy(shorter);
    rmstuck_destroy(code);
}

/* The wrong cells as a number with cell 0 highest: the rule makes it as small as any mask can. */
static uint64_t wrong_cells(uint64_t word, const rmstuck_stuck *stuck, size_t count) {
    uint64_t wrong = 0;
    for (size_t i = 0; i < count; i++) {
        wrong |= (uint64_t)(rmstuck_bit(&word, stuck[i].cell) != stuck[i].value)
                 << (63 - stuck[i].cell);
    }
    return wrong;
}

START_TEST(a_cell_is_left_wrong_only_if_lower_cells_force_it) {
    rmstuck_params params = filling(_i < 2 ? 16 : 12, 32, _i < 2 ? 1 : 2);
    params.path = _i % 2 == 0 ? RMSTUCK_PATH_REFERENCE : RMSTUCK_PATH_FASTEST;
    rmstuck_code *code = build_code(params);
    const word_set masks = set_of_masks(code);
    uint64_t seed = (uint64_t)_i;
    for (uint32_t trial = 0; trial < 330; trial++) {
        rmstuck_stuck stuck[32];
        const size_t count = trial % 33;
        uint64_t data = 0;
        uint64_t word[3];
        uint32_t unmasked[2];
        random_bits(&seed, &data, params.data_bits);
        random_stuck(&seed, 32, stuck, count);
        (void)rmstuck_encode(code, &data, stuck, count, &word[0], &unmasked[0]);
        (void)rmstuck_encode_best(code, &data, stuck, count, &word[1], &unmasked[1]);
        (void)rmstuck_encode(code, &data, NULL, 0, &word[2], NULL);
        REQUIRE(word[0] == word[1] && unmasked[0] == unmasked[1], "the best word differs");
        const uint64_t mask = word[0] ^ word[2];
        const uint64_t wrong = wrong_cells(word[0], stuck, count);
        REQUIRE(set_holds(&masks, &mask) && unmasked[0] == rms_popcount(wrong), "trial %u", trial);
        for (size_t i = 0; i < masks.count; i++) {
            REQUIRE(wrong <= wrong_cells(word[2] ^ masks.bits[i], stuck, count), "trial %u", trial);
        }
    }
    free(masks.bits);
    rmstuck_destroy(code);
}

START_TEST(the_first_entry_of_a_cell_counts) {
    rmstuck_code *code = build_preset("word96", (rmstuck_path)_i);
    const rmstuck_stuck stuck[] = {{70, true}, {9, false}, {70, false}, {9, false}, {70, false}};
    const uint64_t data = 0;
    uint64_t word[2];
    uint32_t unmasked = 0;
    ck_assert_int_eq(rmstuck_encode_best(code, &data, stuck, 5, word, &unmasked), RMSTUCK_SUCCESS);
    ck_assert(rmstuck_bit(word, 70) && !rmstuck_bit(word, 9));
    ck_assert_uint_eq(unmasked, 1);
    const rmstuck_stuck outside = {96, true};
    ck_assert_int_eq(rmstuck_encode_best(code, &data, &outside, 1, word, NULL),
                     RMSTUCK_ERROR_ARGUMENT);
    rmstuck_destroy(code);
}

/* Two million writes gave 99.11%. With this many, that is over four deviations above 99%. */
START_TEST(dense576_masks_40_random_cells_in_99_percent_of_writes) {
    enum { WRITES = 150000, CELLS = 40 };
    rmstuck_code *code = build_preset("dense576", RMSTUCK_PATH_FASTEST);
    uint64_t seed = 1;
    uint32_t whole = 0;
    for (uint32_t write = 0; write < WRITES; write++) {
        rmstuck_stuck stuck[CELLS];
        uint64_t data[8];
        uint64_t word[9];
        uint64_t back[8];
        random_bits(&seed, data, 512);
        random_stuck(&seed, 576, stuck, CELLS);
        (void)rmstuck_encode(code, data, stuck, CELLS, word, NULL);
        for (uint32_t i = 0; i < CELLS; i++) {
            rms_put(word, stuck[i].cell, stuck[i].value);
        }
        whole +=
            rmstuck_decode(code, word, back).status == RMSTUCK_OK && rms_equal(back, data, 512);
    }
    ck_assert_uint_ge(whole, WRITES / 100 * 99);
    rmstuck_destroy(code);
}

/* Every mask has even weight on an aligned byte, so half of its 256 patterns leave a cell wrong. */
START_TEST(a_stuck_byte_is_beyond_the_guarantee) {
    rmstuck_code *code = build_preset("dense576", RMSTUCK_PATH_FASTEST);
    const uint64_t data[8] = {0};
    for (uint32_t pattern = 0; pattern < 256; pattern++) {
        rmstuck_stuck stuck[8];
        uint64_t word[9];
        uint32_t unmasked = 0;
        for (uint32_t i = 0; i < 8; i++) {
            stuck[i] = (rmstuck_stuck){200 + i, (pattern >> i) & 1U};
        }
        (void)rmstuck_encode(code, data, stuck, 8, word, &unmasked);
        REQUIRE(unmasked == rms_parity(pattern), "pattern %u", pattern);
    }
    rmstuck_destroy(code);
}

static void assert_fails(const rmstuck_check *check, const char *cause) {
    ck_assert_msg(!check->passed && strstr(check->detail.text, cause) != NULL, "%s",
                  check->detail.text);
}

START_TEST(verify_sees_a_spoiled_set) {
    rmstuck_code *code = build_preset("word96", RMSTUCK_PATH_REFERENCE);
    rms_linear_set *set = code->masks.linear;
    rmstuck_verdict verdict;
    code->masks.stuck = 7;
    (void)rmstuck_verify(code, &verdict);
    assert_fails(&verdict.coverage, "of x^5 is no mask");
    code->masks.stuck = 5;
    rmstuck_flip(set->basis[3], 77);
    (void)rmstuck_verify(code, &verdict);
    assert_fails(&verdict.parity, "basis mask 3 fails");
    assert_fails(&verdict.coverage, "disagrees with the basis");
    rmstuck_flip(set->basis[4], set->label[4]);
    (void)rmstuck_verify(code, &verdict);
    assert_fails(&verdict.label, "basis mask 4");
    rmstuck_destroy(code);
}

START_TEST(a_refusal_names_its_cause) {
    assert_refusal(reference_params(RMSTUCK_LINEAR, 9, 8, 9), RMSTUCK_ERROR_LIMIT, "limit is 7");
    assert_refusal(filling(64, AUTO, 1), RMSTUCK_ERROR_ARGUMENT, "data bits and the length");
    assert_refusal(filling(64, 70, 1), RMSTUCK_ERROR_ARGUMENT, "hold 62 data bits, not 64");
    assert_refusal(filling(64, 78, 1), RMSTUCK_ERROR_ARGUMENT, "nearest lengths are 76 and 80");
    rmstuck_params params = reference_params(RMSTUCK_LINEAR, 4, 3, 4);
    const uint32_t label[] = {0, 1, 2, 4, 9};
    params.label = label;
    params.label_size = 5;
    assert_refusal(params, RMSTUCK_ERROR_LABEL, "fixed by its masks");
    params.label_size = 4;
    assert_refusal(params, RMSTUCK_ERROR_LABEL, "from 5 to 11 cells, not 4");
}

START_TEST(with_no_spare_cell_the_code_is_plain) {
    rmstuck_code *code = build_code(filling(64, 72, 1));
    uint64_t word[2];
    ck_assert_int_eq(rmstuck_get_info(code)->family, RMSTUCK_RECURSIVE);
    ck_assert_uint_eq(rmstuck_get_info(code)->stuck, 0);
    ck_assert_int_eq(rmstuck_get_basis(code, 0, word), RMSTUCK_ERROR_ARGUMENT);
    rmstuck_destroy(code);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_masks_are_the_span_of_the_first_functions, 0, COUNT_OF(sizes));
    tcase_add_loop_test(tests, stuck_takes_the_shortest_label_that_guarantees_it, 1, 8);
    tcase_add_loop_test(tests, a_cell_is_left_wrong_only_if_lower_cells_force_it, 0, 4);
    tcase_add_loop_test(tests, the_first_entry_of_a_cell_counts, 0, 3);
    tcase_add_test(tests, dense576_masks_40_random_cells_in_99_percent_of_writes);
    tcase_add_test(tests, a_stuck_byte_is_beyond_the_guarantee);
    tcase_add_test(tests, verify_sees_a_spoiled_set);
    tcase_add_test(tests, a_refusal_names_its_cause);
    tcase_add_test(tests, with_no_spare_cell_the_code_is_plain);
}
