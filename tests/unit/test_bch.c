/* The BCH outer code, against its definition. */
#include "bits.h"
#include "oracle.h"
#include "support.h"

#include <stdlib.h>

#define AUTO RMSTUCK_AUTO

static const rmstuck_path paths[] = {RMSTUCK_PATH_REFERENCE, RMSTUCK_PATH_PORTABLE,
                                     RMSTUCK_PATH_FASTEST};

static rmstuck_params bch_params(rmstuck_family family, uint32_t m, uint32_t stuck,
                                 uint32_t length) {
    rmstuck_params params = reference_params(family, m, stuck, RMSTUCK_BCH);
    params.length = length;
    return params;
}

/* Names a coset by its one word that is zero outside the parity cells. */
static uint64_t coset_of(const rmstuck_code *code, const uint64_t *pattern) {
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t data[RMSTUCK_MAX_LIMBS] = {0};
    uint64_t word[RMSTUCK_MAX_LIMBS];
    for (uint32_t i = 0; i < info->data_bits; i++) {
        rms_put(data, i, rmstuck_bit(pattern, info->data[i]));
    }
    REQUIRE(rmstuck_encode(code, data, NULL, 0, word, NULL) == RMSTUCK_SUCCESS, "refused");
    REQUIRE(oracle_is_bch_codeword(info->m, info->length, word), "no codeword");
    rms_xor(word, pattern, info->length);
    return read_cells(word, info->parity, info->parity_size);
}

/* For each coset, 1 + the weight of its word of two flips or fewer, or else 0. */
static uint8_t *list_cosets(const rmstuck_code *code) {
    const rmstuck_info *info = rmstuck_get_info(code);
    uint8_t *flips = calloc((size_t)1 << info->parity_size, 1);
    REQUIRE(flips != NULL, "no memory");
    uint64_t of_cell[RMSTUCK_MAX_LENGTH];
    flips[0] = 1;
    for (uint32_t x = 0; x < info->length; x++) {
        uint64_t unit[RMSTUCK_MAX_LIMBS] = {0};
        rmstuck_flip(unit, x);
        of_cell[x] = coset_of(code, unit);
        for (uint32_t y = 0; y <= x; y++) {
            const uint64_t coset = y == x ? of_cell[x] : of_cell[x] ^ of_cell[y];
            REQUIRE(flips[coset] == 0, "two correctable patterns share a coset");
            flips[coset] = y == x ? 2 : 3;
        }
    }
    return flips;
}

static void check_coset(const rmstuck_code *code, uint64_t coset, uint32_t listed) {
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t word[RMSTUCK_MAX_LIMBS] = {0};
    uint64_t data[RMSTUCK_MAX_LIMBS];
    uint64_t nearest[RMSTUCK_MAX_LIMBS];
    for (uint32_t i = 0; i < info->parity_size; i++) {
        rms_put(word, info->parity[i], (coset >> i) & 1U);
    }
    const rmstuck_result result = rmstuck_decode(code, word, data);
    if (listed == 0) {
        REQUIRE(result.status == RMSTUCK_UNCORRECTABLE && result.flips == 0 &&
                    rms_weight(data, info->data_bits) == 0,
                "length %u: coset %u passes", info->length, (uint32_t)coset);
        return;
    }
    REQUIRE(rmstuck_encode(code, data, NULL, 0, nearest, NULL) == RMSTUCK_SUCCESS, "refused");
    rms_xor(nearest, word, info->length);
    REQUIRE(result.status == (listed == 1 ? RMSTUCK_OK : RMSTUCK_CORRECTED) &&
                result.flips == listed - 1 && rms_weight(nearest, info->length) == result.flips,
            "length %u: coset %u is decoded wrongly", info->length, (uint32_t)coset);
}

/* A shortened code must not correct toward a cell that it lacks. */
START_TEST(every_syndrome_is_decoded_to_the_bounded_distance) {
    static const uint32_t lengths[] = {11, 12, 16, 17, 23, 31, 32, 33, 45, 64, 79, 137};
    const uint32_t length = lengths[_i];
    /* At the last length, the reference would take seconds. */
    for (size_t path = length > 128; path < COUNT_OF(paths); path++) {
        rmstuck_params params = bch_params(RMSTUCK_RECURSIVE, rms_log2_up(length), 0, length);
        params.path = paths[path];
        rmstuck_code *code = build_code(params);
        uint8_t *flips = list_cosets(code);
        for (uint64_t coset = 0; coset >> rmstuck_get_info(code)->parity_size == 0; coset++) {
            check_coset(code, coset, flips[coset]);
        }
        free(flips);
        rmstuck_destroy(code);
    }
}

