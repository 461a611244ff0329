/* The cycle models keep the timing that rmstuck_get_hw_info() states, and the words' order. */
#include "suite.h"
#include "support.h"

#include <string.h>

static const struct {
    const char *preset;
    uint32_t stages, lanes, slots;
} cores[] = {
    {"paper8", 0, RMSTUCK_AUTO, 2}, {"paper64", 6, RMSTUCK_AUTO, 5},
    {"word80", 3, 128, 4},          {"word80", 2, 4, 4},
    {"word80", 4, 32, 12},
};

static rmstuck_hw_info hw_of(const rmstuck_code *code, const rmstuck_hw_params *params) {
    rmstuck_hw_info hw;
    ck_assert_int_eq(rmstuck_get_hw_info(code, params, &hw, NULL), RMSTUCK_SUCCESS);
    return hw;
}

/* Sends one word into an empty encoder, and returns the clocks until it is valid at the output. */
static uint32_t encoder_latency(rmstuck_encoder *encoder, rmstuck_encoder_pins *pins) {
    pins->handshake = (rmstuck_handshake){.in_valid = true, .out_ready = true};
    rmstuck_encoder_settle(encoder, pins);
    ck_assert(pins->handshake.in_ready);
    uint32_t clocks = 0;
    for (; !pins->handshake.out_valid && clocks < 1000; clocks++) {
        rmstuck_encoder_clock(encoder);
        pins->handshake.in_valid = false;
        rmstuck_encoder_settle(encoder, pins);
    }
    return clocks;
}

START_TEST(encoder_latency_is_as_stated) {
    rmstuck_code *code = build_preset(cores[_i].preset, RMSTUCK_PATH_FASTEST);
    const rmstuck_info *info = rmstuck_get_info(code);
    const rmstuck_hw_params params = {cores[_i].stages, cores[_i].lanes, cores[_i].slots,
                                      RMSTUCK_ROM_TREE};
    const rmstuck_timing stated = hw_of(code, &params).encoder;
    rmstuck_encoder *encoder = NULL;
    ck_assert_int_eq(rmstuck_encoder_create(code, &params, &encoder, NULL), RMSTUCK_SUCCESS);

    uint64_t seed = 1;
    uint32_t least = UINT32_MAX;
    uint32_t most = 0;
    for (uint32_t round = 0; round < 300; round++) {
        const uint64_t data = rmstuck_random(&seed);
        rmstuck_encoder_pins pins = {.data = &data, .stuck.enable = (1U << params.slots) - 1};
        for (uint32_t j = 0; j < params.slots; j++) {
            const uint64_t draw = rmstuck_random(&seed);
            pins.stuck.slot[j] = (rmstuck_stuck){(uint32_t)(draw / 2 % info->length), draw % 2};
        }
        const uint32_t latency = encoder_latency(encoder, &pins);
        least = latency < least ? latency : least;
        most = latency > most ? latency : most;

        uint64_t word[2];
        uint32_t unmasked = 0;
        rmstuck_encode(code, &data, pins.stuck.slot, params.slots, word, &unmasked);
        ck_assert_mem_eq(pins.word, word, RMSTUCK_LIMBS(info->length) * sizeof *word);
        ck_assert_uint_eq(pins.unmasked, unmasked);
        rmstuck_encoder_clock(encoder);
    }
    ck_assert_uint_eq(least, params.stages);
    ck_assert_uint_eq(least, stated.latency_min);
    ck_assert_uint_le(most, stated.latency_max);
    /* Twelve cells seldom all fit, so that search runs through all four groups. */
    ck_assert(params.slots < 12 || most == params.stages + 3);
    rmstuck_encoder_destroy(encoder);
    rmstuck_destroy(code);
}
END_TEST

typedef struct stream {
    rmstuck_timing stated, seen;
    double clocks_a_word;
} stream;

static void widen(uint32_t *least, uint32_t *most, uint32_t value) {
    *least = value < *least ? value : *least;
    *most = value > *most ? value : *most;
}

