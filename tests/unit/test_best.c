/* The best mask, against a brute force that knows only the list of masks. */
#include "bits.h"
#include "support.h"

typedef struct outcome {
    uint64_t word[RMSTUCK_MAX_LIMBS];
    uint32_t wrong;
} outcome;

/* `values` has, for each cell, bit v set if the cell is listed with value v. */
static outcome brute_force(const rmstuck_code *code, const uint64_t *data, const uint8_t *values) {
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t plain[RMSTUCK_MAX_LIMBS];
    outcome best = {.wrong = UINT32_MAX};
    outcome trial = {{0}, 0};
    REQUIRE(rmstuck_encode(code, data, NULL, 0, plain, NULL) == RMSTUCK_SUCCESS, "refused");
    for (uint32_t index = info->masks; index-- > 0;) {
        REQUIRE(rmstuck_get_mask(code, index, trial.word) == RMSTUCK_SUCCESS, "no mask");
        rms_xor(trial.word, plain, info->length);
        trial.wrong = 0;
        for (uint32_t cell = 0; cell < info->length; cell++) {
            trial.wrong += (values[cell] >> !rmstuck_bit(trial.word, cell)) & 1;
        }
        if (trial.wrong <= best.wrong) {
            best = trial;
        }
    }
    return best;
}

static outcome encode_best(const rmstuck_code *code, const uint64_t *data,
                           const rmstuck_stuck *stuck, size_t count) {
    outcome got = {{0}, 0};
    REQUIRE(rmstuck_encode_best(code, data, stuck, count, got.word, &got.wrong) == RMSTUCK_SUCCESS,
            "refused");
    return got;
}

/* Cells are drawn with replacement, so that long lists repeat and contradict themselves. */
static void compare_with_brute_force(const rmstuck_code *code, uint32_t count, uint64_t *seed) {
    const rmstuck_info *info = rmstuck_get_info(code);
    rmstuck_stuck stuck[128];
    uint8_t values[RMSTUCK_MAX_LENGTH] = {0};
    uint64_t data[RMSTUCK_MAX_LIMBS];
    random_bits(seed, data, info->data_bits);
    for (uint32_t i = 0; i < count; i++) {
        stuck[i] = (rmstuck_stuck){random_below(seed, info->length), random_below(seed, 2) == 1};
        values[stuck[i].cell] |= stuck[i].value ? 2 : 1;
    }
    const outcome expected = brute_force(code, data, values);
    const outcome got = encode_best(code, data, stuck, count);
    REQUIRE(got.wrong == expected.wrong && rms_equal(got.word, expected.word, RMSTUCK_MAX_LENGTH),
            "%u entries on path %d: %u wrong, expected %u", count, (int)info->path, got.wrong,
            expected.wrong);
}

static const rmstuck_path paths[] = {RMSTUCK_PATH_REFERENCE, RMSTUCK_PATH_PORTABLE,
                                     RMSTUCK_PATH_FASTEST};

START_TEST(presets_match_the_brute_force) {
    uint64_t seed = (uint64_t)_i;
    for (size_t path = 0; path < COUNT_OF(paths); path++) {
        rmstuck_code *code = build_preset(rmstuck_preset_name((uint32_t)_i), paths[path]);
        const rmstuck_info *info = rmstuck_get_info(code);
        if (info->family == RMSTUCK_LINEAR) { /* has a rule of its own: see test_linear.c */
            rmstuck_destroy(code);
            return;
        }
        const uint32_t step = info->masks * info->length > 100000 ? 3 : 1;
        for (uint32_t count = 0; count < 40; count += step) {
            compare_with_brute_force(code, count, &seed);
        }
        compare_with_brute_force(code, 128, &seed);
        rmstuck_destroy(code);
    }
}

