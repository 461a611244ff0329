/* The controller's cycle model, as a user of the library drives it. tests/mem compares the RTL. */
#include "core/embedded.h"
#include "support.h"

#include <stdio.h>
#include <string.h>

enum { DEPTH = 3, LENGTH = 576, LIMBS = RMSTUCK_LIMBS(LENGTH), PATIENCE = 30000 };

/* A controller on a RAM with read latency 0. Only the first 64 data bits are used. */
typedef struct memory {
    rmstuck_code *code;
    rmstuck_mem *mem;
    uint64_t cells[DEPTH][LIMBS];
    uint64_t stuck[LIMBS]; /* in every word */
    uint64_t flip;         /* in the next read */
    uint32_t ram_writes, clocks;
    uint64_t data;
} memory;

static const char *const presets[] = {"word80", "word96", "word160", "dense576"};
static const rmstuck_hw_params default_hw = RMSTUCK_HW_PARAMS_INIT;

static memory open_with(const char *preset, uint32_t read_backs, uint32_t flags) {
    memory m = {.code = build_preset(preset, RMSTUCK_PATH_FASTEST)};
    const rmstuck_mem_params params = {DEPTH, 0, read_backs, RMSTUCK_AUTO, 8};
    ck_assert_int_eq(rmstuck_mem_create_with(m.code, &default_hw, &params, flags, &m.mem, NULL),
                     RMSTUCK_SUCCESS);
    return m;
}

static memory open_memory(uint32_t read_backs) {
    return open_with("word80", read_backs, 0);
}

static void close_memory(memory *m) {
    rmstuck_mem_destroy(m->mem);
    rmstuck_destroy(m->code);
}

static void access_ram(memory *m, const rmstuck_mem_pins *pins, uint64_t *rdata) {
    REQUIRE(pins->ram_addr < DEPTH, "the RAM has no word %u", pins->ram_addr);
    uint64_t *cells = m->cells[pins->ram_addr];
    if (pins->ram_we) {
        for (size_t i = 0; i < LIMBS; i++) {
            cells[i] = (cells[i] & m->stuck[i]) | (pins->ram_wdata[i] & ~m->stuck[i]);
        }
        m->ram_writes++;
    } else {
        memcpy(rdata, cells, sizeof m->cells[0]);
        rdata[0] ^= m->flip;
        m->flip = 0;
    }
}

/* Leaves the response's data, and the clocks from the request to it, in `m`. */
static rmstuck_mem_status request(memory *m, bool write, uint32_t addr, uint64_t data) {
    const uint64_t wide_data[LIMBS] = {data};
    uint64_t rdata[LIMBS] = {0};
    rmstuck_mem_pins pins = {.handshake = {.in_valid = true, .out_ready = true},
                             .req_write = write,
                             .req_verify = true,
                             .req_addr = addr,
                             .req_data = wide_data,
                             .ram_rdata = rdata};
    m->ram_writes = 0;
    for (m->clocks = 0;; m->clocks++) {
        REQUIRE(m->clocks < PATIENCE, "no response");
        rmstuck_mem_settle(m->mem, &pins);
        if (pins.ram_en) {
            access_ram(m, &pins, rdata);
            rmstuck_mem_settle(m->mem, &pins);
        }
        m->data = pins.handshake.out_valid ? pins.rsp_data[0] : 0;
        rmstuck_mem_clock(m->mem);
        if (pins.handshake.out_valid) {
            return pins.rsp_status;
        }
        pins.handshake.in_valid = false;
    }
}

