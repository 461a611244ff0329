/* Each kind of input is what its name says, as judged by codes built apart from the source's. */
#include "faults/stimulus.h"
#include "suite.h"

enum { DRAWS = 200 };

static const struct {
    rmstuck_family family;
    uint32_t m, stuck, order, length;
    bool unnamed, beyond;
} codes[] = {
    {RMSTUCK_RECURSIVE, 3, 2, 2, 8, false, false},  {RMSTUCK_RECURSIVE, 6, 3, 3, 64, true, false},
    {RMSTUCK_COMPACT, 7, 4, 5, 80, false, true},    {RMSTUCK_RECURSIVE, 6, 2, 3, 48, true, true},
    {RMSTUCK_RECURSIVE, 7, 0, 5, 64, false, false}, {RMSTUCK_RECURSIVE, 6, 0, 2, 57, false, true},
    {RMSTUCK_RECURSIVE, 1, 0, 1, 1, false, false},
};
enum { CODES = sizeof codes / sizeof *codes };

static rmstuck_code *build(int row, uint32_t stuck, uint32_t length) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.family = codes[row].family;
    params.m = codes[row].m;
    params.order = codes[row].order;
    params.stuck = stuck;
    params.length = length;
    rmstuck_code *code = NULL;
    ck_assert_int_eq(rmstuck_create(&params, &code, NULL), RMSTUCK_SUCCESS);
    return code;
}

static rmstuck_status status_of(const rmstuck_code *code, const uint64_t *word) {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    return rmstuck_decode(code, word, data).status;
}

START_TEST(words_are_of_their_kind) {
    rmstuck_code *code = build(_i, codes[_i].stuck, codes[_i].length);
    rmstuck_code *plain = build(_i, 0, codes[_i].length);
    rmstuck_code *unshortened = build(_i, 0, RMSTUCK_AUTO);
    stimulus source;
    ck_assert(stimulus_init(&source, code, 1));
    ck_assert(stimulus_has_unnamed(source.info) == codes[_i].unnamed);
    ck_assert(stimulus_has_beyond(source.info) == codes[_i].beyond);
    for (uint32_t draw = 0; draw < DRAWS; draw++) {
        uint64_t word[RMSTUCK_MAX_LIMBS] = {0};
        uint64_t data[RMSTUCK_MAX_LIMBS];
        const uint32_t flips = draw % (source.info->correct + 1);
        stimulus_stored(&source, draw % source.info->masks, word);
        stimulus_flips(&source, (stimulus_place)(draw % STIMULUS_PLACES), flips, word);
        ck_assert_int_ne(status_of(code, word), RMSTUCK_UNCORRECTABLE);
        ck_assert_uint_eq(rmstuck_decode(code, word, data).flips, flips);
        if (codes[_i].unnamed) {
            stimulus_unnamed(&source, word);
            ck_assert_int_eq(status_of(plain, word), RMSTUCK_OK);
            ck_assert_int_eq(status_of(code, word), RMSTUCK_UNCORRECTABLE);
        }
        if (codes[_i].beyond) {
            stimulus_beyond(&source, word);
            ck_assert_int_eq(status_of(unshortened, word), RMSTUCK_CORRECTED);
            ck_assert_int_eq(status_of(plain, word), RMSTUCK_UNCORRECTABLE);
        }
    }
    stimulus_free(&source);
    rmstuck_destroy(unshortened);
    rmstuck_destroy(plain);
    rmstuck_destroy(code);
}
END_TEST

START_TEST(inputs_fit_their_ports) {
    rmstuck_code *code = build(_i, codes[_i].stuck, codes[_i].length);
    stimulus source;
    ck_assert(stimulus_init(&source, code, 2));
    for (uint32_t draw = 0; draw < DRAWS; draw++) {
        const uint32_t count = 1 + draw % RMSTUCK_MAX_SLOTS;
        uint64_t bits[RMSTUCK_MAX_LIMBS] = {0};
        rmstuck_slots slots;
        stimulus_data(&source, bits);
        stimulus_slots(&source, count, bits, &slots);
        ck_assert_uint_lt(slots.enable, 1U << count);
        for (uint32_t i = 0; i < count; i++) {
            ck_assert_uint_lt(slots.slot[i].cell, 1U << codes[_i].m);
        }
        stimulus_received(&source, bits);
        ck_assert_uint_eq(bits[codes[_i].length / 64] >> codes[_i].length % 64, 0);
    }
    stimulus_free(&source);
    rmstuck_destroy(code);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, words_are_of_their_kind, 0, CODES);
    tcase_add_loop_test(tests, inputs_fit_their_ports, 0, CODES);
}
