/* The gentle write against a plain enumeration of the masks, and the calls of NAME_nvm's model. */
#include "support.h"

#include <string.h>

enum { LIMBS = 2, TRIALS = 200 };

typedef struct word {
    uint64_t bits[LIMBS];
} word;

static const struct {
    rmstuck_family family;
    uint32_t m, stuck, order, length;
} codes[] = {
    {RMSTUCK_COMPACT, 7, 4, 5, 80},          {RMSTUCK_RECURSIVE, 5, 3, 3, 32},
    {RMSTUCK_RECURSIVE, 4, 2, 4, 13},        {RMSTUCK_RECURSIVE, 4, 0, 2, 16},
    {RMSTUCK_LINEAR, 5, 3, RMSTUCK_BCH, 32},
};

static rmstuck_code *build(int number) {
    rmstuck_params params = reference_params(codes[number].family, codes[number].m,
                                             codes[number].stuck, codes[number].order);
    params.length = codes[number].length;
    params.path = RMSTUCK_PATH_FASTEST;
    return build_code(params);
}

/* The cells of `among` in which two words differ. */
static uint32_t distance(const word *a, const word *b, const word *among) {
    uint32_t count = 0;
    for (size_t i = 0; i < LIMBS; i++) {
        count += (uint32_t)__builtin_popcountll((a->bits[i] ^ b->bits[i]) & among->bits[i]);
    }
    return count;
}

static const word all = {{UINT64_MAX, UINT64_MAX}};

static word stored_under(const rmstuck_code *code, const word *data, uint32_t index) {
    word mask = {0};
    word stored = {0};
    (void)rmstuck_get_mask(code, index, mask.bits);
    (void)rmstuck_encode(code, data->bits, NULL, 0, stored.bits, NULL);
    return (word){{stored.bits[0] ^ mask.bits[0], stored.bits[1] ^ mask.bits[1]}};
}

static word random_data(const rmstuck_code *code, uint64_t *seed) {
    word data = {0};
    random_bits(seed, data.bits, rmstuck_get_info(code)->data_bits);
    return data;
}

static word gentle(const rmstuck_code *code, const word *old, const word *data, const word *stuck,
                   uint32_t search) {
    word chosen = {0};
    word read = {0};
    uint32_t unmasked = UINT32_MAX;
    REQUIRE(rmstuck_encode_gentle(code, old->bits, data->bits, stuck->bits, search, chosen.bits,
                                  &unmasked) == RMSTUCK_SUCCESS,
            "refused");
    REQUIRE(unmasked == distance(old, &chosen, stuck), "unmasked is %u", unmasked);
    REQUIRE(rmstuck_decode(code, chosen.bits, read.bits).status == RMSTUCK_OK &&
                distance(&read, data, &all) == 0,
            "the word does not hold the data");
    return chosen;
}

START_TEST(a_full_search_finds_the_fewest_wrong_cells_and_then_the_fewest_changes) {
    rmstuck_code *code = build(_i);
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t seed = 1;
    for (int trial = 0; trial < TRIALS; trial++) {
        const word data = random_data(code, &seed);
        word old = {0};
        word stuck = {0};
        random_bits(&seed, old.bits, info->length);
        random_flips(&seed, stuck.bits, info->length, random_below(&seed, info->label_size + 3));
        uint32_t fewest_wrong = UINT32_MAX;
        uint32_t fewest_changes = UINT32_MAX;
        for (uint32_t index = 0; index < info->masks; index++) {
            const word other = stored_under(code, &data, index);
            const uint32_t wrong = distance(&old, &other, &stuck);
            const uint32_t changes = distance(&old, &other, &all);
            if (wrong < fewest_wrong || (wrong == fewest_wrong && changes < fewest_changes)) {
                fewest_wrong = wrong;
                fewest_changes = changes;
            }
        }
        const word chosen = gentle(code, &old, &data, &stuck, info->masks);
        const uint32_t changes = distance(&old, &chosen, &all);
        /* The linear family's rule is not the minimum once some cell has to be wrong. */
        if (fewest_wrong <= (info->family == RMSTUCK_LINEAR ? 0 : info->correct)) {
            REQUIRE(distance(&old, &chosen, &stuck) == fewest_wrong, "trial %d: too many are wrong",
                    trial);
            REQUIRE(changes == fewest_changes || (fewest_wrong == 0 && changes <= info->length / 4),
                    "trial %d: %u changes, where %u would do", trial, changes, fewest_changes);
        }
    }
    rmstuck_destroy(code);
}
END_TEST

