/* Simulated rates against closed-form probabilities, which the simulator itself never uses. */
#include "simulate/study.h"
#include "simulate/threads.h"
#include "support.h"

#include <math.h>

static const layout no_map;

static double binomial(uint32_t n, uint32_t k, double p) {
    double chance = pow(p, k) * pow(1 - p, (double)n - k);
    for (uint32_t i = 0; i < k; i++) {
        chance *= ((double)n - i) / (i + 1);
    }
    return k <= n ? chance : 0;
}

/* Within 4.5 standard deviations, so exact where the chance is 0 or 1. */
static void expect(const tally *counts, outcome kind, uint64_t words, double chance) {
    const double mean = (double)words * chance;
    const double slack = 4.5 * sqrt(fabs(mean * (1 - chance))) + 1e-6;
    ck_assert_msg(fabs((double)counts->words[kind] - mean) <= slack, "%s: %.0f, not %.1f +- %.1f",
                  outcome_name(kind), (double)counts->words[kind], mean, slack);
}

/* RM(1,3): 14 codewords of weight 4 and one of weight 8. */
static rmstuck_code *build_hamming(void) {
    return build_code(reference_params(RMSTUCK_RECURSIVE, 3, 0, 1));
}

static experiment random_faults(const rmstuck_code *code, double stuck_rate, double flip_rate,
                                uint64_t words) {
    return (experiment){
        code,     &no_map, stuck_rate, flip_rate, words, .passes = 1, .slots = RMSTUCK_MAX_LENGTH,
        .seed = 1};
}

static const struct {
    double stuck, flip;
    uint64_t words;
} hamming_cases[] = {
    {0, 0.2, 30000}, {0.3, 0, 30000}, {0.4, 0.15, 30000},    {1, 0.5, 10000},
    {0, 1, 1001},    {0, 0, 1001},    {2e-3, 1e-3, 1000000}, {1e-12, 1e-12, 1000000000000000}};

START_TEST(all_outcomes_follow_the_weight_enumerator) {
    rmstuck_code *code = build_hamming();
    const experiment setup = random_faults(code, hamming_cases[_i].stuck, hamming_cases[_i].flip,
                                           hamming_cases[_i].words);
    const tally counts = experiment_run(&setup, 2, NULL);
    const double wrong = setup.stuck_rate / 2 + (1 - setup.stuck_rate) * setup.flip_rate;
    double errors[9];
    for (uint32_t weight = 0; weight <= 8; weight++) {
        errors[weight] = binomial(8, weight, wrong);
    }
    const double detected = errors[2] + errors[4] * 56 / 70 + errors[6];
    const double silent = errors[3] + errors[4] * 14 / 70 + errors[5] + errors[7] + errors[8];
    expect(&counts, OUTCOME_CLEAN, setup.words, 1 - errors[1] - detected - silent);
    expect(&counts, OUTCOME_CORRECTED, setup.words, errors[1]);
    expect(&counts, OUTCOME_DETECTED, setup.words, detected);
    expect(&counts, OUTCOME_SILENT, setup.words, silent);
    expect(&counts, OUTCOME_LOST, setup.words, detected + silent);
    rmstuck_destroy(code);
}
END_TEST

/* The chance of at most `most` wrong cells, if each stuck cell past `masked` is wrong by halves. */
static double at_most(const experiment *setup, uint32_t masked, uint32_t most) {
    const uint32_t length = rmstuck_get_info(setup->code)->length;
    double chance = 0;
    for (uint32_t stuck = 0; stuck <= length; stuck++) {
        for (uint32_t wrong = 0; wrong <= most; wrong++) {
            for (uint32_t flips = 0; wrong + flips <= most; flips++) {
                chance += binomial(length, stuck, setup->stuck_rate) *
                          binomial(stuck > masked ? stuck - masked : 0, wrong, 0.5) *
                          binomial(length - stuck, flips, setup->flip_rate);
            }
        }
    }
    return chance;
}

/* paper64 masks the first three cells that it hears of. */
START_TEST(masking_removes_the_known_stuck_cells) {
    rmstuck_code *code = build_preset("paper64", RMSTUCK_PATH_FASTEST);
    experiment setup = random_faults(code, 0.06, 0.02, 6000);
    setup.slots = (size_t)_i;
    const tally counts = experiment_run(&setup, 2, NULL);
    const uint32_t masked = _i < 3 ? (uint32_t)_i : 3;
    expect(&counts, OUTCOME_CLEAN, setup.words, at_most(&setup, masked, 0));
    expect(&counts, OUTCOME_LOST, setup.words, 1 - at_most(&setup, masked, 3));
    rmstuck_destroy(code);
}
END_TEST

/* Words 0, 1 and 3 of 8 cells have 1, 2 and 3 stuck cells, and cells 32 and 34 are left over. */
static layout cut_example(void) {
    fault faults[] = {{7, true},  {8, false},  {15, true}, {24, false},
                      {25, true}, {31, false}, {32, true}, {34, true}};
    return layout_cut(&(fault_map){faults, COUNT_OF(faults), 0}, 8, 4);
}

START_TEST(words_lie_end_to_end) {
    layout map = cut_example();
    static const size_t first[] = {0, 1, 3, 6};
    static const rmstuck_stuck cells[] = {{7, true},  {0, false}, {7, true},
                                          {0, false}, {1, true},  {7, false}};
    ck_assert_uint_eq(map.faulty_words, 3);
    ck_assert_uint_eq(map.most_stuck, 3);
    ck_assert_uint_eq(map.unused_faults, 2);
    ck_assert_mem_eq(map.first, first, sizeof first);
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        ck_assert(map.cells[i].cell == cells[i].cell && map.cells[i].value == cells[i].value);
    }
    layout_free(&map);
}
END_TEST

