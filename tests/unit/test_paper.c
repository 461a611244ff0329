/* The paper's examples, table and theorems. Expected values are the paper's or the oracle's. */
#include "oracle.h"
#include "support.h"

#include <math.h>
#include <stdlib.h>

/* Table I, for s = 2, 3, 4 and m = 3 to 12. */
static const uint32_t table_masks[3][10] = {
    {8, 10, 12, 14, 16, 18, 20, 22, 24, 26},
    {34, 60, 94, 136, 186, 244, 310, 384, 466, 556},
    {0, 246, 536, 996, 1666, 2586, 3796, 5336, 7246, 9566},
};
static const uint32_t table_lower_bound[3][10] = {
    {3, 4, 4, 4, 4, 5, 5, 5, 5, 5},
    {6, 6, 8, 8, 8, 8, 10, 10, 10, 10},
    {0, 12, 12, 16, 16, 16, 16, 20, 20, 20},
};

static rmstuck_code *stuck_only(uint32_t stuck, uint32_t m) {
    return build_code(reference_params(RMSTUCK_RECURSIVE, m, stuck, m));
}

static word_set model_set(uint32_t stuck, uint32_t m) {
    rmstuck_code *code = stuck_only(stuck, m);
    const word_set set = set_of_masks(code);
    ck_assert_uint_eq(set.count, rmstuck_get_info(code)->masks);
    rmstuck_destroy(code);
    return set;
}

static rmstuck_bounds bounds_of(uint32_t stuck, uint32_t m) {
    rmstuck_bounds bounds;
    ck_assert_int_eq(rmstuck_get_bounds(stuck, m, &bounds, NULL), RMSTUCK_SUCCESS);
    return bounds;
}

/* The sets that are quick to go through word by word. */
static uint32_t largest_m(uint32_t stuck) {
    static const uint32_t by_stuck[] = {0, 12, 12, 10, 8, 7, 6};
    return by_stuck[stuck];
}

START_TEST(worked_example) {
    rmstuck_code *code = build_preset("paper8", RMSTUCK_PATH_REFERENCE);
    const uint64_t data = 0xb;
    const rmstuck_stuck stuck[] = {{2, true}, {5, true}};
    uint64_t word = 0;
    uint64_t read = 0;
    uint32_t unmasked = 1;
    ck_assert_int_eq(rmstuck_encode(code, &data, NULL, 0, &word, NULL), RMSTUCK_SUCCESS);
    ck_assert_uint_eq(word, 0xc6);
    ck_assert_int_eq(rmstuck_encode(code, &data, stuck, 2, &word, &unmasked), RMSTUCK_SUCCESS);
    ck_assert_uint_eq(word, 0x36);
    ck_assert_uint_eq(unmasked, 0);
    ck_assert_int_eq(rmstuck_decode(code, &word, &read).status, RMSTUCK_OK);
    ck_assert_uint_eq(read, data);
    rmstuck_destroy(code);
}

START_TEST(example_labels_work_at_every_order) {
    static const struct {
        const char *preset;
        uint32_t stuck_only_data;
    } examples[] = {{"paper64", 55}, {"paper1024", 1011}, {"paper512", 481}};
    rmstuck_params params;
    ck_assert_int_eq(rmstuck_preset(examples[_i].preset, &params, NULL), RMSTUCK_SUCCESS);
    const word_set set = oracle_equation2(params.stuck, params.m);
    ck_assert(oracle_is_label(&set, params.label, params.label_size));
    free(set.bits);

    params.data_bits = RMSTUCK_AUTO;
    params.path = RMSTUCK_PATH_REFERENCE;
    uint32_t checks = 0;
    uint32_t binomial = 1;
    for (uint32_t rho = 0; rho + params.stuck <= params.m + 1; rho++) {
        params.order = params.m - rho;
        rmstuck_code *code = build_code(params);
        const rmstuck_info *info = rmstuck_get_info(code);
        ck_assert_uint_eq(info->data_bits, examples[_i].stuck_only_data - checks);
        ck_assert_uint_eq(info->correct, rho == 0 ? 0 : (1U << (rho - 1)) - 1);
        rmstuck_destroy(code);
        checks += binomial;
        binomial = binomial * (params.m - rho) / (rho + 1);
    }
}