/* Words back to back, each with a random stuck cell in every slot. */
static stream run_stream(const char *preset, uint32_t stages, uint32_t slots) {
    enum { WORDS = 3000 };
    rmstuck_code *code = build_preset(preset, RMSTUCK_PATH_FASTEST);
    const rmstuck_hw_params params = {stages, 16, slots, RMSTUCK_ROM_TREE};
    stream run = {hw_of(code, &params).encoder, {UINT32_MAX, 0, UINT32_MAX, 0}, 0};
    rmstuck_encoder *encoder = NULL;
    ck_assert_int_eq(rmstuck_encoder_create(code, &params, &encoder, NULL), RMSTUCK_SUCCESS);

    uint64_t seed = 1;
    const uint64_t data[RMSTUCK_MAX_LIMBS] = {0};
    uint32_t accepted_at[WORDS + RMSTUCK_MAX_STAGES] = {0};
    uint32_t sent = 0, received = 0, cycle = 0, last_output = 0;
    rmstuck_encoder_pins pins = {{.in_valid = true, .out_ready = true, .in_ready = true},
                                 .data = data,
                                 .stuck.enable = (1U << slots) - 1};
    for (; received < WORDS; cycle++) {
        for (uint32_t j = 0; j < slots && pins.handshake.in_ready; j++) {
            const uint64_t draw = rmstuck_random(&seed);
            pins.stuck.slot[j] =
                (rmstuck_stuck){(uint32_t)(draw / 2 % rmstuck_get_info(code)->length), draw % 2};
        }
        rmstuck_encoder_settle(encoder, &pins);
        if (pins.handshake.in_ready) {
            accepted_at[sent++] = cycle;
        }
        if (pins.handshake.out_valid) {
            widen(&run.seen.latency_min, &run.seen.latency_max, cycle - accepted_at[received]);
            if (received++ > 0) {
                widen(&run.seen.interval_min, &run.seen.interval_max, cycle - last_output);
            }
            last_output = cycle;
        }
        rmstuck_encoder_clock(encoder);
    }
    run.clocks_a_word = (double)cycle / WORDS;
    rmstuck_encoder_destroy(encoder);
    rmstuck_destroy(code);
    return run;
}

/* Eight cells fit the first group now and then, and often fit none. */
START_TEST(a_stream_reaches_the_stated_bounds) {
    const stream run = run_stream("word80", (uint32_t)_i, 8);
    ck_assert_uint_eq(run.seen.latency_min, run.stated.latency_min);
    ck_assert_uint_eq(run.seen.latency_max, run.stated.latency_max);
    ck_assert_uint_eq(run.seen.interval_min, run.stated.interval_min);
    ck_assert_uint_eq(run.seen.interval_max, run.stated.interval_max);
}
END_TEST

/*
 * A candidate fits five stuck cells with chance 1/16, so a group of 16 fits with p = 0.644 and a
 * search takes 1/p clocks. With one stage, a word that went ahead takes two at least, which adds
 * p / (1 + p).
 */
START_TEST(line576_keeps_its_average_pace) {
    ck_assert_double_eq_tol(run_stream("line576", 2, 5).clocks_a_word, 1.553, 0.05);
    ck_assert_double_eq_tol(run_stream("line576", 1, 5).clocks_a_word, 1.945, 0.05);
}
END_TEST

/* The latency of zero data over the first `count` of these cells. */
static uint32_t solver_latency(rmstuck_encoder *encoder, const rmstuck_stuck *stuck,
                               uint32_t count) {
    const uint64_t data[RMSTUCK_MAX_LIMBS] = {0};
    rmstuck_encoder_pins pins = {.data = data, .stuck.enable = (1U << count) - 1};
    memcpy(pins.stuck.slot, stuck, count * sizeof *stuck);
    const uint32_t latency = encoder_latency(encoder, &pins);
    rmstuck_encoder_clock(encoder);
    return latency;
}

/*
 * The basis masks of dense576 are the monomials. Cell 0 then fixes the constant alone, and each
 * cell 2^i a coefficient of its own, so no row is ever added to their equations: k of them take 2k
 * clocks to add and k + 1 to solve. The stated worst case, for 7 slots, is 1 + 3 * 7 + 7 * 6 / 2.
 */
