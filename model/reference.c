/* The paper's Algorithms 1 and 2, written to be read. Every other implementation must equal it. */
#include "reference.h"

#include "bits.h"
#include "masks/masks.h"
#include "outer.h"

void rms_reference_codeword(const rmstuck_code *code, const uint64_t *data, uint64_t *codeword) {
    rms_clear(codeword, code->info.length);
    for (uint32_t i = 0; i < code->info.data_bits; i++) {
        rms_put(codeword, code->info.data[i], rmstuck_bit(data, i));
    }
    rms_outer_encode(&code->outer, codeword);
}

void rms_reference_wants(const uint64_t *codeword, const rmstuck_stuck *stuck, size_t stuck_count,
                         rms_wants *wants) {
    uint64_t listed[RMSTUCK_MAX_LIMBS] = {0};
    wants->count = 0;
    for (size_t i = 0; i < stuck_count; i++) {
        if (!rmstuck_bit(listed, stuck[i].cell)) {
            rmstuck_flip(listed, stuck[i].cell);
            wants->cell[wants->count] = (uint16_t)stuck[i].cell;
            wants->bit[wants->count++] = rmstuck_bit(codeword, stuck[i].cell) != stuck[i].value;
        }
    }
}

static uint32_t count_unmasked(const uint64_t *word, uint32_t length, const rmstuck_stuck *stuck,
                               size_t stuck_count) {
    uint64_t unmasked[RMSTUCK_MAX_LIMBS];
    rms_clear(unmasked, length);
    for (size_t i = 0; i < stuck_count; i++) {
        if (rmstuck_bit(word, stuck[i].cell) != stuck[i].value) {
            rms_put(unmasked, stuck[i].cell, true);
        }
    }
    return rms_weight(unmasked, length);
}

/* Algorithm 1. Returns the number of listed cells that the word disagrees with. */
static uint32_t encode(const rmstuck_code *code, const uint64_t *data, const rmstuck_stuck *stuck,
                       size_t stuck_count, uint64_t *word) {
    rms_wants wants;
    uint64_t mask[RMSTUCK_MAX_LIMBS];
    rms_reference_codeword(code, data, word);
    rms_reference_wants(word, stuck, stuck_count, &wants);
    rms_masks_choose(&code->masks, &wants, mask);
    rms_xor(word, mask, code->info.length);
    return count_unmasked(word, code->info.length, stuck, stuck_count);
}

/* The same, trying every mask and keeping the first that disagrees with the fewest cells. */
static uint32_t encode_best(const rmstuck_code *code, const uint64_t *data,
                            const rmstuck_stuck *stuck, size_t stuck_count, uint64_t *word) {
    const uint32_t length = code->info.length;
    uint64_t codeword[RMSTUCK_MAX_LIMBS];
    uint64_t candidate[RMSTUCK_MAX_LIMBS];
    uint32_t fewest = UINT32_MAX;
    rms_reference_codeword(code, data, codeword);
    for (uint32_t index = 0; index < code->masks.count && fewest > 0; index++) {
        rms_copy(candidate, codeword, length);
        rms_xor(candidate, rms_mask(&code->masks, index), length);
        const uint32_t unmasked = count_unmasked(candidate, length, stuck, stuck_count);
        if (unmasked < fewest) {
            fewest = unmasked;
            rms_copy(word, candidate, length);
        }
    }
    return fewest;
}

static void read_data(const rmstuck_code *code, const uint64_t *word, uint64_t *data) {
    rms_clear(data, code->info.data_bits);
    for (uint32_t i = 0; i < code->info.data_bits; i++) {
        rms_put(data, i, rmstuck_bit(word, code->info.data[i]));
    }
}

/* Algorithm 2. */
static rmstuck_result decode(const rmstuck_code *code, const uint64_t *word, uint64_t *data) {
    const uint32_t length = code->info.length;
    uint64_t flips[RMSTUCK_MAX_LIMBS];
    uint64_t codeword[RMSTUCK_MAX_LIMBS];
    uint64_t mask[RMSTUCK_MAX_LIMBS];
    bool readable = rms_outer_locate(&code->outer, word, flips);
    if (readable) {
        rms_copy(codeword, word, length);
        rms_xor(codeword, flips, length);
        readable = rms_masks_named(&code->masks, &code->label, codeword, mask);
    }
    if (!readable) {
        read_data(code, word, data);
        return (rmstuck_result){RMSTUCK_UNCORRECTABLE, 0};
    }
    rms_xor(codeword, mask, length);
    read_data(code, codeword, data);
    const uint32_t count = rms_weight(flips, length);
    return (rmstuck_result){count == 0 ? RMSTUCK_OK : RMSTUCK_CORRECTED, count};
}

static void encode_each(const rmstuck_code *code, size_t count, const uint64_t *data,
                        const rmstuck_stuck *stuck, size_t stuck_per_word, uint64_t *words,
                        uint32_t *unmasked) {
    for (size_t i = 0; i < count; i++) {
        const uint32_t left = encode(code, data + i * RMSTUCK_LIMBS(code->info.data_bits),
                                     stuck_per_word > 0 ? stuck + i * stuck_per_word : NULL,
                                     stuck_per_word, words + i * RMSTUCK_LIMBS(code->info.length));
        if (unmasked != NULL) {
            unmasked[i] = left;
        }
    }
}

static void decode_each(const rmstuck_code *code, size_t count, const uint64_t *words,
                        uint64_t *data, rmstuck_result *results) {
    for (size_t i = 0; i < count; i++) {
        results[i] = decode(code, words + i * RMSTUCK_LIMBS(code->info.length),
                            data + i * RMSTUCK_LIMBS(code->info.data_bits));
    }
}

const rms_codec rms_reference = {encode_each, encode_best, decode_each};
