/* Codes of any size: blocks of words pass through one stage after another. */
#ifndef RMSTUCK_KERNELS_WIDE_H
#define RMSTUCK_KERNELS_WIDE_H

#include "fast/kernels/choice.h"
#include "fast/kernels/correct.h"
#include "fast/kernels/moves.h"
#include "outer.h"

KERNEL void add_parity(const rms_fast *fast, size_t count, uint64_t *words) {
    rms_syndrome syndromes[BLOCK];
    find_syndromes(fast, count, words, syndromes);
    const rms_byte_map repair = fast->checks.repair;
    const size_t span = fast->limbs - fast->checks.first_repaired;
    words += fast->checks.first_repaired;
    if (repair.bytes == 7 && span == 8) { /* a cache line with t = 3 */
        add_images((rms_byte_map){7, 8, repair.images}, count, syndromes, 8, fast->limbs, words);
    } else {
        add_images(repair, count, syndromes, span, fast->limbs, words);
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

typedef void corrector(const rmstuck_code *code, size_t count, const uint64_t *words,
                       uint64_t *data, rmstuck_result *results);

INLINE corrector *pick_corrector(const rmstuck_code *code) {
    if (code->fast->correct > RMS_MAX_LOCATED) {
        return correct_singly;
    }
    if (code->masks.kind == RMSTUCK_LINEAR) {
        return code->label.size <= 64 ? correct_full_label : correct_singly;
    }
    const bool full =
        code->fast->lookup.direct != NULL && code->masks.count == 1U << code->label.size;
    return full ? correct_full_label : correct_by_syndromes;
}

KERNEL void decode_wide(const rmstuck_code *code, size_t count, const uint64_t *words,
                        uint64_t *data, rmstuck_result *results) {
    const rms_fast *fast = code->fast;
    corrector *const correct = pick_corrector(code);
    for (size_t done = 0; done < count; done += BLOCK) {
        const size_t size = block_size(count - done);
        gather(fast, size, words + done * fast->limbs, data + done * fast->data_limbs);
        correct(code, size, words + done * fast->limbs, data + done * fast->data_limbs,
                results + done);
    }
}

#endif
