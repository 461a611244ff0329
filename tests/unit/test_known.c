/*
 * Known answers. Words that users have stored depend on every figure here, so a failure means a
 * changed code, never a stale test.
 */
#include "bits.h"
#include "output/format.h"
#include "support.h"

#include <inttypes.h>

#define AUTO RMSTUCK_AUTO
#define RECURSIVE RMSTUCK_RECURSIVE
#define COMPACT RMSTUCK_COMPACT

/* From a separate implementation of docs/scheme.md and docs/masks.md. The data repeats DATA. */
#define DATA UINT64_C(0x9e3779b97f4a7c15)
static const struct {
    const char *preset;
    rmstuck_stuck stuck[5];
    const char *word;
} stored[] = {
    {"paper8", {{2, true}, {4, true}}, "1d"},
    {"paper64", {{23, true}, {5, true}, {7, false}}, "6b10a4494cc78361"},
    {"paper1024",
     {{237, true}, {179, false}, {450, true}},
     "b3cb7d29f82b3c6e78dcbfa53e0acf1bde6e5fa94f82b3c6ef372fe947c159e3"
     "44323405ac1f530ebbcdcbfa53b0567822191a02d60fa987dde6e2fe94f82b3c"
     "b779b97f4a7c159e3779b95fa29f05678dde6e5fd29782b3c6ef372fe94f82b3"
     "9c8864680b583ea6e3779b97f4a7c1591c89323405ac1fa978dde6e5fd29f052"},
    {"paper512",
     {{273, true}, {87, false}, {166, true}, {403, false}},
     "ef3e771b793f29471c45b1e33bc6e5fdbe589f6943c88647202eb07eb30e4a19"
     "e9ea836b83eb387210c8d845ae0fa9c3b779b8b7d227c15971b9e672fe94f82a"},
    {"word80", {{55, true}, {49, true}, {4, true}, {79, true}}, "868feef3c681529e7db7"},
    {"line576",
     {{269, false}, {285, false}, {296, true}, {564, false}, {317, false}},
     "3fef4cb8965440a6ed6460ac114bb3b0ce8ffd9be0c2b4c218131940a73fb9d2"
     "5b5daff9dc900ebae85e3d5e90dc530e91d5eaf2b0960c222ee01c25794f1a6e"
     "278023be4408d7e2"},
    {"word48", {{41, true}, {3, false}, {22, true}, {47, false}, {12, true}}, "32d3abfb1df6"},
    {"word144", {{130, true}, {77, false}, {16, true}}, "19adbba66c2af06b5f9ad88b3b0a87cbd71d"},
    {"line272",
     {{270, false}, {101, true}, {200, true}},
     "a101ad16820e3a8ce56eeb4c2c4f55cefa3f7d2e9eaf226ff5977d2e9eaf226e72b8"},
};

START_TEST(presets_store_known_words) {
    rmstuck_code *code = build_preset(stored[_i].preset, RMSTUCK_PATH_REFERENCE);
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t data[RMSTUCK_MAX_LIMBS];
    uint64_t word[RMSTUCK_MAX_LIMBS];
    char hex[HEX_DIGITS(RMSTUCK_MAX_LENGTH) + 1];
    for (size_t i = 0; i < COUNT_OF(data); i++) {
        data[i] = DATA;
    }
    ck_assert_int_eq(rmstuck_encode(code, data, stored[_i].stuck, info->stuck, word, NULL),
                     RMSTUCK_SUCCESS);
    *format_hex(hex, word, info->length) = '\0';
    ck_assert_str_eq(hex, stored[_i].word);
    rmstuck_destroy(code);
}

/* Each hashes one part of all the codes in a row of the tables below. */
typedef struct digests {
    uint64_t cells; /* the sizes, the label and the parity cells */
    uint64_t masks;
    uint64_t words; /* under 0 to s + 2 stuck cells */
} digests;

static void absorb(uint64_t *digest, uint64_t value) {
    uint64_t state = *digest ^ value;
    *digest = rmstuck_random(&state);
}

static void absorb_list(uint64_t *digest, const uint32_t *list, size_t count) {
    absorb(digest, count);
    for (size_t i = 0; i < count; i++) {
        absorb(digest, list[i]);
    }
}

static void absorb_word(uint64_t *digest, const uint64_t *word, uint32_t length) {
    for (size_t i = 0; i < RMSTUCK_LIMBS(length); i++) {
        absorb(digest, word[i]);
    }
}

