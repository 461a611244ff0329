/* Algorithms 1 and 2 on the reference path: the cell map, masking, and exact decoding. */
#include "bits.h"
#include "oracle.h"
#include "support.h"

#include <stdlib.h>

#define AUTO RMSTUCK_AUTO

typedef struct shape {
    rmstuck_family family;
    uint32_t m, stuck, order, length, data_bits;
} shape;

static rmstuck_code *build_shape(shape s) {
    rmstuck_params params = reference_params(s.family, s.m, s.stuck, s.order);
    params.length = s.length;
    params.data_bits = s.data_bits;
    return build_code(params);
}

static uint32_t encode(const rmstuck_code *code, const uint64_t *data, const rmstuck_stuck *stuck,
                       size_t count, uint64_t *word) {
    uint32_t unmasked = 0;
    REQUIRE(rmstuck_encode(code, data, stuck, count, word, &unmasked) == RMSTUCK_SUCCESS,
            "refused");
    return unmasked;
}

static size_t agreeing_prefix(const uint64_t *word, const rmstuck_stuck *stuck, size_t count) {
    size_t agreed = 0;
    while (agreed < count && rmstuck_bit(word, stuck[agreed].cell) == stuck[agreed].value) {
        agreed++;
    }
    return agreed;
}

static void require_reads(const rmstuck_code *code, const uint64_t *word, const uint64_t *data,
                          uint32_t flips) {
    uint64_t read[RMSTUCK_MAX_LIMBS];
    const rmstuck_result result = rmstuck_decode(code, word, read);
    REQUIRE(result.status == (flips == 0 ? RMSTUCK_OK : RMSTUCK_CORRECTED) && result.flips == flips,
            "%u flips gave status %d and count %u", flips, (int)result.status, result.flips);
    REQUIRE(rms_equal(read, data, rmstuck_get_info(code)->data_bits), "wrong data");
}

static void require_uncorrectable(const rmstuck_code *code, const uint64_t *word) {
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t read[RMSTUCK_MAX_LIMBS];
    const rmstuck_result result = rmstuck_decode(code, word, read);
    REQUIRE(result.status == RMSTUCK_UNCORRECTABLE && result.flips == 0, "not flagged");
    for (uint32_t i = 0; i < info->data_bits; i++) {
        REQUIRE(rmstuck_bit(read, i) == rmstuck_bit(word, info->data[i]), "data not as read");
    }
}

static void require_flips_handled(const rmstuck_code *code, const uint64_t *word,
                                  const uint64_t *data, uint32_t flips) {
    if (flips <= rmstuck_get_info(code)->correct) {
        require_reads(code, word, data, flips);
    } else {
        require_uncorrectable(code, word);
    }
}

/* Random data under s random stuck cells; checks that the word is a codeword that fits them. */
static void store_random(const rmstuck_code *code, uint64_t *seed, uint64_t *data, uint64_t *word) {
    const rmstuck_info *info = rmstuck_get_info(code);
    rmstuck_stuck stuck[RMSTUCK_MAX_M];
    random_bits(seed, data, info->data_bits);
    random_stuck(seed, info->length, stuck, info->stuck);
    REQUIRE(encode(code, data, stuck, info->stuck, word) == 0, "cells left unmasked");
    REQUIRE(agreeing_prefix(word, stuck, info->stuck) == info->stuck, "a stuck cell differs");
    REQUIRE(info->order == RMSTUCK_BCH
                ? oracle_is_bch_codeword(info->m, info->length, word)
                : oracle_is_codeword(info->m, info->order, info->length, word),
            "no codeword");
}

