/* Codes of any size: blocks of words pass through one stage after another. */
#ifndef RMSTUCK_KERNELS_WIDE_H
#define RMSTUCK_KERNELS_WIDE_H

#include "cube.h"
#include "fast/kernels/choice.h"
#include "fast/kernels/locate.h"
#include "fast/kernels/moves.h"

KERNEL void add_parity(const rms_fast *fast, size_t count, uint64_t *words) {
    rms_syndrome syndromes[BLOCK];
    find_syndromes(fast, count, words, syndromes);
    const rms_linear repair = fast->checks.repair;
    const size_t limbs = fast->limbs;
    const size_t first = fast->checks.first_repaired;
    for (size_t i = 0; i < count; i++, words += limbs) {
        for (size_t at = first; at < limbs; at += LANES) {
            const vector parity = map_syndrome(&repair, syndromes[i], at - first);
            store_within(words + at, limbs - at, load_within(words + at, limbs - at) ^ parity);
        }
    }
}

KERNEL void encode_wide(const rmstuck_code *code, size_t count, const uint64_t *data,
                        const rmstuck_stuck *stuck, size_t stuck_per_word, uint64_t *words,
                        uint32_t *unmasked) {
    const rms_fast *fast = code->fast;
    for (size_t done = 0; done < count; done += BLOCK) {
        const size_t size = block_size(count - done);
        uint64_t *block = words + done * fast->limbs;
        scatter(fast, size, data + done * fast->data_limbs, block);
        if (fast->correct > RMS_MAX_LOCATED) {
            for (size_t i = 0; i < size; i++) {
                rms_outer_encode(&code->outer, block + i * fast->limbs);
            }
        } else if (code->outer.checks > 0) {
            add_parity(fast, size, block);
        }
        mask_words(code, done, size, stuck, stuck_per_word, words, unmasked);
    }
}

INLINE void remove_mask(const rms_fast *fast, uint32_t mask, uint64_t *data) {
    add_limbs(data, fast->lookup.data_masks + (size_t)mask * fast->data_limbs, fast->data_limbs);
}

/* Only a label of more than 64 cells needs the corrected word itself. */
KERNEL uint32_t find_mask_of_long_label(const rmstuck_code *code, uint64_t key,
                                        const uint64_t *word, located flips) {
    uint64_t codeword[RMSTUCK_MAX_LIMBS];
    rms_copy(codeword, word, code->info.length);
    for (uint32_t i = 0; i < flips.count; i++) {
        rmstuck_flip(codeword, flips.cell[i]);
    }
    return rms_lookup_search(code, key, codeword);
}

/* In each of these, `data` comes in as the data cells that were read. */
INLINE rmstuck_result correct_flips(const rmstuck_code *code, const uint64_t *word, uint64_t key,
                                    rms_syndrome syndrome, uint64_t *data) {
    const rms_fast *fast = code->fast;
    const located flips = locate(fast, syndrome);
    if (flips.count == 0) {
        return UNCORRECTABLE;
    }
    UNROLLED for (uint32_t i = 0; i < RMS_MAX_LOCATED; i++) {
        key ^= i < flips.count ? fast->cells[flips.cell[i]].key : 0;
    }
    const uint32_t mask = UNLIKELY(code->label.size > 64)
                              ? find_mask_of_long_label(code, key, word, flips)
                              : find_mask(code, key, NULL);
    if (mask == RMS_NO_MASK) {
        return UNCORRECTABLE;
    }
    remove_mask(fast, mask, data);
    UNROLLED for (uint32_t i = 0; i < RMS_MAX_LOCATED; i++) {
        if (i < flips.count) {
            const rms_cell *cell = &fast->cells[flips.cell[i]];
            data[cell->data_limb] ^= rms_cell_data(cell);
        }
    }
    return decoded_with(flips.count);
}

INLINE rmstuck_result accept_codeword(const rmstuck_code *code, const uint64_t *word, uint64_t key,
                                      uint64_t *data) {
    const uint32_t mask = find_mask(code, key, word);
    if (mask == RMS_NO_MASK) {
        return UNCORRECTABLE;
    }
    remove_mask(code->fast, mask, data);
    return decoded_with(0);
}

KERNEL void correct_by_syndromes(const rmstuck_code *code, size_t count, const uint64_t *words,
                                 uint64_t *data, rmstuck_result *results) {
    const rms_fast *fast = code->fast;
    rms_syndrome syndromes[BLOCK];
    find_syndromes(fast, count, words, syndromes);
    for (size_t i = 0; i < count; i++, words += fast->limbs, data += fast->data_limbs) {
        const uint64_t key = rms_lookup_key(&fast->lookup, words);
        results[i] = is_zero(syndromes[i]) ? accept_codeword(code, words, key, data)
                                           : correct_flips(code, words, key, syndromes[i], data);
    }
}

INLINE bool is_codeword(const rmstuck_code *code, const uint64_t *word) {
    uint64_t sums[RMSTUCK_MAX_LIMBS] = {0};
    rms_copy(sums, word, code->info.length);
    for (uint32_t variable = 0; variable < code->info.m; variable++) {
        rms_fold(sums, code->info.m, variable);
    }
    rms_and(sums, code->fast->checks.monomials, code->info.length);
    return rms_weight(sums, code->info.length) == 0;
}

KERNEL rmstuck_result correct_by_majority(const rmstuck_code *code, const uint64_t *word,
                                          uint64_t *data) {
    const rms_fast *fast = code->fast;
    if (is_codeword(code, word)) {
        return accept_codeword(code, word, rms_lookup_key(&fast->lookup, word), data);
    }
    uint64_t bits[RMSTUCK_MAX_LIMBS];
    if (!rms_outer_locate(&code->outer, word, bits)) {
        return UNCORRECTABLE;
    }
    const uint32_t flips = rms_weight(bits, fast->length);
    rms_xor(bits, word, fast->length);
    const uint32_t mask = find_mask(code, rms_lookup_key(&fast->lookup, bits), bits);
    if (mask == RMS_NO_MASK) {
        return UNCORRECTABLE;
    }
    gather(fast, 1, bits, data);
    remove_mask(fast, mask, data);
    return decoded_with(flips);
}

KERNEL void decode_wide(const rmstuck_code *code, size_t count, const uint64_t *words,
                        uint64_t *data, rmstuck_result *results) {
    const rms_fast *fast = code->fast;
    for (size_t done = 0; done < count; done += BLOCK) {
        const size_t size = block_size(count - done);
        gather(fast, size, words + done * fast->limbs, data + done * fast->data_limbs);
        if (fast->correct <= RMS_MAX_LOCATED) {
            correct_by_syndromes(code, size, words + done * fast->limbs,
                                 data + done * fast->data_limbs, results + done);
            continue;
        }
        for (size_t i = done; i < done + size; i++) {
            results[i] =
                correct_by_majority(code, words + i * fast->limbs, data + i * fast->data_limbs);
        }
    }
}

#endif
