/* The search of `explore` against a plain enumeration, and its typical figure against a count. */
#include "explore/shortlist.h"
#include "explore/typical.h"
#include "support.h"

#include <stdlib.h>

enum { MOST_CELLS = 48, MOST_M = 6, MOST_STUCK = 7, MOST_CODES = 1 << 14 };

static const uint32_t widths[] = {1, 11, 26};

typedef struct enumeration {
    rmstuck_info codes[MOST_CODES]; /* their cell lists are gone */
    size_t count;
} enumeration;

static void try_code(enumeration *all, rmstuck_params params) {
    rmstuck_code *code = NULL;
    if (rmstuck_create(&params, &code, NULL) == RMSTUCK_SUCCESS) {
        REQUIRE(all->count < MOST_CODES, "too many codes");
        all->codes[all->count++] = *rmstuck_get_info(code);
    }
    rmstuck_destroy(code);
}

/* Every family and number of stuck cells. Shortened recursive codes for three or more are left out,
 * as each takes a search for its label. */
static void try_masks(enumeration *all, uint32_t m, uint32_t order, uint32_t length,
                      uint32_t data_bits) {
    for (int family = RMSTUCK_RECURSIVE; family <= RMSTUCK_LINEAR; family++) {
        for (uint32_t stuck = 0; stuck <= MOST_STUCK + 1; stuck++) {
            rmstuck_params params = reference_params(
                (rmstuck_family)family, m, stuck <= MOST_STUCK ? stuck : RMSTUCK_AUTO, order);
            params.length = length;
            params.data_bits = data_bits;
            const bool searched = family == RMSTUCK_RECURSIVE && stuck > 2;
            if (!searched || length == 1U << m) {
                try_code(all, params);
            }
        }
    }
}

static enumeration *enumerate(uint32_t data_bits) {
    enumeration *all = calloc(1, sizeof *all);
    ck_assert_ptr_nonnull(all);
    for (uint32_t m = 1; m <= MOST_M; m++) {
        for (uint32_t length = data_bits; length <= MOST_CELLS && length <= 1U << m; length++) {
            for (uint32_t order = 0; order <= m + 1; order++) {
                try_masks(all, m, order <= m ? order : RMSTUCK_BCH, length, data_bits);
            }
        }
    }
    return all;
}

static bool meets(const rmstuck_info *info, const code_need *need) {
    return info->data_bits == need->data_bits && info->stuck >= need->stuck &&
           info->correct >= need->correct;
}

/* A linear code wants a label as long, and a code without a solver wants another without. */
static bool is_as_good(const rmstuck_info *row, const rmstuck_info *code) {
    const bool linear = row->family == RMSTUCK_LINEAR;
    if (row->stuck < code->stuck || row->correct < code->correct || row->detect < code->detect) {
        return false;
    }
    if (code->family == RMSTUCK_LINEAR) {
        return (linear ? row->label_size : row->stuck) >= code->label_size;
    }
    return !linear || code->stuck > 5;
}

/* Returns how many codes of up to `length` cells meet the need. */
static size_t check_none_hidden(const enumeration *all, const shortlist *list,
                                const code_need *need, uint32_t length) {
    size_t fitting = 0;
    for (const rmstuck_info *code = all->codes; code < all->codes + all->count; code++) {
        if (code->length > length || !meets(code, need)) {
            continue;
        }
        bool found = false;
        for (size_t i = 0; i < list->count; i++) {
            const rmstuck_info *row = rmstuck_get_info(list->codes[i]);
            found = found || (row->length <= length && is_as_good(row, code));
        }
        REQUIRE(
            found,
            "%u bits in %u cells: hidden is family %d, m %u, length %u, s %u, detect %u, label %u",
            need->data_bits, length, code->family, code->m, code->length, code->stuck, code->detect,
            code->label_size);
        fitting++;
    }
    return fitting;
}

