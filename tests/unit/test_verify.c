/* The compact family's sizes and certificate, and that each check of rmstuck_verify can fail. */
#include "bits.h"
#include "code.h"
#include "masks/bias.h"
#include "oracle.h"
#include "support.h"
#include "verify/certificate.h"
#include "verify/exhaustion.h"
#include "verify/structure.h"

#include <stdlib.h>

static rmstuck_code *stuck_only(rmstuck_family family, uint32_t stuck, uint32_t m) {
    return build_code(reference_params(family, m, stuck, m));
}

static rmstuck_verdict verdict_on(const rmstuck_code *code) {
    rmstuck_verdict verdict;
    ck_assert_int_eq(rmstuck_verify(code, &verdict), RMSTUCK_SUCCESS);
    return verdict;
}

static void assert_check(rmstuck_check check, bool passed, const char *words) {
    ck_assert_msg(check.passed == passed && strstr(check.detail.text, words) != NULL,
                  "wanted '%s', got %d: %s", words, check.passed, check.detail.text);
}

static rmstuck_check by_bias(const rmstuck_code *code) {
    rmstuck_check check;
    ck_assert_int_eq(rms_cover_by_bias(&code->masks, &check), RMSTUCK_SUCCESS);
    return check;
}

static rmstuck_check by_exhaustion(const rmstuck_code *code) {
    rmstuck_check check;
    ck_assert_int_eq(rms_cover_by_exhaustion(&code->masks, &check), RMSTUCK_SUCCESS);
    return check;
}

static rmstuck_check by_structure(const rmstuck_code *code) {
    rmstuck_check check;
    rms_cover_by_structure(&code->masks, &check);
    return check;
}

/* The definition: any s cells show all 2^s patterns. */
static bool covers(const rms_masks *masks) {
    const uint64_t all = rms_last_limb(1U << masks->stuck);
    uint32_t cells[RMSTUCK_MAX_M];
    uint64_t seen = 0;
    first_subset(cells, masks->stuck);
    do {
        seen = 0;
        for (uint32_t i = 0; i < masks->count && seen != all; i++) {
            seen |= (uint64_t)1 << read_cells(rms_mask(masks, i), cells, masks->stuck);
        }
    } while (seen == all && next_subset(cells, masks->stuck, masks->length));
    return seen == all;
}

static uint32_t bias_by_definition(const rms_compact *compact) {
    uint32_t largest = 0;
    for (uint32_t form = 1; form < 1U << compact->rank; form++) {
        int sum = 0;
        for (uint32_t y = 0; y < 1U << compact->q; y++) {
            sum += rms_parity(form & compact->a[y]) ? -1 : 1;
        }
        largest = rms_max(largest, (uint32_t)abs(sum));
    }
    return largest;
}

START_TEST(presets_are_proved) {
    static const char *const method[] = {
        "exhaustion",       "exhaustion",       "structure",  "structure",  "exhaustion",
        "bias certificate", "bias certificate", "exhaustion", "exhaustion", "BCH bound",
        "bias certificate", "bias certificate", "BCH bound"};
    ck_assert_int_eq(count_presets(), COUNT_OF(method));
    rmstuck_code *code = build_preset(rmstuck_preset_name((uint32_t)_i), RMSTUCK_PATH_REFERENCE);
    const rmstuck_verdict verdict = verdict_on(code);
    assert_check(verdict.parity, true, "pass all");
    assert_check(verdict.label, true,
                 rmstuck_get_info(code)->family == RMSTUCK_LINEAR ? "are independent"
                                                                  : "all differ");
    assert_check(verdict.coverage, true, method[_i]);
    rmstuck_destroy(code);
}

