/* Every path gives the reference's bits, whatever it is given. */
#include "support.h"

#include "bits.h"
#include "faults/stimulus.h"

#include <stdlib.h>

/* A batch spans one of the kernels' blocks and part of the next. */
enum { LONGEST_BATCH = 37 };

static bool has_avx2(void) {
#ifdef __x86_64__
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
#else
    return false;
#endif
}

typedef struct trial {
    rmstuck_code *code[3]; /* the reference comes first */
    uint32_t paths;
    const rmstuck_info *info;
    stimulus source;
} trial;

static void require_same(const trial *t, uint32_t path, const char *what, const void *got,
                         const void *expected, size_t bytes) {
    const rmstuck_info *info = t->info;
    REQUIRE(memcmp(got, expected, bytes) == 0,
            "path %d differs in %s: family %d, m %u, s %u, order %u, length %u, data bits %u",
            (int)rmstuck_get_info(t->code[path])->path, what, (int)info->family, info->m,
            info->stuck, info->order, info->length, info->data_bits);
}

/* Of the exact size, so that ASan sees a step outside; not zero, so that a missed write shows. */
static void *dirty_buffer(size_t bytes) {
    void *buffer = malloc(bytes > 0 ? bytes : 1);
    REQUIRE(buffer != NULL, "no memory");
    return memset(buffer, 0xa5, bytes);
}

static void soil_unused_bits(trial *t, uint64_t *bits, uint32_t width) {
    bits[(width - 1) / 64] |= rmstuck_random(&t->source.state) & ~rms_last_limb(width);
}

/* In half of the lists, some entries repeat a cell, with either value. */
static void draw_stuck(trial *t, rmstuck_stuck *stuck, uint32_t count) {
    uint32_t cells[RMSTUCK_MAX_LENGTH];
    const uint32_t distinct = rms_min(count, t->info->length);
    const stimulus_place place = (stimulus_place)stimulus_below(&t->source, STIMULUS_PLACES);
    stimulus_cells(&t->source, place, distinct, cells);
    const bool repeats = stimulus_below(&t->source, 2) == 0;
    for (uint32_t i = 0; i < count; i++) {
        const bool repeat = i >= distinct || (repeats && stimulus_below(&t->source, 3) == 0);
        stuck[i].cell = cells[repeat ? stimulus_below(&t->source, distinct) : i];
        stuck[i].value = stimulus_below(&t->source, 2) == 1;
    }
}

static void compare_encoders(trial *t, size_t count, uint32_t per_word) {
    const size_t data_limbs = RMSTUCK_LIMBS(t->info->data_bits);
    const size_t word_bytes = count * RMSTUCK_LIMBS(t->info->length) * sizeof(uint64_t);
    uint64_t *data = dirty_buffer(count * data_limbs * sizeof *data);
    rmstuck_stuck *stuck = per_word > 0 ? dirty_buffer(count * per_word * sizeof *stuck) : NULL;
    for (size_t i = 0; i < count; i++) {
        stimulus_data(&t->source, data + i * data_limbs);
        soil_unused_bits(t, data + i * data_limbs, t->info->data_bits);
        if (stuck != NULL) {
            draw_stuck(t, stuck + i * per_word, per_word);
        }
    }
    const bool counted = stimulus_below(&t->source, 4) > 0;
    uint64_t *words[3] = {NULL};
    uint32_t *unmasked[3] = {NULL};
    for (uint32_t path = 0; path < t->paths; path++) {
        words[path] = dirty_buffer(word_bytes);
        unmasked[path] = dirty_buffer(count * sizeof(uint32_t));
        REQUIRE(rmstuck_encode_batch(t->code[path], count, data, stuck, per_word, words[path],
                                     counted ? unmasked[path] : NULL) == RMSTUCK_SUCCESS,
                "refused");
        require_same(t, path, "words", words[path], words[0], word_bytes);
        require_same(t, path, "unmasked", unmasked[path], unmasked[0], count * sizeof(uint32_t));
    }
    for (uint32_t path = 0; path < t->paths; path++) {
        free(words[path]);
        free(unmasked[path]);
    }
    free(data);
    free(stuck);
}

static void compare_best(trial *t, uint32_t count) {
    const size_t word_bytes = RMSTUCK_LIMBS(t->info->length) * sizeof(uint64_t);
    uint64_t *data = dirty_buffer(RMSTUCK_LIMBS(t->info->data_bits) * sizeof *data);
    rmstuck_stuck *stuck = count > 0 ? dirty_buffer(count * sizeof *stuck) : NULL;
    stimulus_data(&t->source, data);
    soil_unused_bits(t, data, t->info->data_bits);
    if (stuck != NULL) {
        draw_stuck(t, stuck, count);
    }
    uint64_t *word[3] = {NULL};
    uint32_t unmasked[3];
    for (uint32_t path = 0; path < t->paths; path++) {
        word[path] = dirty_buffer(word_bytes);
        REQUIRE(rmstuck_encode_best(t->code[path], data, stuck, count, word[path],
                                    &unmasked[path]) == RMSTUCK_SUCCESS,
                "refused");
        require_same(t, path, "the best word", word[path], word[0], word_bytes);
        require_same(t, path, "its unmasked", &unmasked[path], &unmasked[0], sizeof *unmasked);
    }
    for (uint32_t path = 0; path < t->paths; path++) {
        free(word[path]);
    }
    free(data);
    free(stuck);
}