/* Codes of up to 64 cells with few enough stored words to list. */
static const shape small[] = {
    {RMSTUCK_RECURSIVE, 1, 0, 0, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 1, 1, 1, AUTO, AUTO},
    {RMSTUCK_RECURSIVE, 2, 2, 2, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 3, 2, 1, AUTO, AUTO},
    {RMSTUCK_RECURSIVE, 3, 2, 2, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 3, 3, 2, AUTO, AUTO},
    {RMSTUCK_RECURSIVE, 4, 0, 0, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 4, 1, 1, AUTO, AUTO},
    {RMSTUCK_RECURSIVE, 4, 3, 2, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 4, 4, 3, AUTO, AUTO},
    {RMSTUCK_RECURSIVE, 4, 4, 4, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 4, 0, 2, 13, AUTO},
    {RMSTUCK_RECURSIVE, 4, 3, 4, 13, AUTO},   {RMSTUCK_RECURSIVE, 4, 1, 2, 12, 3},
    {RMSTUCK_RECURSIVE, 5, 0, 0, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 5, 2, 1, AUTO, AUTO},
    {RMSTUCK_RECURSIVE, 5, 3, 2, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 5, 0, 2, 27, AUTO},
    {RMSTUCK_RECURSIVE, 5, 1, 2, 24, AUTO},   {RMSTUCK_RECURSIVE, 5, 2, 3, 24, AUTO},
    {RMSTUCK_RECURSIVE, 6, 2, 1, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 6, 1, 2, 48, AUTO},
    {RMSTUCK_COMPACT, 4, 3, 2, AUTO, AUTO},   {RMSTUCK_COMPACT, 4, 4, 2, AUTO, AUTO},
    {RMSTUCK_COMPACT, 5, 5, 2, AUTO, AUTO},   {RMSTUCK_COMPACT, 5, 5, 5, 15, AUTO},
    {RMSTUCK_COMPACT, 5, 3, 3, 24, 7},        {RMSTUCK_COMPACT, 6, 3, 1, AUTO, AUTO},
};

START_TEST(every_stuck_pattern_is_masked) {
    rmstuck_code *code = build_shape(small[_i]);
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t seed = 1;
    uint32_t cells[RMSTUCK_MAX_M];
    /* Five cells of 32 have six million patterns, which test_verify goes through more quickly. */
    const uint32_t span = info->stuck == 5 ? 15 : info->stuck == 3 ? 32 : 64;
    first_subset(cells, info->stuck);
    do {
        uint64_t data = 0;
        uint64_t word = 0;
        random_bits(&seed, &data, info->data_bits);
        for (uint32_t values = 0; values < 1U << info->stuck; values++) {
            rmstuck_stuck stuck[RMSTUCK_MAX_M];
            for (uint32_t i = 0; i < info->stuck; i++) {
                stuck[i] = (rmstuck_stuck){cells[i], ((values >> i) & 1U) != 0};
            }
            REQUIRE(encode(code, &data, stuck, info->stuck, &word) == 0, "cells left unmasked");
            REQUIRE(read_cells(&word, cells, info->stuck) == values, "a stuck cell differs");
            require_reads(code, &word, &data, 0);
        }
    } while (next_subset(cells, info->stuck, rms_min(info->length, span)));
    rmstuck_destroy(code);
}

START_TEST(every_flip_pattern_is_corrected_or_flagged) {
    static const shape shapes[] = {
        {RMSTUCK_RECURSIVE, 3, 2, 2, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 4, 0, 0, AUTO, AUTO},
        {RMSTUCK_RECURSIVE, 5, 3, 2, AUTO, AUTO}, {RMSTUCK_RECURSIVE, 5, 0, 2, 27, AUTO},
        {RMSTUCK_RECURSIVE, 7, 0, 5, 72, 64},     {RMSTUCK_COMPACT, 7, 4, 5, 80, 64},
    };
    rmstuck_code *code = build_shape(shapes[_i]);
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t seed = 2;
    for (uint32_t flips = 0; flips <= info->detect; flips++) {
        uint32_t cells[16];
        first_subset(cells, flips);
        do {
            uint64_t data[RMSTUCK_MAX_LIMBS];
            uint64_t word[RMSTUCK_MAX_LIMBS];
            store_random(code, &seed, data, word);
            for (uint32_t i = 0; i < flips; i++) {
                rmstuck_flip(word, cells[i]);
            }
            require_flips_handled(code, word, data, flips);
        } while (next_subset(cells, flips, info->length));
    }
    rmstuck_destroy(code);
}