START_TEST(compact_labels_have_the_listed_sizes) {
    static const uint32_t sizes[3][9] = {{5, 5, 5, 6, 6, 6, 6, 7, 7},
                                         {7, 8, 8, 8, 9, 10, 10, 10, 10},
                                         {0, 9, 9, 10, 10, 10, 11, 12, 12}};
    const uint32_t stuck = (uint32_t)_i;
    for (uint32_t m = stuck == 5 ? 5 : 4; m <= RMSTUCK_MAX_M; m++) {
        rmstuck_code *code = stuck_only(RMSTUCK_COMPACT, stuck, m);
        const rmstuck_info *info = rmstuck_get_info(code);
        ck_assert_uint_eq(info->label_size, sizes[stuck - 3][m - 4]);
        ck_assert_uint_eq(info->masks, 1U << info->label_size);
        if (m <= 10) {
            assert_check(by_bias(code), true, "below");
        }
        rmstuck_destroy(code);
    }
}

START_TEST(compact_is_recursive_up_to_two_cells) {
    rmstuck_code *compact = stuck_only(RMSTUCK_COMPACT, (uint32_t)_i, 6);
    rmstuck_code *recursive = stuck_only(RMSTUCK_RECURSIVE, (uint32_t)_i, 6);
    ck_assert_uint_eq(compact->masks.count, recursive->masks.count);
    ck_assert_mem_eq(compact->masks.bits, recursive->masks.bits, 8 * compact->masks.count);
    ck_assert_mem_eq(compact->data_cells, recursive->data_cells, sizeof compact->data_cells);
    rmstuck_destroy(compact);
    rmstuck_destroy(recursive);
}

static const struct {
    uint32_t stuck, m, length;
} brute[] = {{3, 3, 8},  {3, 5, 19}, {3, 6, 64}, {3, 7, 128}, {4, 4, 16}, {4, 5, 11},
             {4, 5, 32}, {4, 6, 48}, {5, 5, 13}, {5, 5, 24},  {5, 5, 32}};

START_TEST(the_certificate_agrees_with_brute_force) {
    rmstuck_params params =
        reference_params(RMSTUCK_COMPACT, brute[_i].m, brute[_i].stuck, brute[_i].m);
    params.length = brute[_i].length;
    rmstuck_code *code = build_code(params);
    ck_assert_uint_eq(rms_compact_bias(code->masks.compact, UINT32_MAX),
                      bias_by_definition(code->masks.compact));
    assert_check(by_bias(code), true, "below");
    assert_check(by_exhaustion(code), true, "a mask fits");
    ck_assert(covers(&code->masks));
    rmstuck_destroy(code);
}

static void rebuild_masks(const rms_masks *masks) {
    const rms_compact *compact = masks->compact;
    for (uint32_t index = 0; index < masks->count; index++) {
        for (uint32_t x = 0; x < masks->length; x++) {
            rms_put(rms_mask(masks, index), x,
                    rms_parity(compact->a[index / 2] & compact->h[x]) != (index % 2 == 1));
        }
    }
}

/* Sets that are ever more damaged: the certificate must give way no later than the coverage. */
START_TEST(the_certificate_never_passes_a_set_with_a_gap) {
    uint64_t seed = 7;
    for (uint32_t round = 0; round < 8; round++) {
        rmstuck_code *code = stuck_only(RMSTUCK_COMPACT, (uint32_t)_i, _i == 3 ? 6 : 4);
        rms_compact *compact = code->masks.compact;
        while (covers(&code->masks)) {
            compact->a[random_below(&seed, 1U << compact->q)] %= 1U << compact->q;
            rebuild_masks(&code->masks);
            REQUIRE(rms_compact_bias(compact, UINT32_MAX) == bias_by_definition(compact), "bias");
        }
        assert_check(by_bias(code), false, "not below");
        assert_check(by_exhaustion(code), false, "no mask reads");
        rmstuck_destroy(code);
    }
}

START_TEST(the_certificate_checks_its_premises) {
    rmstuck_code *code = stuck_only(RMSTUCK_COMPACT, (uint32_t)_i, 5);
    uint32_t *h = code->masks.compact->h;
    rmstuck_flip(rms_mask(&code->masks, 9), 17);
    assert_check(by_bias(code), false, "not of the form");

    h[7] = _i == 3 ? h[6] : h[4] ^ h[5] ^ h[6];
    rebuild_masks(&code->masks);
    assert_check(by_bias(code), false, "dependent");
    ck_assert(!covers(&code->masks));
    rmstuck_destroy(code);
}