START_TEST(example3_can_spare_cell_166) {
    rmstuck_params params;
    ck_assert_int_eq(rmstuck_preset("paper512", &params, NULL), RMSTUCK_SUCCESS);
    uint32_t cells[RMSTUCK_MAX_LABEL];
    uint32_t size = 0;
    for (uint32_t i = 0; i < params.label_size; i++) {
        cells[size] = params.label[i];
        size += params.label[i] != 166;
    }
    const word_set set = model_set(4, 9);
    ck_assert_uint_eq(size, 30);
    ck_assert(oracle_is_label(&set, cells, size));
    free(set.bits);
}

START_TEST(table1_counts_and_lower_bounds) {
    const uint32_t stuck = (uint32_t)_i;
    for (uint32_t m = stuck < 3 ? 3 : stuck; m <= RMSTUCK_MAX_M; m++) {
        const word_set set = model_set(stuck, m);
        ck_assert_uint_eq(set.count, table_masks[stuck - 2][m - 3]);
        ck_assert_uint_eq(bounds_of(stuck, m).masks, set.count);
        ck_assert_uint_eq(bounds_of(stuck, m).label_min, table_lower_bound[stuck - 2][m - 3]);
        free(set.bits);
    }
}

START_TEST(sets_equal_equation2) {
    const uint32_t stuck = (uint32_t)_i;
    for (uint32_t m = stuck; m <= largest_m(stuck); m++) {
        const word_set expected = oracle_equation2(stuck, m);
        const word_set ours = model_set(stuck, m);
        ck_assert_uint_eq(ours.count, expected.count);
        ck_assert_uint_eq(bounds_of(stuck, m).masks, expected.count);
        ck_assert_mem_eq(ours.bits, expected.bits, ours.count * RMSTUCK_LIMBS(ours.length) * 8);
        free(expected.bits);
        free(ours.bits);
    }
}

START_TEST(theorem1_bounds_the_count) {
    for (uint32_t m = 1; m <= RMSTUCK_MAX_M; m++) {
        for (uint32_t stuck = 1; stuck <= m; stuck++) {
            const rmstuck_bounds bounds = bounds_of(stuck, m);
            ck_assert_uint_eq(bounds.masks_max, (uint64_t)(pow(2, stuck) * pow(m, stuck - 1)));
            ck_assert_uint_le(bounds.masks, bounds.masks_max);
            ck_assert_uint_ge(bounds.masks, bounds.masks_min);
        }
    }
}

START_TEST(theorem2_sets_are_nested) {
    const uint32_t stuck = (uint32_t)_i;
    for (uint32_t m = stuck; m <= largest_m(stuck); m++) {
        const word_set inner = model_set(stuck - 1, m);
        const word_set outer = model_set(stuck, m);
        for (size_t i = 0; i < inner.count; i++) {
            REQUIRE(set_holds(&outer, set_word(&inner, i)), "m %u, mask %zu", m, i);
        }
        free(inner.bits);
        free(outer.bits);
    }
}

START_TEST(theorem3_masks_are_codewords) {
    const uint32_t stuck = (uint32_t)_i;
    for (uint32_t m = stuck; m <= largest_m(stuck) && m <= 8; m++) {
        const word_set set = model_set(stuck, m);
        bool lower_order_will_do = stuck > 1;
        for (size_t i = 0; i < set.count; i++) {
            const uint64_t *mask = set_word(&set, i);
            REQUIRE(oracle_is_codeword(m, stuck - 1, set.length, mask), "m %u, mask %zu", m, i);
            lower_order_will_do =
                lower_order_will_do && oracle_is_codeword(m, stuck - 2, set.length, mask);
        }
        ck_assert(!lower_order_will_do);
        free(set.bits);
    }
}

static bool holds_monomial(const word_set *set, uint32_t monomial, bool complement) {
    uint64_t row[RMSTUCK_MAX_LIMBS] = {0};
    for (uint32_t x = 0; x < set->length; x++) {
        row[x / 64] |= (uint64_t)(((x & monomial) == monomial) != complement) << (x % 64);
    }
    return set_holds(set, row);
}

START_TEST(theorem4_generator_rows_are_masks) {
    const uint32_t stuck = (uint32_t)_i;
    for (uint32_t m = stuck; m <= largest_m(stuck); m++) {
        const word_set set = model_set(stuck, m);
        uint64_t rows = 0;
        for (uint32_t monomial = 0; monomial < set.length; monomial++) {
            if ((uint32_t)__builtin_popcount(monomial) < stuck) {
                ck_assert(holds_monomial(&set, monomial, false));
                ck_assert(holds_monomial(&set, monomial, true));
                rows++;
            }
        }
        ck_assert_uint_eq(bounds_of(stuck, m).masks_min, 2 * rows);
        free(set.bits);
    }
}