/* Short lists tie often, and a recursive set's complements come in the opposite order. */
START_TEST(ties_go_to_the_first_mask) {
    uint64_t seed = (uint64_t)_i;
    rmstuck_params params = reference_params((rmstuck_family)(_i % 2), 6, (uint32_t)_i / 2, 6);
    params.length = 45;
    for (size_t path = 0; path < COUNT_OF(paths); path++) {
        params.path = paths[path];
        rmstuck_code *code = build_code(params);
        for (uint32_t i = 0; i < 60; i++) {
            compare_with_brute_force(code, i % 12, &seed);
        }
        rmstuck_destroy(code);
    }
}

/* The counters' top digit: all 4096 cells stuck, so that one mask or its complement fits. */
START_TEST(a_word_that_is_stuck_throughout_finds_its_mask) {
    static rmstuck_stuck stuck[RMSTUCK_MAX_LENGTH];
    rmstuck_params params = reference_params((rmstuck_family)(_i % 2), RMSTUCK_MAX_M, 3, 10);
    params.path = paths[_i / 2];
    rmstuck_code *code = build_code(params);
    const uint64_t data[RMSTUCK_MAX_LIMBS] = {0};
    const uint32_t masks = rmstuck_get_info(code)->masks;
    for (uint32_t index = masks / 2 - 2; index < masks; index += masks / 2 + 1) {
        uint64_t mask[RMSTUCK_MAX_LIMBS];
        ck_assert_int_eq(rmstuck_get_mask(code, index, mask), RMSTUCK_SUCCESS);
        for (uint32_t cell = 0; cell < RMSTUCK_MAX_LENGTH; cell++) {
            stuck[cell] = (rmstuck_stuck){cell, rmstuck_bit(mask, cell)};
        }
        const outcome got = encode_best(code, data, stuck, RMSTUCK_MAX_LENGTH);
        ck_assert_uint_eq(got.wrong, 0);
        ck_assert_mem_eq(got.word, mask, sizeof mask);
    }
    rmstuck_destroy(code);
}

START_TEST(cells_left_wrong_read_back_as_flips) {
    rmstuck_code *code = build_preset("line576", RMSTUCK_PATH_FASTEST);
    uint64_t seed = 1;
    for (uint32_t i = 0; i < 500; i++) {
        uint64_t data[8];
        uint64_t read[8];
        rmstuck_stuck stuck[16];
        random_bits(&seed, data, 512);
        random_stuck(&seed, 576, stuck, COUNT_OF(stuck));
        outcome got = encode_best(code, data, stuck, COUNT_OF(stuck));
        for (size_t j = 0; j < COUNT_OF(stuck); j++) {
            rms_put(got.word, stuck[j].cell, stuck[j].value);
        }
        const rmstuck_result result = rmstuck_decode(code, got.word, read);
        REQUIRE(result.flips == got.wrong && rms_equal(read, data, 512), "word %u is lost", i);
    }
    rmstuck_destroy(code);
}

START_TEST(a_cell_past_the_length_is_refused) {
    rmstuck_code *code = build_preset("word48", RMSTUCK_PATH_FASTEST);
    const uint64_t data = 0;
    const rmstuck_stuck stuck[] = {{47, true}, {48, true}};
    uint64_t word = 7;
    uint32_t unmasked = 7;
    ck_assert_int_eq(rmstuck_encode_best(code, &data, stuck, 2, &word, &unmasked),
                     RMSTUCK_ERROR_ARGUMENT);
    ck_assert(word == 7 && unmasked == 7);
    ck_assert_int_eq(rmstuck_encode_best(code, &data, stuck, 1, &word, NULL), RMSTUCK_SUCCESS);
    ck_assert_uint_eq(word, 0xffffffffffff);
    rmstuck_destroy(code);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, presets_match_the_brute_force, 0, count_presets());
    tcase_add_loop_test(tests, ties_go_to_the_first_mask, 0, 10);
    tcase_add_loop_test(tests, a_word_that_is_stuck_throughout_finds_its_mask, 0, 6);
    tcase_add_test(tests, cells_left_wrong_read_back_as_flips);
    tcase_add_test(tests, a_cell_past_the_length_is_refused);
}