/* Destroys the code. */
static void absorb_code(digests *sums, rmstuck_code *code) {
    const rmstuck_info *info = rmstuck_get_info(code);
    const uint32_t sizes[] = {info->m, info->order, info->length, info->data_bits};
    absorb_list(&sums->cells, sizes, COUNT_OF(sizes));
    absorb_list(&sums->cells, info->label, info->label_size);
    absorb_list(&sums->cells, info->parity, info->parity_size);

    uint64_t word[RMSTUCK_MAX_LIMBS];
    for (uint32_t i = 0; rmstuck_get_mask(code, i, word) == RMSTUCK_SUCCESS; i++) {
        absorb_word(&sums->masks, word, info->length);
    }
    uint64_t seed = 1;
    for (uint32_t i = 0; i < 32; i++) {
        const uint32_t count = rms_min(i % (info->stuck + 3), info->length);
        uint64_t data[RMSTUCK_MAX_LIMBS];
        rmstuck_stuck stuck[RMSTUCK_MAX_SLOTS];
        random_bits(&seed, data, info->data_bits);
        random_stuck(&seed, info->length, stuck, count);
        REQUIRE(rmstuck_encode(code, data, stuck, count, word, NULL) == RMSTUCK_SUCCESS, "refused");
        absorb_word(&sums->words, word, info->length);
    }
    rmstuck_destroy(code);
}

static void assert_digests(digests got, digests known) {
    ck_assert_msg(got.cells == known.cells && got.masks == known.masks && got.words == known.words,
                  "now {0x%016" PRIx64 ", 0x%016" PRIx64 ", 0x%016" PRIx64 "}", got.cells,
                  got.masks, got.words);
}

/* A row holds the presets that one release brought. */
static const struct {
    uint32_t first, last;
    digests sums;
} releases[] = {
    {0, 5, {0x730261586e4e3eb3, 0xf1170675acb430c2, 0xf39a03cd78a38c81}},
    {6, 8, {0xe0f5fb04228321ad, 0x0b8ffbdaeac4b7e3, 0xf86ea1724a2087fc}},
};

START_TEST(presets_are_unchanged) {
    digests sums = {0};
    for (uint32_t i = releases[_i].first; i <= releases[_i].last; i++) {
        absorb_code(&sums, build_preset(rmstuck_preset_name(i), RMSTUCK_PATH_REFERENCE));
    }
    assert_digests(sums, releases[_i].sums);
}