/* Every codeword with a zero label, spare data cells included: word i has data i. */
static word_set plain_codewords(shape s) {
    s.data_bits = AUTO;
    rmstuck_code *code = build_shape(s);
    const rmstuck_info *info = rmstuck_get_info(code);
    const size_t count = (size_t)1 << info->data_bits;
    const word_set set = {info->length, count, calloc(count, sizeof(uint64_t))};
    for (uint64_t data = 0; data < count; data++) {
        uint64_t *word = set_word(&set, data);
        (void)encode(code, &data, NULL, 0, word);
        REQUIRE(oracle_is_codeword(s.m, s.order, info->length, word) &&
                    read_cells(word, info->label, info->label_size) == 0 &&
                    read_cells(word, info->data, info->data_bits) == data,
                "not systematic");
    }
    rmstuck_destroy(code);
    return set;
}

static void require_nearest(const rmstuck_code *code, const word_set *plain, const word_set *masks,
                            uint64_t word) {
    const rmstuck_info *info = rmstuck_get_info(code);
    for (size_t mask = 0; mask < masks->count; mask++) {
        for (uint64_t data = 0; data < plain->count; data++) {
            const uint32_t flips = rms_popcount(word ^ masks->bits[mask] ^ plain->bits[data]);
            if (flips <= info->correct) {
                data &= rms_last_limb(info->data_bits);
                require_reads(code, &word, &data, flips);
                return;
            }
        }
    }
    require_uncorrectable(code, &word);
}

START_TEST(decoding_equals_brute_force) {
    rmstuck_code *code = build_shape(small[_i]);
    const rmstuck_info *info = rmstuck_get_info(code);
    const word_set plain = plain_codewords(small[_i]);
    const word_set masks = set_of_masks(code);
    const bool all = info->length <= 13;
    const size_t trials =
        all ? 1U << info->length : 1 + 10000000 / (plain.count * masks.count + 2000);
    uint64_t seed = 3;
    for (uint64_t trial = 0; trial < trials; trial++) {
        uint64_t word = trial;
        if (!all) {
            /* From near a stored word to far from it: random words alone seldom decode. */
            word = plain.bits[random_below(&seed, (uint32_t)plain.count)] ^
                   masks.bits[random_below(&seed, (uint32_t)masks.count)];
            const uint32_t reach = trial % 2 == 0 ? info->correct + 3 : info->length;
            random_flips(&seed, &word, info->length, random_below(&seed, reach));
        }
        require_nearest(code, &plain, &masks, word);
    }
    free(plain.bits);
    free(masks.bits);
    rmstuck_destroy(code);
}

/* Reduces the cell's column of the parity-check matrix by `basis`, and keeps what is left. */
static bool extends_basis(uint64_t (*basis)[4], const rmstuck_info *info, uint32_t cell) {
    uint64_t column[4] = {0};
    for (uint32_t monomial = 0; monomial < 256; monomial++) {
        rms_put(column, monomial,
                (monomial & ~cell) == 0 && rms_popcount(monomial) + info->order < info->m);
    }
    for (uint32_t lead = 0; lead < 256; lead++) {
        if (rmstuck_bit(column, lead) && !rmstuck_bit(basis[lead], lead)) {
            rms_copy(basis[lead], column, 256);
            return true;
        }
        if (rmstuck_bit(column, lead)) {
            rms_xor(column, basis[lead], 256);
        }
    }
    return false;
}

static void require_cell_map(const rmstuck_info *info) {
    uint64_t basis[256][4] = {{0}};
    uint32_t label = info->label_size;
    uint32_t parity = info->parity_size;
    uint32_t data = info->data_bits;
    for (uint32_t cell = info->length; cell-- > 0;) {
        if (label > 0 && info->label[label - 1] == cell) {
            label--;
        } else if (extends_basis(basis, info, cell)) {
            REQUIRE(parity > 0 && info->parity[--parity] == cell, "%u is parity", cell);
        } else {
            REQUIRE(data > 0 && info->data[--data] == cell, "%u is data", cell);
        }
    }
    ck_assert_uint_eq(label + parity + data, 0);
}

static void require_guarantee(const rmstuck_code *code, uint32_t words) {
    const rmstuck_info *info = rmstuck_get_info(code);
    const uint32_t counts[] = {info->correct, info->detect, 0, info->correct / 2};
    uint64_t seed = 4;
    for (uint32_t i = 0; i < words; i++) {
        uint64_t data[RMSTUCK_MAX_LIMBS];
        uint64_t word[RMSTUCK_MAX_LIMBS];
        store_random(code, &seed, data, word);
        random_flips(&seed, word, info->length, counts[i % 4]);
        require_flips_handled(code, word, data, counts[i % 4]);
    }
}