START_TEST(healthy_words_take_the_documented_time) {
    memory m = open_memory(2);
    ck_assert_int_eq(request(&m, false, 1, 0), RMSTUCK_MEM_OK);
    ck_assert_uint_eq(m.data, 0);
    ck_assert_uint_eq(m.clocks, 0 + 2 + 1);
    ck_assert_int_eq(request(&m, true, 1, 0xfeed), RMSTUCK_MEM_OK);
    ck_assert_uint_eq(m.clocks, 0 + 2 + 2);
    ck_assert_int_eq(request(&m, true, DEPTH, 7), RMSTUCK_MEM_NO_ADDRESS);
    ck_assert_int_eq(request(&m, false, 1, 0), RMSTUCK_MEM_OK);
    ck_assert_uint_eq(m.data, 0xfeed);
    close_memory(&m);
}
END_TEST

START_TEST(only_a_quick_read_with_a_flip_waits) {
    memory m = open_with(presets[_i], 2, RMSTUCK_MEM_QUICK_READS);
    ck_assert_int_eq(request(&m, true, 1, 0xfeed), RMSTUCK_MEM_OK);
    ck_assert_int_eq(request(&m, false, 1, 0), RMSTUCK_MEM_OK);
    ck_assert_uint_eq(m.clocks, 0 + 1);
    m.flip = 1U << 20;
    ck_assert_int_eq(request(&m, false, 1, 0), RMSTUCK_MEM_CORRECTED);
    ck_assert_uint_eq(m.data, 0xfeed);
    ck_assert_uint_eq(m.clocks, 0 + 1 + rmstuck_get_quick_timing(m.code).latency_max);
    close_memory(&m);
}
END_TEST

START_TEST(the_guard_flags_a_dead_bus_and_the_word_of_another_address) {
    memory m = open_with(presets[_i], 2, RMSTUCK_MEM_GUARD);
    ck_assert_int_eq(request(&m, true, 0, 0xfeed), RMSTUCK_MEM_OK);
    ck_assert_int_eq(request(&m, false, 0, 0), RMSTUCK_MEM_OK);
    ck_assert_uint_eq(m.data, 0xfeed);
    ck_assert_int_eq(request(&m, false, 1, 0), RMSTUCK_MEM_FAILED);
    memset(m.cells[1], 0xff, sizeof m.cells[1]);
    ck_assert_int_eq(request(&m, false, 1, 0), RMSTUCK_MEM_FAILED);
    memcpy(m.cells[2], m.cells[0], sizeof m.cells[2]);
    ck_assert_int_eq(request(&m, false, 2, 0), RMSTUCK_MEM_FAILED);
    close_memory(&m);
}
END_TEST

/* Gives word 0 that many stuck cells. Returns how many of them the best mask leaves wrong. */
static uint32_t wear(memory *m, uint64_t *seed, uint32_t count, uint64_t data) {
    const uint64_t wide_data[LIMBS] = {data};
    rmstuck_stuck stuck[LENGTH];
    uint64_t best[LIMBS];
    uint32_t fewest = 0;
    random_stuck(seed, rmstuck_get_info(m->code)->length, stuck, count);
    memset(m->stuck, 0, sizeof m->stuck);
    memset(m->cells[0], 0, sizeof m->cells[0]);
    for (uint32_t i = 0; i < count; i++) {
        rmstuck_flip(m->stuck, stuck[i].cell);
        m->cells[0][stuck[i].cell / 64] |= (uint64_t)stuck[i].value << (stuck[i].cell % 64);
    }
    (void)rmstuck_encode_best(m->code, wide_data, stuck, count, best, &fewest);
    return fewest;
}

START_TEST(a_write_does_as_well_as_the_best_mask_and_else_leaves_a_flagged_word) {
    memory m = open_memory(2);
    uint64_t seed = 1;
    uint32_t seen[RMSTUCK_MEM_FAILED + 1] = {0};
    for (uint32_t round = 0; round < 420; round++) {
        const uint64_t data = rmstuck_random(&seed);
        const uint32_t fewest = wear(&m, &seed, round % 14, data);
        const rmstuck_mem_status status = request(&m, true, 0, data);
        REQUIRE(status == (fewest > 1 ? RMSTUCK_MEM_FAILED : fewest), "round %u", round);
        REQUIRE(m.ram_writes <= (fewest > 1 ? 10 : 3), "%u writes", m.ram_writes);
        REQUIRE(request(&m, false, 0, 0) == status, "round %u", round);
        REQUIRE(fewest > 1 || m.data == data, "round %u", round);
        seen[status]++;
    }
    ck_assert(seen[RMSTUCK_MEM_CORRECTED] > 20 && seen[RMSTUCK_MEM_FAILED] > 20);
    close_memory(&m);
}
END_TEST

