/* The quick decoder's cycle model: which words wait, and for how long. */
#include "suite.h"
#include "support.h"

/* Each has one limb a word. RM(2,6) has 1 + 6 + 15 coefficients, which take a clock each. */
static const struct {
    rmstuck_family family;
    uint32_t m, stuck, order, wait;
} codes[] = {
    {RMSTUCK_RECURSIVE, 5, 2, 4, 2}, {RMSTUCK_RECURSIVE, 5, 3, 3, 2},
    {RMSTUCK_RECURSIVE, 5, 0, 3, 2}, {RMSTUCK_COMPACT, 6, 4, 4, 2},
    {RMSTUCK_COMPACT, 6, 3, 3, 3},   {RMSTUCK_RECURSIVE, 6, 2, 2, 3 + 22},
    {RMSTUCK_LINEAR, 6, 5, 4, 2},    {RMSTUCK_COMPACT, 6, 4, RMSTUCK_BCH, 4},
};
enum { SECDED_WITH_MASKS = 1 };

typedef struct bench {
    rmstuck_code *code;
    const rmstuck_info *info;
    rmstuck_decoder *decoder;
    rmstuck_decoder_pins pins;
    uint64_t seed;
} bench;

static bench open_code(rmstuck_params params) {
    bench b = {.code = build_code(params), .seed = 1};
    b.info = rmstuck_get_info(b.code);
    ck_assert_int_eq(rmstuck_quick_decoder_create(b.code, &b.decoder, NULL), RMSTUCK_SUCCESS);
    return b;
}

static bench open_bench(int i) {
    return open_code(reference_params(codes[i].family, codes[i].m, codes[i].stuck, codes[i].order));
}

static void close_bench(const bench *b) {
    rmstuck_decoder_destroy(b->decoder);
    rmstuck_destroy(b->code);
}

/* Random data around random stuck cells, as read with some flips. */
static uint64_t random_word(bench *b, uint32_t flips, uint64_t *data) {
    rmstuck_stuck stuck[RMSTUCK_MAX_SLOTS];
    uint64_t word = 0;
    random_bits(&b->seed, data, b->info->data_bits);
    random_stuck(&b->seed, b->info->length, stuck, b->info->stuck);
    rmstuck_encode(b->code, data, stuck, b->info->stuck, &word, NULL);
    random_flips(&b->seed, &word, b->info->length, flips);
    return word;
}

/* One clock with the word on offer. Returns whether the output was valid. */
static bool offer(bench *b, const uint64_t *word, bool out_ready) {
    b->pins = (rmstuck_decoder_pins){{.in_valid = true, .out_ready = out_ready}, .word = word};
    rmstuck_decoder_settle(b->decoder, &b->pins);
    const bool out_valid = b->pins.handshake.out_valid;
    REQUIRE(b->pins.handshake.in_ready == (out_valid && out_ready), "a word enters as it leaves");
    rmstuck_decoder_clock(b->decoder);
    return out_valid;
}

static uint32_t clocks_waited(bench *b, const uint64_t *word, bool out_ready) {
    uint32_t clocks = 0;
    while (!offer(b, word, out_ready)) {
        REQUIRE(++clocks < 100, "the word never leaves");
    }
    return clocks;
}

START_TEST(only_a_word_with_flips_waits) {
    bench b = open_bench(_i);
    for (uint32_t round = 0; round < 100; round++) {
        const uint32_t flips =
            random_below(&b.seed, 2) * random_below(&b.seed, b.info->correct + 2);
        uint64_t data = 0;
        const uint64_t word = random_word(&b, flips, &data);
        ck_assert_uint_eq(clocks_waited(&b, &word, true), flips == 0 ? 0 : codes[_i].wait);
        if (flips > b.info->correct) {
            ck_assert_int_eq(b.pins.result.status, RMSTUCK_UNCORRECTABLE);
        } else {
            ck_assert_int_eq(b.pins.result.status, flips == 0 ? RMSTUCK_OK : RMSTUCK_CORRECTED);
            ck_assert_uint_eq(b.pins.result.flips, flips);
            ck_assert_uint_eq(b.pins.data[0], data);
        }
    }

    const rmstuck_timing stated = rmstuck_get_quick_timing(b.code);
    ck_assert_uint_eq(stated.latency_min, 0);
    ck_assert_uint_eq(stated.latency_max, codes[_i].wait);
    ck_assert_uint_eq(stated.interval_min, 1);
    ck_assert_uint_eq(stated.interval_max, 1 + codes[_i].wait);
    close_bench(&b);
}
END_TEST

START_TEST(a_stall_neither_adds_to_the_wait_nor_shortens_the_next) {
    bench b = open_bench(_i);
    uint64_t data = 0;
    const uint64_t word = random_word(&b, 1, &data);
    ck_assert_uint_eq(clocks_waited(&b, &word, false), codes[_i].wait);
    for (uint32_t clock = 0; clock < 50; clock++) {
        ck_assert(offer(&b, &word, false));
    }
    ck_assert(offer(&b, &word, true));
    ck_assert_uint_eq(clocks_waited(&b, &word, true), codes[_i].wait);
    close_bench(&b);
}
END_TEST

START_TEST(reset_starts_the_wait_again) {
    bench b = open_bench(_i);
    uint64_t data = 0;
    const uint64_t word = random_word(&b, 1, &data);
    ck_assert(!offer(&b, &word, true));

    /* The reset is asynchronous, so it needs no clock. */
    rmstuck_decoder_pins in_reset = {.handshake.reset = true};
    rmstuck_decoder_settle(b.decoder, &in_reset);
    ck_assert(!in_reset.handshake.out_valid);
    ck_assert_uint_eq(clocks_waited(&b, &word, true), codes[_i].wait);
    close_bench(&b);
}
END_TEST

/* The checks of SECDED: the number of set cells is even, and their addresses sum to zero. */
START_TEST(a_codeword_whose_label_names_no_mask_is_flagged_at_once) {
    bench b = open_bench(SECDED_WITH_MASKS);
    uint32_t flagged = 0;
    for (uint32_t round = 0; round < 100; round++) {
        uint64_t word = 0;
        for (uint32_t plane = 0; plane < 8; plane++) {
            const uint32_t x = random_below(&b.seed, 32);
            const uint32_t y = random_below(&b.seed, 32);
            word ^= 1ULL ^ (1ULL << x) ^ (1ULL << y) ^ (1ULL << (x ^ y));
        }
        ck_assert(offer(&b, &word, true));
        flagged += b.pins.result.status == RMSTUCK_UNCORRECTABLE;
    }
    ck_assert_uint_gt(flagged, 0);
    close_bench(&b);
}
END_TEST

START_TEST(without_checks_no_word_waits) {
    bench b = open_code(reference_params(RMSTUCK_RECURSIVE, 5, 3, 5));
    ck_assert_uint_eq(rmstuck_get_quick_timing(b.code).latency_max, 0);
    for (uint32_t round = 0; round < 100; round++) {
        uint64_t word = 0;
        random_bits(&b.seed, &word, b.info->length);
        ck_assert(offer(&b, &word, true));
    }
    close_bench(&b);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, only_a_word_with_flips_waits, 0, COUNT_OF(codes));
    tcase_add_loop_test(tests, a_stall_neither_adds_to_the_wait_nor_shortens_the_next, 0,
                        COUNT_OF(codes));
    tcase_add_loop_test(tests, reset_starts_the_wait_again, 0, COUNT_OF(codes));
    tcase_add_test(tests, a_codeword_whose_label_names_no_mask_is_flagged_at_once);
    tcase_add_test(tests, without_checks_no_word_waits);
}