/* Any three cells of a random RM(1,3) codeword are independent and uniform. */
START_TEST(flips_strike_mapped_and_healthy_words) {
    rmstuck_code *code = build_hamming();
    layout map = cut_example();
    experiment setup = random_faults(code, 0, 0.04 * _i, 4);
    setup.map = &map;
    setup.passes = 10001;
    const tally counts = experiment_run(&setup, 3, NULL);
    double clean = 0;
    double corrected = 0;
    for (uint32_t stuck = 0; stuck < 4; stuck++) {
        const double no_flip = binomial(8 - stuck, 0, setup.flip_rate);
        clean += binomial(stuck, 0, 0.5) * no_flip / 4;
        corrected += binomial(stuck, 0, 0.5) * binomial(8 - stuck, 1, setup.flip_rate) / 4 +
                     binomial(stuck, 1, 0.5) * no_flip / 4;
    }
    expect(&counts, OUTCOME_CLEAN, 4 * setup.passes, clean);
    expect(&counts, OUTCOME_CORRECTED, 4 * setup.passes, corrected);
    expect(&counts, OUTCOME_LOST, 4 * setup.passes, 1 - clean - corrected);
    layout_free(&map);
    rmstuck_destroy(code);
}
END_TEST

START_TEST(counts_follow_the_seed_and_not_the_threads) {
    rmstuck_code *code = build_preset("word80", RMSTUCK_PATH_FASTEST);
    experiment setup = random_faults(code, 0.05, 0.01, 3000);
    const tally alone = experiment_run(&setup, 1, NULL);
    for (uint32_t jobs = 2; jobs <= 32; jobs *= 4) {
        const tally shared = experiment_run(&setup, jobs, NULL);
        ck_assert_mem_eq(&shared, &alone, sizeof alone);
    }
    setup.seed++;
    const tally reseeded = experiment_run(&setup, 1, NULL);
    ck_assert_mem_ne(&reseeded, &alone, sizeof alone);
    rmstuck_destroy(code);
}
END_TEST

/* Blocks that shared their random numbers would scatter more than the interval allows. */
START_TEST(the_interval_holds_the_truth_for_most_seeds) {
    rmstuck_code *code = build_hamming();
    experiment setup = random_faults(code, 0, 0.125, 1024);
    const double truth = binomial(8, 1, setup.flip_rate);
    uint32_t held = 0;
    for (setup.seed = 0; setup.seed < 200; setup.seed++) {
        const estimate rate =
            estimate_rate(experiment_run(&setup, 1, NULL).words[OUTCOME_CORRECTED], setup.words);
        held += rate.low <= truth && truth <= rate.high;
    }
    ck_assert_msg(held >= 180 && held < 200, "%u of 200", held);
    rmstuck_destroy(code);
}
END_TEST

/* By definition, each end lies as many of its own deviations from the rate as leave 5% outside. */
START_TEST(the_interval_is_wilsons) {
    static const uint64_t cases[][2] = {{0, 20}, {1, 29}, {81, 263}, {7, 7}, {3, 1000000000000}};
    const estimate rate = estimate_rate(cases[_i][0], cases[_i][1]);
    const double ends[] = {rate.low, rate.high};
    ck_assert(rate.low >= 0 && rate.low <= rate.value && rate.value <= rate.high && rate.high <= 1);
    ck_assert(rate.low < rate.high);
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        if (cases[_i][0] == i * cases[_i][1]) {
            ck_assert(ends[i] == (double)i);
        } else {
            const double deviation = sqrt(ends[i] * (1 - ends[i]) / (double)cases[_i][1]);
            ck_assert_double_eq_tol(erfc(fabs(ends[i] - rate.value) / deviation / sqrt(2)), 0.05,
                                    1e-9);
        }
    }
}
END_TEST

/* Each stuck cell is wrong for half of the data, and the code corrects one. */
START_TEST(an_exact_number_of_stuck_cells_follows_the_binomial) {
    enum { WORDS = 8000 };
    rmstuck_code *code = build_hamming();
    experiment setup = random_faults(code, 0, 0, WORDS);
    setup.counted = true;
    setup.stuck_cells = (uint32_t)_i;
    const uint32_t stuck = _i < 8 ? (uint32_t)_i : 8;
    const tally counts = experiment_run(&setup, 2, "");
    expect(&counts, OUTCOME_CLEAN, WORDS, binomial(stuck, 0, 0.5));
    expect(&counts, OUTCOME_CORRECTED, WORDS, binomial(stuck, 1, 0.5));
    ck_assert_uint_eq(counts.masked, counts.words[OUTCOME_CLEAN]);
    ck_assert_uint_eq(counts.corrections_left, counts.masked);
    rmstuck_destroy(code);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, all_outcomes_follow_the_weight_enumerator, 0,
                        COUNT_OF(hamming_cases));
    tcase_add_loop_test(tests, masking_removes_the_known_stuck_cells, 0, 5);
    tcase_add_test(tests, words_lie_end_to_end);
    tcase_add_loop_test(tests, an_exact_number_of_stuck_cells_follows_the_binomial, 0, 10);
    tcase_add_loop_test(tests, flips_strike_mapped_and_healthy_words, 0, 2);
    tcase_add_test(tests, counts_follow_the_seed_and_not_the_threads);
    tcase_add_test(tests, the_interval_holds_the_truth_for_most_seeds);
    tcase_add_loop_test(tests, the_interval_is_wilsons, 0, 5);
}