/* Up to `most` stuck cells are enough to make many writes fail. */
static const struct {
    const char *preset;
    uint32_t least, most;
} worn[] = {{"word96", 12, 30}, {"word160", 8, 26}, {"dense576", 45, 62}};

START_TEST(bch_and_linear_codes_store_what_the_encoder_can_and_flag_the_rest) {
    memory m = open_with(worn[_i].preset, 2, 0);
    const uint32_t t = rmstuck_get_info(m.code)->correct;
    uint64_t seed = 1;
    uint32_t seen[RMSTUCK_MEM_FAILED + 1] = {0};
    for (uint32_t round = 0; round < 90; round++) {
        const uint64_t data = rmstuck_random(&seed);
        const uint32_t count = worn[_i].least + round % (worn[_i].most - worn[_i].least);
        const uint32_t fewest = wear(&m, &seed, count, data);
        const rmstuck_mem_status status = request(&m, true, 0, data);
        REQUIRE(status == (fewest > t ? RMSTUCK_MEM_FAILED : fewest > 0), "round %u", round);
        REQUIRE(fewest > t || m.ram_writes <= 3, "%u writes", m.ram_writes);
        REQUIRE(request(&m, false, 0, 0) == status, "round %u", round);
        REQUIRE(fewest > t || m.data == data, "round %u", round);
        seen[status]++;
    }
    ck_assert(seen[RMSTUCK_MEM_OK] > 5 && seen[RMSTUCK_MEM_CORRECTED] > 5 &&
              seen[RMSTUCK_MEM_FAILED] > 5);
    close_memory(&m);
}
END_TEST

/* To put cell 0 right, the solver gives up cells 7 and 11, which is one too many. */
START_TEST(a_word_that_the_zero_mask_can_store_is_stored_though_the_solver_does_worse) {
    memory m = open_with("dense576", 2, 0);
    m.stuck[0] = 0xfff;
    m.cells[0][0] = 1;
    ck_assert_int_eq(request(&m, true, 0, 0), RMSTUCK_MEM_CORRECTED);
    ck_assert_uint_eq(m.ram_writes, 3);
    ck_assert_int_eq(request(&m, false, 0, 0), RMSTUCK_MEM_CORRECTED);
    ck_assert_uint_eq(m.data, 0);
    close_memory(&m);
}
END_TEST

/* Zero data is the zero word, so a cell stuck at 1 is wrong, and a flip of it looks right. */
START_TEST(a_flip_hides_a_stuck_cell_from_one_read_back_but_not_from_two) {
    memory m = open_memory((uint32_t)_i);
    m.cells[0][0] = m.stuck[0] = m.flip = 1U << 9;
    ck_assert_int_eq(request(&m, true, 0, 0), RMSTUCK_MEM_OK);
    ck_assert_uint_eq(m.ram_writes, (uint32_t)_i);
    ck_assert_int_eq(request(&m, false, 0, 0), _i == 1 ? RMSTUCK_MEM_CORRECTED : RMSTUCK_MEM_OK);
    close_memory(&m);
}
END_TEST