static void draw_word(trial *t, uint64_t *word) {
    stimulus *source = &t->source;
    if (stimulus_below(source, 2) == 0) {
        stimulus_received(source, word);
    } else {
        stimulus_stored_any(source, word);
        const uint32_t flips =
            rms_min(stimulus_below(source, t->info->correct + 3), t->info->length);
        stimulus_flips(source, (stimulus_place)stimulus_below(source, STIMULUS_PLACES), flips,
                       word);
    }
    soil_unused_bits(t, word, t->info->length);
}

static void compare_decoders(trial *t, size_t count) {
    const size_t limbs = RMSTUCK_LIMBS(t->info->length);
    const size_t data_bytes = count * RMSTUCK_LIMBS(t->info->data_bits) * sizeof(uint64_t);
    uint64_t *words = dirty_buffer(count * limbs * sizeof *words);
    for (size_t i = 0; i < count; i++) {
        draw_word(t, words + i * limbs);
    }
    uint64_t *data[3] = {NULL};
    rmstuck_result *results[3] = {NULL};
    for (uint32_t path = 0; path < t->paths; path++) {
        data[path] = dirty_buffer(data_bytes);
        results[path] = dirty_buffer(count * sizeof(rmstuck_result));
        rmstuck_decode_batch(t->code[path], count, words, data[path], results[path]);
        require_same(t, path, "results", results[path], results[0], count * sizeof(rmstuck_result));
        require_same(t, path, "data", data[path], data[0], data_bytes);
    }
    for (uint32_t path = 0; path < t->paths; path++) {
        free(data[path]);
        free(results[path]);
    }
    free(words);
}

/* Returns false if there is no such code. */
static bool compare_paths(rmstuck_params params, uint32_t rounds, uint64_t seed) {
    trial t = {.paths = has_avx2() ? 3 : 2};
    params.path = RMSTUCK_PATH_REFERENCE;
    if (rmstuck_create(&params, &t.code[0], NULL) != RMSTUCK_SUCCESS) {
        return false;
    }
    t.info = rmstuck_get_info(t.code[0]);
    rmstuck_params same = params; /* spares a second search for the label */
    if (params.m != RMSTUCK_AUTO && t.info->label_size > 0) {
        same.label = t.info->label;
        same.label_size = t.info->label_size;
    }
    for (uint32_t path = 1; path < t.paths; path++) {
        same.path = path == 1 ? RMSTUCK_PATH_PORTABLE : RMSTUCK_PATH_AVX2;
        t.code[path] = build_code(same);
        REQUIRE(rmstuck_get_info(t.code[path])->path == same.path, "another path was taken");
    }
    REQUIRE(stimulus_init(&t.source, t.code[0], seed), "no memory");
    const uint32_t s = t.info->stuck;
    const uint32_t list_sizes[] = {0, 1, s, s + 1, s + 4, 20, t.info->label_size + 2};
    for (uint32_t round = 0; round < rounds; round++) {
        for (size_t i = 0; i < COUNT_OF(list_sizes); i++) {
            compare_encoders(&t, stimulus_below(&t.source, LONGEST_BATCH), list_sizes[i]);
            compare_best(&t, list_sizes[i]);
        }
        compare_best(&t, stimulus_below(&t.source, 80));
        compare_encoders(&t, 1, round % 2 * s);
        compare_decoders(&t, LONGEST_BATCH);
        compare_decoders(&t, stimulus_below(&t.source, LONGEST_BATCH));
        compare_decoders(&t, 1);
    }
    stimulus_free(&t.source);
    for (uint32_t path = 0; path < t.paths; path++) {
        rmstuck_destroy(t.code[path]);
    }
    return true;
}

START_TEST(presets_agree) {
    for (uint32_t i = 0; rmstuck_preset_name(i) != NULL; i++) {
        rmstuck_params params;
        ck_assert_int_eq(rmstuck_preset(rmstuck_preset_name(i), &params, NULL), RMSTUCK_SUCCESS);
        ck_assert(compare_paths(params, 20, i));
    }
}
END_TEST