START_TEST(a_linear_encoder_waits_only_for_a_mask) {
    static const rmstuck_stuck agreeing[] = {{3, false}, {70, false}};
    static const rmstuck_stuck apart[] = {{8, true}, {0, false}, {2, true}, {256, false}};
    rmstuck_code *code = build_preset("dense576", RMSTUCK_PATH_FASTEST);
    rmstuck_hw_params params = RMSTUCK_HW_PARAMS_INIT;
    params.stages = (uint32_t)_i;
    const uint32_t stages = params.stages > 0 ? params.stages : 1;
    const rmstuck_timing stated = hw_of(code, &params).encoder;
    ck_assert_uint_eq(stated.latency_min, stages);
    ck_assert_uint_eq(stated.interval_max, 1 + 43);

    rmstuck_encoder *encoder = NULL;
    ck_assert_int_eq(rmstuck_encoder_create(code, &params, &encoder, NULL), RMSTUCK_SUCCESS);
    ck_assert_uint_eq(solver_latency(encoder, agreeing, 2), stages);
    for (uint32_t k = 1; k <= COUNT_OF(apart); k++) {
        ck_assert_uint_eq(solver_latency(encoder, apart, k), stages + 3 * k + 1);
    }
    uint64_t seed = 1;
    for (uint32_t round = 0; round < 100; round++) {
        rmstuck_stuck stuck[7];
        random_stuck(&seed, 576, stuck, 7);
        ck_assert_uint_le(solver_latency(encoder, stuck, 7), stages + 43);
    }
    rmstuck_encoder_destroy(encoder);
    rmstuck_destroy(code);
}
END_TEST

/* Order 2 of m = 6 has 1 + 6 + 15 coefficients, one a clock; the others take a word a clock. */
static const struct {
    uint32_t order, stages, latency, interval;
} decoders[] = {{6, 0, 0, 1}, {4, 1, 1, 1}, {3, 5, 5, 1}, {2, 0, 23, 23}, {2, 3, 25, 23}};

START_TEST(decoder_streams_as_stated) {
    rmstuck_params code_params = RMSTUCK_PARAMS_INIT;
    code_params.m = 6;
    code_params.stuck = 2;
    code_params.order = decoders[_i].order;
    rmstuck_code *code = NULL;
    ck_assert_int_eq(rmstuck_create(&code_params, &code, NULL), RMSTUCK_SUCCESS);
    rmstuck_hw_params params = RMSTUCK_HW_PARAMS_INIT;
    params.stages = decoders[_i].stages;
    const rmstuck_timing stated = hw_of(code, &params).decoder;
    ck_assert_uint_eq(stated.latency_min, decoders[_i].latency);
    ck_assert_uint_eq(stated.interval_max, decoders[_i].interval);

    rmstuck_decoder *decoder = NULL;
    ck_assert_int_eq(rmstuck_decoder_create(code, &params, &decoder, NULL), RMSTUCK_SUCCESS);
    uint64_t sent = 0;
    uint64_t received = 0;
    for (uint32_t cycle = 0; cycle < 300; cycle++) {
        uint64_t word = 0;
        rmstuck_encode(code, &sent, NULL, 0, &word, NULL);
        rmstuck_decoder_pins pins = {{.in_valid = true, .out_ready = true}, .word = &word};
        rmstuck_decoder_settle(decoder, &pins);
        ck_assert_int_eq(pins.handshake.out_valid,
                         cycle == stated.latency_min + received * stated.interval_max);
        if (pins.handshake.out_valid) {
            ck_assert_uint_eq(pins.data[0], received++);
        }
        sent += pins.handshake.in_ready;
        rmstuck_decoder_clock(decoder);
    }

    rmstuck_decoder_pins in_reset = {.handshake.reset = true};
    rmstuck_decoder_settle(decoder, &in_reset);
    ck_assert(!in_reset.handshake.out_valid);
    rmstuck_decoder_destroy(decoder);
    rmstuck_destroy(code);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, encoder_latency_is_as_stated, 0, sizeof cores / sizeof *cores);
    tcase_add_loop_test(tests, a_stream_reaches_the_stated_bounds, 1, RMSTUCK_MAX_STAGES + 1);
    tcase_add_test(tests, line576_keeps_its_average_pace);
    tcase_add_loop_test(tests, a_linear_encoder_waits_only_for_a_mask, 0, RMSTUCK_MAX_STAGES + 1);
    tcase_add_loop_test(tests, decoder_streams_as_stated, 0, sizeof decoders / sizeof *decoders);
}
