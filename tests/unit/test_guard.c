/* The guard: its promises, established for every address, and its frozen patterns. */
#include "bits.h"
#include "oracle.h"
#include "support.h"

#include <inttypes.h>

enum { LINES = 32 };

typedef struct word {
    uint64_t limbs[RMSTUCK_MAX_LIMBS];
} word;

static word guard_at(const rmstuck_code *code, uint32_t address) {
    word pattern = {{0}};
    rmstuck_message message;
    REQUIRE(rmstuck_get_guard(code, address, pattern.limbs, &message) == RMSTUCK_SUCCESS, "%s",
            message.text);
    return pattern;
}

/* What a read finds beside the codeword if the address bits in `lines` are wrong. */
static word difference(const rmstuck_code *code, uint32_t lines) {
    word pattern = guard_at(code, lines);
    rms_xor(pattern.limbs, guard_at(code, 0).limbs, RMSTUCK_MAX_LENGTH);
    return pattern;
}

static word complement(word pattern) {
    for (size_t i = 0; i < COUNT_OF(pattern.limbs); i++) {
        pattern.limbs[i] = ~pattern.limbs[i];
    }
    return pattern;
}

static bool is_flagged(const rmstuck_code *code, word read) {
    word data;
    return rmstuck_decode(code, read.limbs, data.limbs).status == RMSTUCK_UNCORRECTABLE;
}

/* For codes of up to 64 parity cells. */
static uint64_t on_parity(const rmstuck_code *code, word pattern) {
    const rmstuck_info *info = rmstuck_get_info(code);
    return read_cells(pattern.limbs, info->parity, info->parity_size);
}

/* Adds `vector` to an echelon form, and returns whether it was independent. */
static bool extend_span(uint64_t *rows, uint64_t vector) {
    while (vector != 0 && rows[rms_highest_bit(vector)] != 0) {
        vector ^= rows[rms_highest_bit(vector)];
    }
    if (vector != 0) {
        rows[rms_highest_bit(vector)] = vector;
    }
    return vector != 0;
}

/* The k for which the addresses below 2^k have each of the code's guards once. */
static uint32_t independent_lines(const rmstuck_code *code, uint64_t *rows) {
    uint32_t rank = 0;
    for (uint32_t line = 0; line < LINES; line++) {
        if (extend_span(rows, on_parity(code, difference(code, 1U << line)))) {
            REQUIRE(rank++ == line, "line %u is independent, and a lower one is not", line);
        }
    }
    return rank;
}

static rmstuck_code *build_plain(uint32_t m, uint32_t correct, uint32_t length) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.m = m;
    params.correct = correct;
    params.length = length;
    return build_code(params);
}

/* With no masks, no label can flag a word in the checks' place, and every length is allowed. */
static const struct { uint32_t correct, last_m; } swept[] = {{1, 8}, {3, 6}, {7, 5}, {15, 5}};

static void check_every_guard(const rmstuck_code *code) {
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t rows[64] = {0};
    const uint32_t addresses = 1U << independent_lines(code, rows);
    for (uint32_t address = 0; address < addresses; address++) {
        const word pattern = guard_at(code, address);
        REQUIRE(is_flagged(code, pattern) && is_flagged(code, complement(pattern)),
                "m %u, length %u: a dead bus passes at %u", info->m, info->length, address);
    }
    for (uint32_t line = 0; line < LINES; line++) {
        REQUIRE(is_flagged(code, difference(code, 1U << line)), "m %u, length %u: line %u passes",
                info->m, info->length, line);
    }
}

START_TEST(every_guard_of_every_length_is_uncorrectable) {
    const uint32_t distance = 2 * swept[_i].correct + 2;
    for (uint32_t m = rms_log2_up(distance); m <= swept[_i].last_m; m++) {
        for (uint32_t length = distance; length <= 1U << m; length++) {
            rmstuck_code *code = build_plain(m, swept[_i].correct, length);
            word pattern;
            if ((length & (length + 1)) == 0) {
                REQUIRE(rmstuck_get_guard(code, 0, pattern.limbs, NULL) == RMSTUCK_ERROR_LIMIT,
                        "length %u has a guard", length);
            } else {
                check_every_guard(code);
            }
            rmstuck_destroy(code);
        }
    }
}