START_TEST(every_order_keeps_the_map_and_the_guarantee) {
    const rmstuck_family family = _i < 6 ? RMSTUCK_RECURSIVE : RMSTUCK_COMPACT;
    const uint32_t stuck = (uint32_t)(_i < 6 ? _i : _i - 3);
    const uint32_t degree = _i < 6 ? rms_max(stuck, 1) - 1 : stuck / 2;
    for (uint32_t m = 5; m <= 8; m++) {
        for (uint32_t order = rms_max(degree, 1); order <= m; order++) {
            for (uint32_t quarters = order >= degree + 2 ? 3 : 4; quarters <= 4; quarters++) {
                /* The recursive s = 5 fills all of 24 cells with its label. */
                const uint32_t length = stuck == 5 && m == 5 ? 32 : quarters << (m - 2);
                rmstuck_code *code = build_shape((shape){family, m, stuck, order, length, AUTO});
                require_cell_map(rmstuck_get_info(code));
                require_guarantee(code, 24);
                rmstuck_destroy(code);
            }
        }
    }
}

START_TEST(the_longest_words_keep_the_guarantee) {
    rmstuck_code *code = build_shape((shape){RMSTUCK_RECURSIVE, 12, 4, (uint32_t)_i, AUTO, AUTO});
    require_guarantee(code, 4);
    rmstuck_destroy(code);
}

START_TEST(presets_keep_the_guarantee) {
    rmstuck_code *code = build_preset(rmstuck_preset_name((uint32_t)_i), RMSTUCK_PATH_REFERENCE);
    require_guarantee(code, 200);
    rmstuck_destroy(code);
}

START_TEST(odd_widths_keep_the_guarantee) {
    static const uint32_t widths[] = {1, 7, 32, 39, 76, 247, 1000};
    for (uint32_t kind = 0; kind < 6; kind++) {
        static const uint32_t correct[] = {0, 1, 3};
        rmstuck_params params =
            reference_params((rmstuck_family)(kind % 2), AUTO, 3 + kind % 2, AUTO);
        params.correct = correct[kind / 2];
        params.data_bits = widths[_i];
        rmstuck_code *code = build_code(params);
        ck_assert_uint_eq(rmstuck_get_info(code)->data_bits, widths[_i]);
        ck_assert_uint_eq(rmstuck_get_info(code)->correct, params.correct);
        require_guarantee(code, 16);
        rmstuck_destroy(code);
    }
}

/* The longest prefix of the list that any mask on top of `plain` agrees with. */
static size_t best_prefix(const word_set *masks, const uint64_t *plain, const rmstuck_stuck *stuck,
                          size_t count) {
    size_t best = 0;
    for (size_t i = 0; i < masks->count; i++) {
        uint64_t word[RMSTUCK_MAX_LIMBS];
        rms_copy(word, plain, masks->length);
        rms_xor(word, set_word(masks, i), masks->length);
        const size_t agreed = agreeing_prefix(word, stuck, count);
        best = agreed > best ? agreed : best;
    }
    return best;
}

START_TEST(more_than_s_cells_become_flips) {
    rmstuck_code *code = build_preset(_i == 0 ? "paper64" : "word80", RMSTUCK_PATH_REFERENCE);
    const rmstuck_info *info = rmstuck_get_info(code);
    const word_set masks = set_of_masks(code);
    uint64_t seed = 5;
    for (uint32_t trial = 0; trial < 1000; trial++) {
        const size_t count = info->stuck + 1 + trial % 10;
        rmstuck_stuck stuck[16];
        uint64_t data = 0;
        uint64_t word[2];
        uint64_t other[2];
        random_bits(&seed, &data, info->data_bits);
        random_stuck(&seed, info->length, stuck, count);
        const uint32_t unmasked = encode(code, &data, stuck, count, word);
        if (info->family == RMSTUCK_RECURSIVE) {
            (void)encode(code, &data, stuck, info->stuck, other);
            REQUIRE(rms_equal(word, other, info->length), "a cell past the first s counted");
        } else {
            (void)encode(code, &data, NULL, 0, other);
            REQUIRE(agreeing_prefix(word, stuck, count) == best_prefix(&masks, other, stuck, count),
                    "a mask fits a longer prefix");
        }
        uint32_t forced = 0;
        for (size_t i = 0; i < count; i++) {
            forced += rmstuck_bit(word, stuck[i].cell) != stuck[i].value;
            rms_put(word, stuck[i].cell, stuck[i].value);
        }
        REQUIRE(unmasked == forced, "reported %u unmasked, not %u", unmasked, forced);
        if (forced <= info->detect) {
            require_flips_handled(code, word, &data, forced);
        }
    }
    free(masks.bits);
    rmstuck_destroy(code);
}