START_TEST(theorem5_bounds_the_label) {
    const uint32_t stuck = (uint32_t)_i;
    for (uint32_t m = stuck; m <= largest_m(stuck); m++) {
        const rmstuck_bounds bounds = bounds_of(stuck, m);
        const double lower = pow(2, stuck - 2) * (1 + ceil(log2(m - stuck + 3)));
        const double upper = pow(2, stuck - 1) * (2 * log2((double)bounds.masks) - 1) + 1;
        ck_assert_uint_eq(bounds.label_min, (uint32_t)lower);
        ck_assert_uint_eq(bounds.label_max, (uint32_t)upper);
        ck_assert(upper <= 1 + pow(2, stuck - 1) + pow(2, stuck) * (stuck - 1) * (1 + log2(m)));

        rmstuck_code *code = stuck_only(stuck, m);
        ck_assert_uint_ge(rmstuck_get_info(code)->label_size, bounds.label_min);
        ck_assert_uint_le(rmstuck_get_info(code)->label_size, bounds.label_max);
        rmstuck_destroy(code);
    }
}

typedef struct tally {
    word_set masks;
    word_set seen; /* each label as a set of cells */
} tally;

static bool note_label(void *context, const rmstuck_label *label, uint64_t count) {
    tally *t = context;
    uint64_t cells = 0;
    for (uint32_t i = 0; i < label->size; i++) {
        rmstuck_flip(&cells, label->cells[i]);
    }
    REQUIRE(oracle_is_label(&t->masks, label->cells, label->size), "no label");
    for (size_t i = 0; i < t->seen.count; i++) {
        REQUIRE(t->seen.bits[i] != cells, "a label came twice");
    }
    t->seen.bits[t->seen.count++] = cells;
    REQUIRE(count == t->seen.count, "miscounted");
    return true;
}

static uint64_t count_labels(const word_set *masks, uint32_t size) {
    uint32_t cells[RMSTUCK_MAX_LABEL];
    uint64_t count = 0;
    first_subset(cells, size);
    do {
        count += oracle_is_label(masks, cells, size);
    } while (next_subset(cells, size, masks->length));
    return count;
}

START_TEST(algorithm3_gives_every_shortest_label) {
    static const uint64_t expected[] = {[2] = 4, 8, 560, 3360};
    static uint64_t room[4096];
    const uint32_t m = (uint32_t)_i;
    const rmstuck_bounds bounds = bounds_of(2, m);
    tally t = {oracle_equation2(2, m), {64, 0, room}};
    ck_assert_int_eq(rmstuck_each_label(m, note_label, &t, NULL), RMSTUCK_SUCCESS);
    ck_assert_uint_eq(t.seen.count, expected[m]);
    ck_assert_uint_eq(bounds.shortest_labels, expected[m]);
    ck_assert_uint_eq(count_labels(&t.masks, bounds.label_min), expected[m]);
    ck_assert_uint_eq(count_labels(&t.masks, bounds.label_min - 1), 0);
    free(t.masks.bits);
}

static bool stop_at_ten(void *context, const rmstuck_label *label, uint64_t count) {
    (void)label;
    *(uint64_t *)context = count;
    return count < 10;
}

START_TEST(algorithm3_stops_when_told) {
    uint64_t count = 0;
    ck_assert_int_eq(rmstuck_each_label(12, stop_at_ten, &count, NULL), RMSTUCK_SUCCESS);
    ck_assert_uint_eq(count, 10);
    /* 30 * 28 * ... * 8 / 5! */
    ck_assert_uint_eq(bounds_of(2, 12).shortest_labels, 7439214182400);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, worked_example);
    tcase_add_loop_test(tests, example_labels_work_at_every_order, 0, 3);
    tcase_add_test(tests, example3_can_spare_cell_166);
    tcase_add_loop_test(tests, table1_counts_and_lower_bounds, 2, 5);
    tcase_add_loop_test(tests, sets_equal_equation2, 1, 7);
    tcase_add_test(tests, theorem1_bounds_the_count);
    tcase_add_loop_test(tests, theorem2_sets_are_nested, 2, 7);
    tcase_add_loop_test(tests, theorem3_masks_are_codewords, 1, 7);
    tcase_add_loop_test(tests, theorem4_generator_rows_are_masks, 1, 7);
    tcase_add_loop_test(tests, theorem5_bounds_the_label, 3, 7);
    tcase_add_loop_test(tests, algorithm3_gives_every_shortest_label, 2, 6);
    tcase_add_test(tests, algorithm3_stops_when_told);
}