/* Every remainder of the length by 8 is a case of its own, and 2^k - 1 is no exception. */
START_TEST(every_bch_guard_is_uncorrectable) {
    const uint32_t cells = 1U << (uint32_t)_i;
    for (uint32_t length = rms_max(cells / 2 + 1, 11); length <= cells; length++) {
        if (length <= cells / 2 + 24 || length > cells - 8) {
            rmstuck_params params = RMSTUCK_PARAMS_INIT;
            params.m = (uint32_t)_i;
            params.order = RMSTUCK_BCH;
            params.length = length;
            rmstuck_code *code = build_code(params);
            uint64_t rows[64] = {0};
            REQUIRE(independent_lines(code, rows) == params.m - 1, "length %u", length);
            check_every_guard(code);
            rmstuck_destroy(code);
        }
    }
}

static bool is_codeword(const rmstuck_info *info, uint32_t order, word pattern) {
    return oracle_is_codeword(info->m, order, info->length, pattern.limbs);
}

/*
 * Too many guards to try. But only codewords are zero on the parity cells, all ones is a codeword,
 * and the next order's other words lie t + 1 flips or more from every codeword.
 */
START_TEST(presets_have_the_structure_that_proves_it) {
    rmstuck_code *code = build_preset(rmstuck_preset_name((uint32_t)_i), RMSTUCK_PATH_FASTEST);
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t rows[64] = {0};
    if (info->order == RMSTUCK_BCH) { /* has few enough guards to try them all */
        check_every_guard(code);
        rmstuck_destroy(code);
        return;
    }
    ck_assert(is_codeword(info, info->order, complement((word){{0}})));
    ck_assert(is_codeword(info, info->order + 1, guard_at(code, 0)));
    for (uint32_t line = 0; line < LINES; line++) {
        const word moved = difference(code, 1U << line);
        ck_assert(is_codeword(info, info->order + 1, moved));
        ck_assert(!is_codeword(info, info->order, moved));
    }
    (void)independent_lines(code, rows);
    ck_assert(extend_span(rows, on_parity(code, guard_at(code, 0))));
    rmstuck_destroy(code);
}

static void check_address(const rmstuck_code *code, uint32_t address) {
    const rmstuck_info *info = rmstuck_get_info(code);
    word pattern = guard_at(code, address);
    REQUIRE(is_flagged(code, pattern) && is_flagged(code, complement(pattern)), "a dead bus");
    word expected = guard_at(code, 0);
    for (uint32_t line = 0; line < LINES; line++) {
        const word moved = difference(code, address & 1U << line);
        rms_xor(expected.limbs, moved.limbs, info->length);
    }
    REQUIRE(rms_equal(pattern.limbs, expected.limbs, RMSTUCK_MAX_LENGTH), "not affine");
    for (uint32_t i = 0; i < info->parity_size; i++) {
        rms_put(pattern.limbs, info->parity[i], false);
    }
    REQUIRE(rms_weight(pattern.limbs, RMSTUCK_MAX_LENGTH) == 0, "not on the parity cells");
}

START_TEST(long_codes_have_affine_guards_on_their_parity_cells) {
    uint64_t seed = (uint64_t)_i;
    const uint32_t m = 7 + (uint32_t)_i % 5;
    const uint32_t length = (1U << m) - 2 - random_below(&seed, 1U << (m - 2));
    rmstuck_code *code = build_plain(m, (2U << _i / 5) - 1, length);
    for (uint32_t i = 0; i < 8; i++) {
        check_address(code, (uint32_t)rmstuck_random(&seed));
    }
    rmstuck_destroy(code);
}

/* The low address lines among which any number, any three and any two wrong ones are flagged. */
static const struct {
    const char *preset;
    uint32_t any, three, two;
} reach[] = {
    {"word48", 5, 16, 31},    {"word80", 6, 32, 32},    {"word144", 7, 32, 32},
    {"line272", 8, 32, 32},   {"line576", 32, 32, 32},  {"paper64", 14, 32, 32},
    {"paper512", 32, 32, 32}, {"paper1024", 9, 32, 32},
};

static void check_wrong_lines(const rmstuck_code *code, uint32_t count, uint32_t among) {
    uint32_t wrong[3];
    first_subset(wrong, count);
    do {
        uint32_t lines = 0;
        for (uint32_t i = 0; i < count; i++) {
            lines |= 1U << wrong[i];
        }
        REQUIRE(is_flagged(code, difference(code, lines)), "lines %#x pass", lines);
    } while (next_subset(wrong, count, among));
}