/* Each t from 0 to 15, at full length and shortened, with all of the data cells and with fewer. */
START_TEST(codes_of_each_size_agree) {
    const uint32_t m = (uint32_t)_i;
    uint64_t seed = m;
    uint32_t compared = 0;
    for (uint32_t i = 0; i < (m <= 10 ? 72U : 24U); i++) {
        const rmstuck_family family = i / 6 % 2 == 0 ? RMSTUCK_RECURSIVE : RMSTUCK_COMPACT;
        const uint32_t most_stuck = family == RMSTUCK_COMPACT ? 5 : m <= 8 ? 4 : 3;
        const uint32_t stuck = random_below(&seed, rms_min(most_stuck, m) + 1);
        rmstuck_params params = reference_params(family, m, stuck, m - rms_min(i % 6, m));
        if (random_below(&seed, 3) > 0) {
            params.length = (1U << m) - random_below(&seed, (1U << m) / 2);
        }
        if (random_below(&seed, 2) > 0) {
            params.data_bits = 1 + random_below(&seed, (1U << m) / 2);
        }
        compared += compare_paths(params, m <= 8 ? 3 : 1, seed);
    }
    ck_assert_uint_ge(compared, 12);
}
END_TEST

/* The widths that users ask for, which the library fits with a shortened code. */
START_TEST(fitted_codes_agree) {
    static const uint32_t widths[] = {8, 32, 63, 64, 65, 128, 256, 512, 1024};
    for (uint32_t i = 0; i < 3 * COUNT_OF(widths); i++) {
        rmstuck_params params =
            reference_params(RMSTUCK_COMPACT, RMSTUCK_AUTO, 2 + i % 4, RMSTUCK_AUTO);
        params.data_bits = widths[i / 3];
        params.correct = (1U << i % 3) - 1;
        ck_assert(compare_paths(params, 2, i));
    }
}
END_TEST

/* Every size of word has a loop of its own for the BCH checks. */
START_TEST(bch_codes_agree) {
    const uint32_t m = (uint32_t)_i;
    uint64_t seed = m;
    uint32_t compared = 0;
    for (uint32_t i = 0; i < 12; i++) {
        rmstuck_params params = reference_params((rmstuck_family)(i % 3), m, i / 3, RMSTUCK_BCH);
        const uint32_t step = params.stuck == 0 ? 1 : 32;
        params.length = (1U << m) - random_below(&seed, (1U << m) / 2) / step * step;
        compared += compare_paths(params, m <= 8 ? 3 : 1, seed);
    }
    ck_assert_uint_ge(compared, 6);
}
END_TEST

/* Each t from 0 to 7, and labels on both sides of the 63 and 64 cells that fit a limb. */
START_TEST(linear_codes_agree) {
    const uint32_t m = (uint32_t)_i;
    const uint32_t most = 1 + m * (m + 1) / 2;
    const uint32_t sizes[] = {1, m, most / 2, 63, 64, 65, most};
    uint32_t compared = 0;
    for (uint32_t i = 0; i < COUNT_OF(sizes); i++) {
        for (uint32_t order = m - 4; sizes[i] <= most && order <= m; order += m > 8 ? 2 : 1) {
            rmstuck_code *plain = build_code(reference_params(RMSTUCK_RECURSIVE, m, 0, order));
            rmstuck_params params = reference_params(RMSTUCK_LINEAR, m, RMSTUCK_AUTO, order);
            params.data_bits = rmstuck_get_info(plain)->data_bits - sizes[i];
            rmstuck_destroy(plain);
            if (order > m - 4 || m <= 8 || (m == 11 && sizes[i] == most)) {
                compared += compare_paths(params, 1, i);
            }
        }
    }
    ck_assert_uint_ge(compared, 8);
}
END_TEST

/* A label of more than 64 cells does not fit a key. */
START_TEST(long_labels_agree) {
    rmstuck_params params = reference_params(RMSTUCK_RECURSIVE, 8, 6, (uint32_t)_i);
    rmstuck_code *code = build_code(params);
    ck_assert_uint_gt(rmstuck_get_info(code)->label_size, 64);
    rmstuck_destroy(code);
    ck_assert(compare_paths(params, 2, 1));
}
END_TEST

START_TEST(the_default_is_the_fastest_path_that_runs) {
    rmstuck_code *code = build_preset("word80", RMSTUCK_PATH_FASTEST);
    ck_assert_int_eq(rmstuck_get_info(code)->path,
                     has_avx2() ? RMSTUCK_PATH_AVX2 : RMSTUCK_PATH_PORTABLE);
    rmstuck_destroy(code);

    rmstuck_params params = reference_params(RMSTUCK_RECURSIVE, 3, 1, 3);
    rmstuck_message message;
    params.path = (rmstuck_path)(RMSTUCK_PATH_AVX2 + 1);
    ck_assert_int_eq(rmstuck_create(&params, &code, &message), RMSTUCK_ERROR_ARGUMENT);
    ck_assert_str_eq(message.text, "there is no path 4");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, presets_agree);
    tcase_add_loop_test(tests, codes_of_each_size_agree, 1, RMSTUCK_MAX_M + 1);
    tcase_add_test(tests, fitted_codes_agree);
    tcase_add_loop_test(tests, bch_codes_agree, 4, RMSTUCK_MAX_M + 1);
    tcase_add_loop_test(tests, linear_codes_agree, 5, RMSTUCK_MAX_M + 1);
    tcase_add_loop_test(tests, long_labels_agree, 5, 7);
    tcase_add_test(tests, the_default_is_the_fastest_path_that_runs);
}