START_TEST(the_shortest_search_keeps_the_present_mask_and_repairs_its_flips) {
    rmstuck_code *code = build(_i);
    const rmstuck_info *info = rmstuck_get_info(code);
    uint64_t seed = 2;
    for (uint32_t index = 0; index < info->masks; index++) {
        const word before = random_data(code, &seed);
        const word after = random_data(code, &seed);
        const word right = stored_under(code, &after, index);
        word old = stored_under(code, &before, index);
        random_flips(&seed, old.bits, info->length, random_below(&seed, info->correct + 1));
        const word chosen = gentle(code, &old, &after, &(word){0}, 1);
        REQUIRE(distance(&chosen, &right, &all) == 0, "mask %u was not kept", index);
    }
    rmstuck_destroy(code);
}
END_TEST

/* Such a word is clean, as after power-up it may be, although no encoder writes it. */
START_TEST(the_present_mask_is_found_whatever_the_spare_cells_hold) {
    rmstuck_params params = reference_params(RMSTUCK_RECURSIVE, 5, 2, 3);
    rmstuck_code *full = build_code(params);
    params.data_bits = 8;
    rmstuck_code *code = build_code(params);
    uint64_t seed = 3;
    for (uint32_t index = 0; index < rmstuck_get_info(code)->masks; index++) {
        const word before = random_data(full, &seed);
        const word after = random_data(code, &seed);
        const word old = stored_under(full, &before, index);
        const word right = stored_under(code, &after, index);
        const word chosen = gentle(code, &old, &after, &(word){0}, 1);
        REQUIRE(distance(&chosen, &right, &all) == 0, "mask %u was not kept", index);
    }
    rmstuck_destroy(code);
    rmstuck_destroy(full);
}
END_TEST

/* One data bit changes, and its cell is stuck, so the present mask does not fit. */
START_TEST(a_short_search_does_not_settle_on_the_complement) {
    rmstuck_code *code = build_preset("word80", RMSTUCK_PATH_FASTEST);
    const rmstuck_info *info = rmstuck_get_info(code);
    for (uint32_t bit = 0; bit < info->data_bits; bit++) {
        const word data = {{(uint64_t)1 << bit}};
        const word plain = stored_under(code, &data, 0);
        word stuck = {0};
        rmstuck_flip(stuck.bits, info->data[bit]);
        const word chosen = gentle(code, &(word){0}, &data, &stuck, 1);
        REQUIRE(distance(&chosen, &plain, &all) < info->length, "bit %u took the complement", bit);
        REQUIRE(!rmstuck_bit(chosen.bits, info->data[bit]), "bit %u changes its stuck cell", bit);
    }
    rmstuck_destroy(code);
}
END_TEST

START_TEST(spare_bits_are_ignored_and_a_search_of_0_is_refused) {
    rmstuck_code *code = build_preset("word80", RMSTUCK_PATH_FASTEST);
    const word data = {{0x0123456789abcdefU}};
    const word spare = {{0, UINT64_MAX << 16}};
    word plain = {0};
    word chosen = all;
    ck_assert_int_eq(rmstuck_encode_gentle(code, spare.bits, data.bits, NULL, 0, chosen.bits, NULL),
                     RMSTUCK_ERROR_ARGUMENT);
    ck_assert_uint_eq(distance(&chosen, &all, &all), 0);
    (void)rmstuck_encode_gentle(code, (word){0}.bits, data.bits, NULL, 9, plain.bits, NULL);
    (void)rmstuck_encode_gentle(code, spare.bits, data.bits, spare.bits, 9, chosen.bits, NULL);
    ck_assert_uint_eq(distance(&chosen, &plain, &all), 0);
    ck_assert_uint_eq(distance(&chosen, &(word){0}, &spare), 0);
    rmstuck_destroy(code);
}
END_TEST