START_TEST(presets_flag_several_wrong_lines) {
    rmstuck_code *code = build_preset(reach[_i].preset, RMSTUCK_PATH_FASTEST);
    uint64_t rows[64] = {0};
    ck_assert_uint_eq(independent_lines(code, rows), reach[_i].any);
    check_wrong_lines(code, 3, reach[_i].three);
    check_wrong_lines(code, 2, reach[_i].two);
    check_address(code, UINT32_MAX);
    rmstuck_destroy(code);
}

/*
 * From a separate implementation of docs/scheme.md. Stored words depend on them. Each reads the
 * parity cells as a number: at address 0, and hashed over that address and the powers of two.
 */
static const struct {
    const char *preset; /* or NULL, and a code with no masks */
    uint32_t m, correct, length;
    uint64_t at_zero, digest;
} known[] = {
    {"paper64", 0, 0, 0, 0x1abc21, 0xcacda67bfeb4e157},
    {"paper1024", 0, 0, 0, 0x401, 0xc7836137126510cb},
    {"paper512", 0, 0, 0, 0x27800001c101, 0xb62ec5d42e6a10f1},
    {"word80", 0, 0, 0, 0x87, 0xd4959ee3182c700d},
    {"line576", 0, 0, 0, 0x10001000830504, 0x99618cfe8d6e4a34},
    {"word48", 0, 0, 0, 0x41, 0x03c383ceebc46b41},
    {"word144", 0, 0, 0, 0x107, 0x829cf529886f4035},
    {"line272", 0, 0, 0, 0x21f, 0xc00c4b5e950883fc},
    {"word96", 0, 0, 0, 0x1ba0, 0x7bc9b6be4e3272a0},
    {"word160", 0, 0, 0, 0xfe8, 0x6dcf585fe6e03718},
    {"line544", 0, 0, 0, 0x1784c0, 0x1265e9e0f6e92b10},
    {NULL, 2, 1, 4, 0x5, 0x348ad75a14f9ba45},
    {NULL, 4, 1, 13, 0xa, 0x6915aeb429f3748a},
    {NULL, 5, 1, 22, 0x2d, 0xa253b6dc9983d449},
    {NULL, 6, 1, 39, 0x5, 0x274e3792e7ebecb5},
    {NULL, 6, 3, 45, 0xab414, 0xf23f86b534406597},
    {NULL, 7, 7, 128, 0x8001002004200421, 0x44b88c0b3b3ff059},
};

START_TEST(guards_are_unchanged) {
    rmstuck_code *code = known[_i].preset != NULL
                             ? build_preset(known[_i].preset, RMSTUCK_PATH_REFERENCE)
                             : build_plain(known[_i].m, known[_i].correct, known[_i].length);
    uint64_t digest = on_parity(code, guard_at(code, 0));
    ck_assert_uint_eq(digest, known[_i].at_zero);
    for (uint32_t line = 0; line < LINES; line++) {
        digest = digest * 1000003 + on_parity(code, guard_at(code, 1U << line));
    }
    ck_assert_msg(digest == known[_i].digest, "now 0x%016" PRIx64, digest);
    rmstuck_destroy(code);
}

static void assert_refused(rmstuck_code *code, const char *why) {
    uint64_t pattern = 1;
    rmstuck_message message;
    ck_assert_int_eq(rmstuck_get_guard(code, 5, &pattern, &message), RMSTUCK_ERROR_LIMIT);
    ck_assert_str_eq(message.text, why);
    ck_assert_uint_eq(pattern, 1);
    rmstuck_destroy(code);
}

START_TEST(a_code_without_a_guard_says_why) {
    const char *weak = "the guard needs a code that corrects flips, and this one corrects none";
    assert_refused(build_preset("paper8", RMSTUCK_PATH_FASTEST), weak);
    assert_refused(build_plain(4, 0, 16), weak);
    assert_refused(build_plain(5, 1, 31), "a code of length 31 has no guard; take length 32");
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_guard_of_every_length_is_uncorrectable, 0, COUNT_OF(swept));
    tcase_add_loop_test(tests, every_bch_guard_is_uncorrectable, 4, RMSTUCK_MAX_M + 1);
    /* Preset 0, paper8, has no guard. */
    tcase_add_loop_test(tests, presets_have_the_structure_that_proves_it, 1, count_presets());
    tcase_add_loop_test(tests, long_codes_have_affine_guards_on_their_parity_cells, 0, 20);
    tcase_add_loop_test(tests, presets_flag_several_wrong_lines, 0, COUNT_OF(reach));
    tcase_add_loop_test(tests, guards_are_unchanged, 0, COUNT_OF(known));
    tcase_add_test(tests, a_code_without_a_guard_says_why);
}