START_TEST(structure_agrees_with_brute_force) {
    rmstuck_code *code = stuck_only(RMSTUCK_RECURSIVE, (uint32_t)_i, _i == 5 ? 5 : 4);
    assert_check(by_structure(code), true, "holds all");
    if (_i < 5) {
        assert_check(by_exhaustion(code), true, "a mask fits");
        ck_assert(covers(&code->masks));
    }
    rmstuck_destroy(code);
}

static void remove_mask(rms_masks *masks, uint32_t index) {
    memmove(rms_mask(masks, index), rms_mask(masks, index + 1),
            (--masks->count - index) * RMSTUCK_LIMBS(masks->length) * sizeof *masks->bits);
}

START_TEST(a_missing_mask_is_noticed_where_it_leaves_a_gap) {
    uint32_t gaps = 0;
    for (uint32_t index = 0; index < 60; index++) {
        rmstuck_code *code = stuck_only(RMSTUCK_RECURSIVE, 3, 4);
        remove_mask(&code->masks, index);
        const bool covered = covers(&code->masks);
        ck_assert(verdict_on(code).coverage.passed == covered);
        if (!covered) {
            assert_check(by_structure(code), false, "lacks");
            gaps++;
        }
        rmstuck_destroy(code);
    }
    ck_assert_uint_gt(gaps, 0);
}

START_TEST(a_gap_comes_with_its_pattern) {
    rmstuck_code *code = stuck_only(RMSTUCK_RECURSIVE, 2, 3);
    remove_mask(&code->masks, 1); /* 00001111, the only one to read 0 at cell 0 and 1 at cell 4 */
    assert_check(verdict_on(code).coverage, false, "no mask reads 0:0 4:1");
    rmstuck_destroy(code);
}

START_TEST(a_flipped_mask_bit_fails_parity) {
    rmstuck_code *code = build_preset(_i == 0 ? "paper64" : "line576", RMSTUCK_PATH_REFERENCE);
    rmstuck_flip(rms_mask(&code->masks, 100), code->info.data[5]);
    const rmstuck_verdict verdict = verdict_on(code);
    assert_check(verdict.parity, false, "mask 100 fails");
    assert_check(verdict.label, true, "all differ");
    rmstuck_destroy(code);
}

START_TEST(a_short_label_fails) {
    rmstuck_code *code = build_preset(_i == 0 ? "paper64" : "line576", RMSTUCK_PATH_REFERENCE);
    code->label.size--;
    const rmstuck_verdict verdict = verdict_on(code);
    assert_check(verdict.label, false, "does not tell masks");
    ck_assert(verdict.parity.passed && verdict.coverage.passed);
    rmstuck_destroy(code);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, presets_are_proved, 0, count_presets());
    tcase_add_loop_test(tests, compact_labels_have_the_listed_sizes, 3, 6);
    tcase_add_loop_test(tests, compact_is_recursive_up_to_two_cells, 0, 3);
    tcase_add_loop_test(tests, the_certificate_agrees_with_brute_force, 0, COUNT_OF(brute));
    tcase_add_loop_test(tests, the_certificate_never_passes_a_set_with_a_gap, 3, 5);
    tcase_add_loop_test(tests, the_certificate_checks_its_premises, 3, 6);
    tcase_add_loop_test(tests, structure_agrees_with_brute_force, 1, 6);
    tcase_add_test(tests, a_missing_mask_is_noticed_where_it_leaves_a_gap);
    tcase_add_test(tests, a_gap_comes_with_its_pattern);
    tcase_add_loop_test(tests, a_flipped_mask_bit_fails_parity, 0, 2);
    tcase_add_loop_test(tests, a_short_label_fails, 0, 2);
}
