/* The cycle models keep the timing that rmstuck_get_hw_info() states, and the words' order. */
#include "suite.h"
#include "support.h"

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
    /* Twelve cells seldom all fit, so that search runs through every group. */
    ck_assert(params.slots < 12 || most == stated.latency_max);
    rmstuck_encoder_destroy(encoder);
    rmstuck_destroy(code);
}
END_TEST

/*
 * A candidate fits five random stuck cells with chance 1/16, so a group of 16 fits with p = 0.644
 * and a search takes 1/p clocks. With one stage, a word that went ahead takes two at least, which
 * adds p / (1 + p).
 */
static const struct {
    uint32_t stages;
    double clocks;
} line_rates[] = {{1, 1.945}, {2, 1.553}};

START_TEST(few_lanes_keep_their_stated_pace) {
    enum { WORDS = 4000, STUCK = 5 };
    rmstuck_code *code = build_preset("line576", RMSTUCK_PATH_FASTEST);
    rmstuck_hw_params params = RMSTUCK_HW_PARAMS_INIT;
    params.stages = line_rates[_i].stages;
    params.lanes = 16;
    const rmstuck_timing stated = hw_of(code, &params).encoder;
    rmstuck_encoder *encoder = NULL;
    ck_assert_int_eq(rmstuck_encoder_create(code, &params, &encoder, NULL), RMSTUCK_SUCCESS);

    uint64_t seed = 1;
    uint64_t data[8] = {0};
    static uint32_t accepted_at[WORDS + RMSTUCK_MAX_STAGES];
    uint32_t sent = 0, received = 0, cycle = 0, last_output = 0, least = UINT32_MAX;
    rmstuck_encoder_pins pins = {{.in_valid = true, .out_ready = true, .in_ready = true},
                                 .data = data,
                                 .stuck.enable = (1U << STUCK) - 1};
    for (; received < WORDS; cycle++) {
        for (uint32_t j = 0; j < STUCK && pins.handshake.in_ready; j++) {
            const uint64_t draw = rmstuck_random(&seed);
            pins.stuck.slot[j] = (rmstuck_stuck){(uint32_t)(draw / 2 % 576), draw % 2};
        }
        rmstuck_encoder_settle(encoder, &pins);
        if (pins.handshake.in_ready) {
            accepted_at[sent++] = cycle;
        }
        if (pins.handshake.out_valid) {
            const uint32_t latency = cycle - accepted_at[received++];
            least = latency < least ? latency : least;
            ck_assert_uint_le(latency, stated.latency_max);
            ck_assert_uint_le(cycle - last_output, stated.interval_max);
            last_output = cycle;
        }
        rmstuck_encoder_clock(encoder);
    }
    ck_assert_uint_eq(least, stated.latency_min);
    ck_assert_double_eq_tol((double)cycle / WORDS, line_rates[_i].clocks, 0.05);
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
    ck_assert_uint_eq(stated.latency_max, decoders[_i].latency);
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
                         cycle == stated.latency_max + received * stated.interval_max);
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
    tcase_add_loop_test(tests, few_lanes_keep_their_stated_pace, 0, 2);
    tcase_add_loop_test(tests, decoder_streams_as_stated, 0, sizeof decoders / sizeof *decoders);
}
