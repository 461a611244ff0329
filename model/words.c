/* The public word calls: they check their input and hand it to the code's implementation. */
#include "code.h"
#include "guard.h"

static bool in_range(const rmstuck_code *code, const rmstuck_stuck *stuck, size_t stuck_count) {
    for (size_t i = 0; i < stuck_count; i++) {
        if (stuck[i].cell >= code->info.length) {
            return false;
        }
    }
    return true;
}

uint32_t rmstuck_list_slots(const rmstuck_code *code, const rmstuck_slots *slots, uint32_t count,
                            rmstuck_stuck *stuck) {
    uint32_t listed = 0;
    for (uint32_t i = 0; i < count && i < RMSTUCK_MAX_SLOTS; i++) {
        if (((slots->enable >> i) & 1U) && in_range(code, &slots->slot[i], 1)) {
            stuck[listed++] = slots->slot[i];
        }
    }
    return listed;
}

rmstuck_error rmstuck_encode_batch(const rmstuck_code *code, size_t count, const uint64_t *data,
                                   const rmstuck_stuck *stuck, size_t stuck_per_word,
                                   uint64_t *words, uint32_t *unmasked) {
    if (!in_range(code, stuck, count * stuck_per_word)) {
        return RMSTUCK_ERROR_ARGUMENT;
    }
    code->codec.encode(code, count, data, stuck, stuck_per_word, words, unmasked);
    return RMSTUCK_SUCCESS;
}

void rmstuck_decode_batch(const rmstuck_code *code, size_t count, const uint64_t *words,
                          uint64_t *data, rmstuck_result *results) {
    code->codec.decode(code, count, words, data, results);
}

rmstuck_error rmstuck_encode(const rmstuck_code *code, const uint64_t *data,
                             const rmstuck_stuck *stuck, size_t stuck_count, uint64_t *word,
                             uint32_t *unmasked) {
    return rmstuck_encode_batch(code, 1, data, stuck, stuck_count, word, unmasked);
}

rmstuck_error rmstuck_encode_best(const rmstuck_code *code, const uint64_t *data,
                                  const rmstuck_stuck *stuck, size_t stuck_count, uint64_t *word,
                                  uint32_t *unmasked) {
    if (!rms_masks_are_listed(&code->masks)) {
        return rmstuck_encode(code, data, stuck, stuck_count, word, unmasked);
    }
    if (!in_range(code, stuck, stuck_count)) {
        return RMSTUCK_ERROR_ARGUMENT;
    }
    const uint32_t fewest = code->codec.encode_best(code, data, stuck, stuck_count, word);
    if (unmasked != NULL) {
        *unmasked = fewest;
    }
    return RMSTUCK_SUCCESS;
}

rmstuck_result rmstuck_decode(const rmstuck_code *code, const uint64_t *word, uint64_t *data) {
    rmstuck_result result;
    code->codec.decode(code, 1, word, data, &result);
    return result;
}

rmstuck_error rmstuck_get_guard(const rmstuck_code *code, uint32_t address, uint64_t *pattern,
                                rmstuck_message *message) {
    return rms_guard_pattern(&code->guard, &code->outer, address, pattern, message);
}