START_TEST(every_width_gets_the_shortest_code) {
    for (uint32_t data_bits = 1; data_bits <= 4071; data_bits += data_bits < 260 ? 1 : 103) {
        uint32_t m = 4;
        while (data_bits + 2 * m + 1 > 1U << m) {
            m++;
        }
        rmstuck_params params = bch_params(RMSTUCK_RECURSIVE, AUTO, 0, AUTO);
        params.data_bits = data_bits;
        rmstuck_code *code = build_code(params);
        const rmstuck_info *info = rmstuck_get_info(code);
        REQUIRE(info->m == m && info->length == rms_max(data_bits + 2 * m + 1, 11) &&
                    info->correct == 2 && info->detect == 3 && info->order == RMSTUCK_BCH,
                "%u data bits take %u cells", data_bits, info->length);
        uint64_t last[RMSTUCK_MAX_LIMBS] = {0};
        rmstuck_flip(last, info->data[data_bits - 1]);
        REQUIRE(coset_of(code, last) != 0, "one cell is a codeword");
        rmstuck_destroy(code);
    }
}

static bool masks_are_codewords(rmstuck_params params) {
    params.order = params.m;
    rmstuck_code *code = build_code(params);
    bool all = true;
    for (uint32_t i = 0; all && i < rmstuck_get_info(code)->masks; i++) {
        uint64_t mask[RMSTUCK_MAX_LIMBS];
        (void)rmstuck_get_mask(code, i, mask);
        all = oracle_is_bch_codeword(params.m, params.length, mask);
    }
    rmstuck_destroy(code);
    return all;
}

START_TEST(a_length_is_taken_exactly_if_the_code_contains_the_masks) {
    static const struct {
        rmstuck_family family;
        uint32_t stuck;
    } sets[] = {{RMSTUCK_RECURSIVE, 1}, {RMSTUCK_RECURSIVE, 2}, {RMSTUCK_RECURSIVE, 3},
                {RMSTUCK_RECURSIVE, 4}, {RMSTUCK_COMPACT, 3},   {RMSTUCK_COMPACT, 5},
                {RMSTUCK_LINEAR, 3},    {RMSTUCK_LINEAR, 5}};
    for (uint32_t length = 36; length <= 64; length += 4) {
        const rmstuck_params params = bch_params(sets[_i].family, 6, sets[_i].stuck, length);
        rmstuck_code *code = NULL;
        const bool taken = rmstuck_create(&params, &code, NULL) == RMSTUCK_SUCCESS;
        ck_assert_msg(taken == masks_are_codewords(params), "length %u", length);
        rmstuck_destroy(code);
    }
}

START_TEST(a_refusal_names_its_cause) {
    assert_refusal(bch_params(RMSTUCK_RECURSIVE, 3, 0, AUTO), RMSTUCK_ERROR_ARGUMENT,
                   "needs m = 4 or more, not 3");
    assert_refusal(bch_params(RMSTUCK_COMPACT, 4, 4, AUTO), RMSTUCK_ERROR_ARGUMENT,
                   "needs m = 5 or more, not 4");
    assert_refusal(bch_params(RMSTUCK_RECURSIVE, 7, 0, 64), RMSTUCK_ERROR_ARGUMENT,
                   "length 65 or more, not 64");
    assert_refusal(bch_params(RMSTUCK_RECURSIVE, 4, 0, 10), RMSTUCK_ERROR_ARGUMENT,
                   "length 11 or more, not 10");
    assert_refusal(bch_params(RMSTUCK_COMPACT, 7, 5, 112), RMSTUCK_ERROR_ARGUMENT,
                   "nearest lengths are 96 and 128");
    assert_refusal(bch_params(RMSTUCK_COMPACT, 7, 5, 80), RMSTUCK_ERROR_ARGUMENT,
                   "nearest length is 96");
    assert_refusal(bch_params(RMSTUCK_COMPACT, 7, 5, 24), RMSTUCK_ERROR_ARGUMENT,
                   "nearest length is 96");
    rmstuck_params params = bch_params(RMSTUCK_RECURSIVE, 6, 0, AUTO);
    params.correct = 3;
    assert_refusal(params, RMSTUCK_ERROR_ARGUMENT, "corrects 2 flips, not 3");
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_syndrome_is_decoded_to_the_bounded_distance, 0, 12);
    tcase_add_test(tests, every_width_gets_the_shortest_code);
    tcase_add_loop_test(tests, a_length_is_taken_exactly_if_the_code_contains_the_masks, 0, 8);
    tcase_add_test(tests, a_refusal_names_its_cause);
}