static const struct {
    rmstuck_mem_params params;
    const char *cause;
} refusals[] = {
    {{1, 1, 2, RMSTUCK_AUTO, 16}, "depth must be from 2"},
    {{8, 1025, 2, RMSTUCK_AUTO, 16}, "read_latency must be from 0 to 1024"},
    {{8, 1, 0, RMSTUCK_AUTO, 16}, "read_backs must be from 1"},
    {{8, 1, 2, 4, 16}, "max_writes must be from 5"},
    {{8, 1, 2, 5, 0}, "counter_bits must be from 1 to 64, not 0"},
    {{8, 1, 2, 5, 65}, "counter_bits must be from 1 to 64, not 65"},
};

START_TEST(a_bad_parameter_is_named) {
    rmstuck_code *code = build_preset("word80", RMSTUCK_PATH_FASTEST);
    rmstuck_mem *mem = NULL;
    rmstuck_message message;
    ck_assert_int_eq(rmstuck_mem_create(code, &default_hw, &refusals[_i].params, &mem, &message),
                     RMSTUCK_ERROR_ARGUMENT);
    ck_assert_ptr_null(mem);
    ck_assert_ptr_nonnull(strstr(message.text, refusals[_i].cause));
    rmstuck_destroy(code);
}
END_TEST

START_TEST(a_bad_flag_and_an_impossible_guard_are_refused) {
    rmstuck_code *code = build_preset("paper8", RMSTUCK_PATH_FASTEST);
    const rmstuck_mem_params params = RMSTUCK_MEM_PARAMS_INIT;
    rmstuck_mem *mem = NULL;
    ck_assert_int_eq(rmstuck_mem_create_with(code, &default_hw, &params, 4, &mem, NULL),
                     RMSTUCK_ERROR_ARGUMENT);
    ck_assert_int_eq(
        rmstuck_mem_create_with(code, &default_hw, &params, RMSTUCK_MEM_GUARD, &mem, NULL),
        RMSTUCK_ERROR_LIMIT);
    ck_assert_ptr_null(mem);
    rmstuck_destroy(code);
}
END_TEST

START_TEST(defaults_are_those_of_the_rtl) {
    const embedded_file *rtl = embedded_files;
    while (strcmp(rtl->path, "rtl/memory/mem.v") != 0) {
        rtl++;
    }
    const rmstuck_mem_params defaults = RMSTUCK_MEM_PARAMS_INIT;
    const struct {
        const char *name;
        uint32_t value;
    } parameters[] = {{"DEPTH", defaults.depth},
                      {"READ_LATENCY", defaults.read_latency},
                      {"READ_BACKS", defaults.read_backs},
                      {"COUNTER_BITS", defaults.counter_bits}};
    char declared[64];
    const int length = snprintf(declared, sizeof declared, "parameter integer %s = %u",
                                parameters[_i].name, parameters[_i].value);
    const char *found = strstr(rtl->text, declared);
    REQUIRE(found != NULL && strchr(", ", found[length]) != NULL, "no '%s'", declared);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, defaults_are_those_of_the_rtl, 0, 4);
    tcase_add_test(tests, healthy_words_take_the_documented_time);
    tcase_add_loop_test(tests, only_a_quick_read_with_a_flip_waits, 0, (int)COUNT_OF(presets));
    tcase_add_loop_test(tests, the_guard_flags_a_dead_bus_and_the_word_of_another_address, 0,
                        (int)COUNT_OF(presets));
    tcase_add_loop_test(tests, bch_and_linear_codes_store_what_the_encoder_can_and_flag_the_rest, 0,
                        (int)COUNT_OF(worn));
    tcase_add_test(tests, a_write_does_as_well_as_the_best_mask_and_else_leaves_a_flagged_word);
    tcase_add_test(tests,
                   a_word_that_the_zero_mask_can_store_is_stored_though_the_solver_does_worse);
    tcase_add_test(tests, a_bad_flag_and_an_impossible_guard_are_refused);
    tcase_add_loop_test(tests, a_flip_hides_a_stuck_cell_from_one_read_back_but_not_from_two, 1, 3);
    tcase_add_loop_test(tests, a_bad_parameter_is_named, 0, (int)COUNT_OF(refusals));
}