/* A row holds the full-length codes up to m = last_m, and shortened ones up to `longest` cells. */
static const struct {
    rmstuck_family family;
    uint32_t stuck, last_m, longest;
    digests whole, shortened, fitted;
} known[] = {
    {RECURSIVE,
     0,
     12,
     4096,
     {0x6ced5a5fbf4a8252, 0xd94bea68b1b94d70, 0x1b2bebe2f779b130},
     {0x9a2abd2431c8095f, 0xbc936224b0cbd80c, 0xc9fafedea7d5f282},
     {0x04085dbd3e21f6e4, 0xca83148eedf5bdfd, 0x7e0e5e1baaad46d4}},
    {RECURSIVE,
     1,
     12,
     4096,
     {0x31579dca8711e8c7, 0x513f75b94207b92c, 0x5bf305b4812c7f0a},
     {0x80d42fff09cfa08f, 0xdf061975e10e038f, 0xc3c59057830d9a7d},
     {0x5ff5269f8026b5e0, 0xb39f14229803d02b, 0xc3bfe8df8da248d7}},
    {RECURSIVE,
     2,
     12,
     4096,
     {0xc9f40ca993114c48, 0x31d0670dd3cc5102, 0xb7cae6d0f9680c65},
     {0xfc00628b722a2a9b, 0x9d4b325315af2241, 0x4d33b10031f027f7},
     {0x38584c2589eca7f3, 0x21ca05e7ff7cbbda, 0x75266e2b0e53d84e}},
    {RECURSIVE,
     3,
     12,
     4096,
     {0x483cefea371182fd, 0xe9610df397b8eea7, 0xdad3afb1b4a82e5f},
     {0x3be59243c416dd3c, 0xae33f721222b3574, 0x0862310542a6128d},
     {0x5ccf62a20dd84ed6, 0x4133b2b4aaf5b05b, 0xc20ad612aa4199c2}},
    {RECURSIVE,
     4,
     12,
     4096,
     {0x9fbb6db4f41adb04, 0xef31c455958d56f8, 0xec48e6c0e5f0d69c},
     {0xcdacb2066222219d, 0x34fdcc3a31ed8f09, 0x5f0b474dbdac523e},
     {0x5e2f466d785edf5e, 0x09a83b9a38f1c499, 0xb6c2b8422f02bf54}},
    {RECURSIVE,
     5,
     12,
     1024,
     {0x5e9f9d68975633ce, 0x78c2887d347f179c, 0x209a82a8b69e6ca1},
     {0x7a45e43f8459780e, 0xb87b6aa40d5c80ec, 0x204cf47558167195},
     {0x660bd23ca1b91379, 0xa4743f5ab89051be, 0xbeb9daf6cb961a43}},
    {RECURSIVE,
     6,
     8,
     128,
     {0xf4cf18de87e9a784, 0x33f3ce2088ef6fa1, 0x20ef426467a50d1c},
     {0xb698cfcce7c07bb8, 0x82644121a2010833, 0xf27861874cae33e0},
     {0xe90ddfea0783fcd7, 0xe7c5a1d4cf076b7d, 0x85567f150bc77a75}},
    {COMPACT,
     3,
     12,
     4096,
     {0x57e9089a170ffac8, 0x5cbda4e753c70849, 0x99dd8597e5510f47},
     {0x9a85cfff0c8cd5b0, 0x077453ba55e58067, 0x19903c937ef0d25e},
     {0xa94df1b9030b6f44, 0x7c474bc568a9f9b8, 0xe93145e033f57f7e}},
    {COMPACT,
     4,
     12,
     4096,
     {0x355ca8b9ac44faaf, 0x579d1f7cbf6d3545, 0x56c443f35ed6a500},
     {0x9b5b78fde37619de, 0x6b74e7414f75f6b0, 0x32dba6fff326256e},
     {0xa3a937379893fad8, 0x811a9b1792dc7f96, 0x7b3956ce3e70433c}},
    {COMPACT,
     5,
     12,
     4096,
     {0xbe1e85bd1539ec86, 0x4b5a1ca4ae78e37a, 0xe5dac9f4fa83c00d},
     {0xad327ba6b360b264, 0x4183a5d6309fb1d6, 0x528987c6e95eac06},
     {0x70356c22a2525310, 0x1a8941cdc110f835, 0x20b1527ec6342c7a}},
};

START_TEST(whole_codes_are_unchanged) {
    digests sums = {0};
    for (uint32_t m = rms_max(known[_i].stuck, 2); m <= known[_i].last_m; m++) {
        const uint32_t order = m >= known[_i].stuck + 3 ? m - 3 : m;
        absorb_code(&sums,
                    build_code(reference_params(known[_i].family, m, known[_i].stuck, order)));
    }
    assert_digests(sums, known[_i].whole);
}

START_TEST(shortened_codes_are_unchanged) {
    static const uint32_t lengths[] = {13, 27, 80, 112, 250, 576, 2100};
    digests sums = {0};
    for (size_t i = 0; i < COUNT_OF(lengths) && lengths[i] <= known[_i].longest; i++) {
        const uint32_t m = rms_log2_up(lengths[i]);
        rmstuck_params params = reference_params(known[_i].family, m, known[_i].stuck, m);
        params.length = lengths[i];
        if (params.length > 1U << params.stuck) {
            absorb_code(&sums, build_code(params));
        }
    }
    assert_digests(sums, known[_i].shortened);
}

START_TEST(codes_for_a_width_are_unchanged) {
    static const uint32_t needs[][2] = {{7, 1}, {32, 1}, {39, 3}, {64, 1}, {247, 0}, {512, 3}};
    digests sums = {0};
    for (size_t i = 0; i < (known[_i].stuck < 6 ? COUNT_OF(needs) : 1); i++) {
        rmstuck_params params = reference_params(known[_i].family, AUTO, known[_i].stuck, AUTO);
        params.data_bits = needs[i][0];
        params.correct = needs[i][1];
        absorb_code(&sums, build_code(params));
    }
    assert_digests(sums, known[_i].fitted);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, presets_store_known_words, 0, COUNT_OF(stored));
    tcase_add_loop_test(tests, presets_are_unchanged, 0, COUNT_OF(releases));
    tcase_add_loop_test(tests, whole_codes_are_unchanged, 0, COUNT_OF(known));
    tcase_add_loop_test(tests, shortened_codes_are_unchanged, 0, COUNT_OF(known));
    tcase_add_loop_test(tests, codes_for_a_width_are_unchanged, 0, COUNT_OF(known));
}