START_TEST(the_first_entry_of_a_cell_counts) {
    rmstuck_code *code = build_preset(_i == 0 ? "paper64" : "word80", RMSTUCK_PATH_REFERENCE);
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t seed = 6;
    for (uint32_t trial = 0; trial < 500; trial++) {
        rmstuck_stuck stuck[4];
        rmstuck_stuck noisy[12];
        uint64_t data = 0;
        uint64_t word[2];
        uint64_t expected[2];
        uint32_t conflicts = 0;
        random_bits(&seed, &data, info->data_bits);
        random_stuck(&seed, info->length, stuck, info->stuck);
        for (uint32_t i = 0; i < 3 * info->stuck; i++) {
            const bool conflict = i % 3 > 0 && random_below(&seed, 3) == 0;
            noisy[i] = (rmstuck_stuck){stuck[i / 3].cell, stuck[i / 3].value != conflict};
            conflicts |= (uint32_t)conflict << (i / 3);
        }
        (void)encode(code, &data, stuck, info->stuck, expected);
        REQUIRE(encode(code, &data, noisy, 3 * info->stuck, word) == rms_popcount(conflicts),
                "each cell in conflict is unmasked once");
        REQUIRE(rms_equal(word, expected, info->length), "a later entry counted");
    }
    rmstuck_destroy(code);
}

START_TEST(bits_past_the_width_are_ignored_and_cleared) {
    rmstuck_code *code = build_shape((shape){RMSTUCK_COMPACT, 5, 3, 3, 24, 7});
    const uint64_t data = 0x55;
    const uint64_t dirty = data | UINT64_MAX << 7;
    uint64_t word = UINT64_MAX;
    uint64_t expected = 0;
    (void)encode(code, &data, NULL, 0, &expected);
    (void)encode(code, &dirty, NULL, 0, &word);
    ck_assert_uint_eq(word, expected);
    ck_assert_uint_eq(word >> 24, 0);
    word |= UINT64_MAX << 24;
    require_reads(code, &word, &data, 0);

    const rmstuck_stuck outside = {24, true};
    word = 7;
    ck_assert_int_eq(rmstuck_encode(code, &data, &outside, 1, &word, NULL), RMSTUCK_ERROR_ARGUMENT);
    ck_assert_int_eq(rmstuck_get_mask(code, rmstuck_get_info(code)->masks, &word),
                     RMSTUCK_ERROR_ARGUMENT);
    ck_assert_uint_eq(word, 7);
    rmstuck_destroy(code);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_stuck_pattern_is_masked, 0, COUNT_OF(small));
    tcase_add_loop_test(tests, every_flip_pattern_is_corrected_or_flagged, 0, 6);
    tcase_add_loop_test(tests, decoding_equals_brute_force, 0, COUNT_OF(small));
    tcase_add_loop_test(tests, every_order_keeps_the_map_and_the_guarantee, 0, 9);
    tcase_add_loop_test(tests, the_longest_words_keep_the_guarantee, 3, 13);
    tcase_add_loop_test(tests, presets_keep_the_guarantee, 0, count_presets());
    tcase_add_loop_test(tests, odd_widths_keep_the_guarantee, 0, 7);
    tcase_add_loop_test(tests, more_than_s_cells_become_flips, 0, 2);
    tcase_add_loop_test(tests, the_first_entry_of_a_cell_counts, 0, 2);
    tcase_add_test(tests, bits_past_the_width_are_ignored_and_cleared);
}