/* With every optional pin left NULL, on a RAM that answers in one clock. */
START_TEST(the_model_writes_what_the_call_chooses) {
    rmstuck_code *code = build_preset("word80", RMSTUCK_PATH_FASTEST);
    const rmstuck_nvm_params params = RMSTUCK_NVM_PARAMS_INIT;
    rmstuck_nvm *nvm = NULL;
    ck_assert_int_eq(rmstuck_nvm_create(code, &params, &nvm, NULL), RMSTUCK_SUCCESS);
    const word data = {{0xfedcba9876543210U}};
    const word right = gentle(code, &(word){0}, &data, &(word){0}, params.search);
    word cells = {0};
    rmstuck_nvm_pins pins = {.handshake.in_valid = true,
                             .req_write = true,
                             .req_data = data.bits,
                             .ram_gnt = true,
                             .ram_rdata = cells.bits};
    for (int clock = 0; clock < 300 && !pins.handshake.out_valid; clock++) {
        rmstuck_nvm_settle(nvm, &pins);
        if (pins.ram_we) {
            memcpy(cells.bits, pins.ram_wdata, sizeof cells);
        }
        rmstuck_nvm_clock(nvm);
        pins.handshake.in_valid &= !pins.handshake.in_ready;
        pins.ram_rvalid = pins.ram_req;
    }
    ck_assert(pins.handshake.out_valid && pins.rsp_write && pins.rsp_status == RMSTUCK_MEM_OK);
    ck_assert_uint_eq(distance(&cells, &right, &all), 0);
    rmstuck_nvm_destroy(nvm);
    rmstuck_destroy(code);
}
END_TEST

static const struct {
    rmstuck_nvm_params params;
    const char *cause;
} refusals[] = {
    {{1, 256, 32, 1, false}, "depth must be from 2"},
    {{8, 0, 32, 1, false}, "search must be from 1"},
    {{8, 256, 0, 1, false}, "max_writes must be from 1"},
    {{8, 256, 32, 0, false}, "max_reads must be from 1 to 65536, not 0"},
    {{8, 256, 32, 65537, false}, "not 65537"},
    {{8, 256, 32, 1, true}, "the guard needs a code that corrects flips"},
};

START_TEST(the_model_names_a_bad_parameter) {
    rmstuck_code *code = build_preset("paper8", RMSTUCK_PATH_FASTEST);
    rmstuck_nvm *nvm = NULL;
    rmstuck_message message;
    ck_assert_int_ne(rmstuck_nvm_create(code, &refusals[_i].params, &nvm, &message),
                     RMSTUCK_SUCCESS);
    REQUIRE(nvm == NULL && strstr(message.text, refusals[_i].cause) != NULL, "%s", message.text);
    rmstuck_destroy(code);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests,
                        a_full_search_finds_the_fewest_wrong_cells_and_then_the_fewest_changes, 0,
                        (int)COUNT_OF(codes));
    tcase_add_loop_test(tests, the_shortest_search_keeps_the_present_mask_and_repairs_its_flips, 0,
                        (int)COUNT_OF(codes));
    tcase_add_test(tests, the_present_mask_is_found_whatever_the_spare_cells_hold);
    tcase_add_test(tests, a_short_search_does_not_settle_on_the_complement);
    tcase_add_test(tests, spare_bits_are_ignored_and_a_search_of_0_is_refused);
    tcase_add_test(tests, the_model_writes_what_the_call_chooses);
    tcase_add_loop_test(tests, the_model_names_a_bad_parameter, 0, (int)COUNT_OF(refusals));
}