static void check_ram(const enumeration *all, const code_need *need, uint32_t length) {
    shortlist list = shortlist_for_ram(need, length);
    ck_assert((check_none_hidden(all, &list, need, length) > 0) == (list.count > 0));
    for (size_t i = 0; i < list.count; i++) {
        const rmstuck_info *row = rmstuck_get_info(list.codes[i]);
        REQUIRE(row->length <= length && meets(row, need), "a row misses the need");
        for (size_t k = 0; k < list.count; k++) {
            REQUIRE(k == i || !is_as_good(rmstuck_get_info(list.codes[k]), row), "a needless row");
        }
    }
    shortlist_free(&list);
}

static void check_need(const enumeration *all, const code_need *need) {
    shortlist list = shortlist_for_need(need);
    ck_assert_uint_gt(list.count, 0);
    ck_assert_uint_eq(
        check_none_hidden(all, &list, need, rmstuck_get_info(list.codes[0])->length - 1), 0);
    for (size_t i = 0; i < list.count; i++) {
        const rmstuck_info *row = rmstuck_get_info(list.codes[i]);
        REQUIRE(meets(row, need), "a row misses the need");
        (void)check_none_hidden(all, &list, need, row->length);
    }
    shortlist_free(&list);
}

START_TEST(no_code_is_hidden_that_beats_a_listed_one) {
    enumeration *all = enumerate(widths[_i]);
    ck_assert_uint_gt(all->count, 300);
    for (uint32_t length = 1; length <= MOST_CELLS; length++) {
        check_ram(all, &(code_need){widths[_i], 0, 0}, length);
        check_ram(all, &(code_need){widths[_i], length % 6, 1 + length % 4}, length);
    }
    for (uint32_t stuck = 0; stuck <= 3; stuck += 3) {
        for (uint32_t correct = 0; correct <= 2; correct++) {
            check_need(all, &(code_need){widths[_i], stuck, correct});
        }
    }
    free(all);
}
END_TEST

/* Whether the encoder masks the cells of `set` at every value. */
static bool holds(const rmstuck_code *code, uint32_t set) {
    const uint64_t data = 0;
    uint32_t unmasked = 0;
    for (uint32_t values = 0; values <= set && unmasked == 0; values++) {
        rmstuck_stuck stuck[32];
        size_t count = 0;
        uint64_t word = 0;
        if ((values & ~set) != 0) {
            continue;
        }
        for (uint32_t cell = 0; set >> cell != 0; cell++) {
            stuck[count] = (rmstuck_stuck){cell, (values >> cell & 1U) != 0};
            count += set >> cell & 1U;
        }
        (void)rmstuck_encode_best(code, &data, stuck, count, &word, &unmasked);
    }
    return unmasked == 0;
}

/* The mean is the sum, over each k from 1, of the share of the sets of k cells that are held. */
START_TEST(the_typical_figure_equals_a_count_of_all_sets) {
    enum { CELLS = 12 };
    rmstuck_params params = reference_params((rmstuck_family)_i, 4, 3, 4);
    params.length = CELLS;
    rmstuck_code *code = build_code(params);
    double sets[CELLS + 1] = {0};
    double held[CELLS + 1] = {0};
    for (uint32_t set = 1; set < 1U << CELLS; set++) {
        sets[__builtin_popcount(set)]++;
        held[__builtin_popcount(set)] += holds(code, set);
    }
    double mean = 0;
    for (uint32_t k = 1; k <= CELLS; k++) {
        mean += held[k] / sets[k];
    }
    ck_assert_double_gt(mean, 3.2);
    ck_assert_double_eq_tol(typical_stuck_cells(code), mean, 0.05);
    rmstuck_destroy(code);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, no_code_is_hidden_that_beats_a_listed_one, 0, COUNT_OF(widths));
    tcase_add_loop_test(tests, the_typical_figure_equals_a_count_of_all_sets, RMSTUCK_RECURSIVE,
                        RMSTUCK_LINEAR + 1);
}
