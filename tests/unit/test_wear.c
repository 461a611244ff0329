/* The cells that wear out, against their distribution and against counts made by hand. */
#include "faults/lives.h"
#include "support.h"

#include <math.h>

static bool store_plain(void *context, wearing_word *word, const uint64_t *data) {
    (void)context;
    return wear_write(word, data) == 0;
}

START_TEST(a_cell_sticks_at_the_value_of_its_last_change) {
    static wearing_word word = {.length = 70};
    word.changes_left[0] = 1;
    word.changes_left[69] = 2;
    const uint64_t ones[] = {1, 1U << 5};
    const uint64_t zeros[] = {0, 0};
    ck_assert_uint_eq(wear_write(&word, ones), 0);
    ck_assert_uint_eq(wear_write(&word, ones), 0);
    ck_assert(word.counts.changes == 2 && word.stuck_count == 1);
    ck_assert_uint_eq(wear_write(&word, zeros), 1);
    ck_assert_uint_eq(wear_write(&word, ones), 1);
    ck_assert(word.cells[0] == 1 && word.cells[1] == 0);
    ck_assert(word.counts.changes == 3 && word.counts.ram_writes == 4 && word.stuck_count == 2);
}
END_TEST

enum { WORDS = 4000 };

/*
 * A word of one cell fails at the change after its last. With a chance p of a change in each write,
 * its life is a sum of that many geometric waits. The weakest 1% of a normal distribution lie 2.33
 * deviations below its mean.
 */
START_TEST(the_life_of_one_cell_follows_its_endurance) {
    static word_life lives[WORDS];
    const double p = _i == 0 ? 1 : 0.25;
    const wear_model model = {.endurance = 200, .spread = 0.2, .change = p, .seed = 1};
    const wear_writer writer = {.length = 1, .data_bits = 1, .store = store_plain};
    for (uint64_t number = 0; number < WORDS; number++) {
        lives[number] = wear_out(&model, number, &writer);
    }
    const life_figures figures = lives_sum_up(lives, WORDS);
    const double mean = 201 / p - 1;
    const double deviation = sqrt(40 * 40 + 201 * (1 - p)) / p;
    ck_assert_double_eq_tol(figures.mean, mean, 4 * deviation / sqrt(WORDS));
    ck_assert_double_eq_tol(figures.mean_error * sqrt(WORDS), deviation, 0.05 * deviation);
    ck_assert_double_eq_tol(figures.weakest_percent, mean - 2.33 * deviation, 0.25 * deviation);
    ck_assert_double_eq_tol(figures.healthy_changes, p, 0.01);
}
END_TEST

START_TEST(figures_are_those_of_the_sorted_lives) {
    static word_life lives[200];
    for (uint64_t i = 0; i < COUNT_OF(lives); i++) {
        const uint64_t writes = 200 - i;
        lives[i] = (word_life){.whole = {writes, 2 * writes, 5 * writes}};
    }
    const life_figures figures = lives_sum_up(lives, COUNT_OF(lives));
    ck_assert(figures.mean == 100.5 && figures.shortest == 1 && figures.weakest_percent == 3);
    ck_assert(figures.ram_writes == 2 && figures.changes == 5 && isnan(figures.healthy_changes));
    ck_assert_double_eq_tol(figures.mean_error, sqrt(201.0 / 12), 1e-9);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_cell_sticks_at_the_value_of_its_last_change);
    tcase_add_loop_test(tests, the_life_of_one_cell_follows_its_endurance, 0, 2);
    tcase_add_test(tests, figures_are_those_of_the_sorted_lives);
}
