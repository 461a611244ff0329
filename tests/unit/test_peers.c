/* The computed peers, against published parameters and a count over every pattern of faults. */
#include "simulate/peers.h"
#include "support.h"

#include <math.h>

/* Length, data bits and errors, from the standard table of primitive BCH codes. */
static const uint32_t bch_codes[][3] = {
    {7, 4, 1},     {15, 7, 2},     {15, 5, 3},     {15, 1, 7},     {31, 11, 5},   {31, 6, 7},
    {63, 45, 3},   {63, 36, 5},    {63, 24, 7},    {63, 18, 10},   {127, 113, 2}, {127, 64, 10},
    {255, 215, 5}, {255, 131, 18}, {1023, 963, 6}, {4095, 4059, 3}};

START_TEST(the_bch_code_is_the_strongest_that_fits) {
    const uint32_t length = bch_codes[_i][0];
    const uint32_t data_bits = bch_codes[_i][1];
    const uint32_t errors = bch_codes[_i][2];
    const uint32_t shortening = data_bits / 3;
    ck_assert_uint_eq(peer_fit(PEER_BCH, length, data_bits).strength, errors);
    ck_assert_uint_eq(peer_fit(PEER_BCH, length + 1, data_bits).strength, errors);
    ck_assert_uint_eq(peer_fit(PEER_BCH, length - shortening, data_bits - shortening).strength,
                      errors);
    ck_assert_uint_lt(peer_fit(PEER_BCH, length, data_bits + 1).strength, errors);
}
END_TEST

START_TEST(six_pointers_into_512_cells_take_61_bits) {
    ck_assert_uint_eq(peer_fit(PEER_POINTERS, 512 + 61, 512).strength, 6);
    ck_assert_uint_eq(peer_fit(PEER_POINTERS, 512 + 60, 512).strength, 5);
    ck_assert_uint_eq(peer_fit(PEER_POINTERS, 512, 512).strength, 0);
}
END_TEST

enum { CELLS = 9, DATA_CELLS = 5, STRENGTH = 2 };

static uint32_t ones(uint32_t bits) {
    return (uint32_t)__builtin_popcount(bits);
}

/* Over all sets of stuck cells, and all sets of cells that read wrong, stuck or flipped. */
static peer_figures count_patterns(peer_kind kind, uint32_t stuck_count, double flip_rate) {
    peer_figures sums = {0};
    double total = 0;
    for (uint32_t stuck = 0; stuck < 1U << CELLS; stuck++) {
        for (uint32_t errors = 0; ones(stuck) == stuck_count && errors < 1U << CELLS; errors++) {
            const uint32_t wrong = ones(errors & stuck);
            const uint32_t flips = errors & ~stuck;
            const double weight =
                pow(flip_rate, ones(flips)) * pow(1 - flip_rate, CELLS - stuck_count - ones(flips));
            const bool lost = kind == PEER_BCH
                                  ? ones(errors) > STRENGTH
                                  : wrong > STRENGTH || flips % (1U << DATA_CELLS) != 0;
            total += weight;
            sums.lost += weight * lost;
            sums.masked += weight * (wrong <= (kind == PEER_BCH ? 0 : STRENGTH));
            sums.corrections_left +=
                kind == PEER_BCH && wrong < STRENGTH ? weight * (STRENGTH - wrong) : 0;
        }
    }
    return (peer_figures){sums.lost / total, sums.masked / total, sums.corrections_left / total};
}

START_TEST(figures_equal_a_count_of_all_patterns) {
    static const double flip_rates[] = {0, 1e-9, 0.1, 1};
    const peer other = {
        .kind = (peer_kind)_i, .length = CELLS, .data_bits = DATA_CELLS, .strength = STRENGTH};
    for (uint32_t stuck = 0; stuck <= CELLS; stuck++) {
        for (size_t i = 0; i < COUNT_OF(flip_rates); i++) {
            const peer_figures counted = count_patterns(other.kind, stuck, flip_rates[i]);
            const peer_figures computed = peer_compute(&other, stuck, flip_rates[i]);
            ck_assert(fabs(computed.lost - counted.lost) <= 1e-9 * counted.lost);
            ck_assert_double_eq_tol(computed.masked, counted.masked, 1e-9);
            ck_assert_double_eq_tol(computed.corrections_left, counted.corrections_left, 1e-9);
        }
    }
}
END_TEST

/* By symmetry, more than half of an odd number of cells are wrong for half of the data. */
START_TEST(the_longest_word_does_not_overflow) {
    const peer other = {.kind = (peer_kind)_i, .length = 4096, .data_bits = 1, .strength = 2047};
    ck_assert_double_eq_tol(peer_compute(&other, 4095, 0).lost, 0.5, 1e-9);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_bch_code_is_the_strongest_that_fits, 0, COUNT_OF(bch_codes));
    tcase_add_test(tests, six_pointers_into_512_cells_take_61_bits);
    tcase_add_loop_test(tests, figures_equal_a_count_of_all_patterns, 0, PEERS);
    tcase_add_loop_test(tests, the_longest_word_does_not_overflow, 0, PEERS);
}
