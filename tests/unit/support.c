#include "support.h"

#include "bits.h"

rmstuck_params reference_params(rmstuck_family family, uint32_t m, uint32_t stuck, uint32_t order) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.family = family;
    params.m = m;
    params.stuck = stuck;
    params.order = order;
    params.path = RMSTUCK_PATH_REFERENCE;
    return params;
}

rmstuck_code *build_code(rmstuck_params params) {
    rmstuck_code *code = NULL;
    rmstuck_message message;
    REQUIRE(rmstuck_create(&params, &code, &message) == RMSTUCK_SUCCESS,
            "family %d, m %d, s %u, order %d, length %d, data bits %d: %s", (int)params.family,
            (int)params.m, params.stuck, (int)params.order, (int)params.length,
            (int)params.data_bits, message.text);
    return code;
}

rmstuck_code *build_preset(const char *name, rmstuck_path path) {
    rmstuck_params params;
    rmstuck_message message;
    REQUIRE(rmstuck_preset(name, &params, &message) == RMSTUCK_SUCCESS, "%s", message.text);
    params.path = path;
    return build_code(params);
}

void assert_refusal(rmstuck_params params, rmstuck_error error, const char *cause) {
    rmstuck_code *code = NULL;
    rmstuck_message message;
    ck_assert_int_eq(rmstuck_create(&params, &code, &message), error);
    ck_assert_msg(strstr(message.text, cause) != NULL, "%s", message.text);
}

int count_presets(void) {
    uint32_t count = 0;
    while (rmstuck_preset_name(count) != NULL) {
        count++;
    }
    return (int)count;
}

uint32_t random_below(uint64_t *seed, uint32_t bound) {
    return (uint32_t)(((rmstuck_random(seed) >> 32) * bound) >> 32);
}

void random_bits(uint64_t *seed, uint64_t *bits, uint32_t width) {
    for (size_t i = 0; i < RMSTUCK_LIMBS(width); i++) {
        bits[i] = rmstuck_random(seed);
    }
    rms_copy(bits, bits, width);
}

static uint32_t take_random_cell(uint64_t *seed, uint64_t *taken, uint32_t length) {
    REQUIRE(rms_weight(taken, length) < length, "all %u cells are taken", length);
    uint32_t cell = random_below(seed, length);
    while (rmstuck_bit(taken, cell)) {
        cell = random_below(seed, length);
    }
    rmstuck_flip(taken, cell);
    return cell;
}

void random_stuck(uint64_t *seed, uint32_t length, rmstuck_stuck *stuck, size_t count) {
    uint64_t taken[RMSTUCK_MAX_LIMBS] = {0};
    for (size_t i = 0; i < count; i++) {
        stuck[i].cell = take_random_cell(seed, taken, length);
        stuck[i].value = random_below(seed, 2) == 1;
    }
}

void random_flips(uint64_t *seed, uint64_t *word, uint32_t length, uint32_t count) {
    uint64_t taken[RMSTUCK_MAX_LIMBS] = {0};
    for (uint32_t i = 0; i < count; i++) {
        rmstuck_flip(word, take_random_cell(seed, taken, length));
    }
}
