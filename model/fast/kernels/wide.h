/* Codes of any size: blocks of words pass through one stage after another. */
#ifndef RMSTUCK_KERNELS_WIDE_H
#define RMSTUCK_KERNELS_WIDE_H

#include "cube.h"
#include "fast/kernels/choice.h"
#include "fast/kernels/locate.h"
#include "fast/kernels/moves.h"
#include "fast/lookup.h"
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

/* The mask of the codeword that these flips lead to. */
INLINE uint32_t mask_after_flips(const rmstuck_code *code, const uint64_t *word, uint64_t key,
                                 const located *flips) {
    if (flips->count == 0) {
        return RMS_NO_MASK;
    }
    UNROLLED for (uint32_t i = 0; i < RMS_MAX_LOCATED; i++) {
        key ^= i < flips->count ? code->fast->cells[flips->cell[i]].key : 0;
    }
    return UNLIKELY(code->label.size > 64) ? find_mask_of_long_label(code, key, word, *flips)
                                           : find_mask(code, key, NULL);
}

/* From here on, `data` comes in as the data cells that were read. */
INLINE void remove_masks(const rms_fast *fast, size_t count, const uint32_t *masks, size_t limbs,
                         uint64_t *data) {
    const uint64_t *data_masks = fast->lookup.data_masks;
    for (size_t i = 0; i < count; i++, data += limbs) {
        if (masks[i] != RMS_NO_MASK) {
            add_limbs(data, data_masks + masks[i] * limbs, limbs);
        }
    }
}

INLINE void undo_flips(const rms_cell *cells, const located *flips, uint64_t *data) {
    UNROLLED for (uint32_t i = 0; i < RMS_MAX_LOCATED; i++) {
        if (i < flips->count) {
            const rms_cell *cell = &cells[flips->cell[i]];
            data[cell->data_limb] ^= rms_cell_data(cell);
        }
    }
}

/* Bit i of the result: word i is no codeword. Only then is flips[i] written. */
INLINE uint32_t locate_each(const rms_fast *fast, size_t count, const uint64_t *words,
                            located *flips) {
    rms_syndrome syndromes[BLOCK];
    uint32_t damaged = 0;
    find_syndromes(fast, count, words, syndromes);
    for (size_t i = 0; i < count; i++) {
        if (!is_zero(syndromes[i])) {
            flips[i] = locate(fast, syndromes[i]);
            damaged |= 1U << i;
        }
    }
    return damaged;
}

/* Short loops let the processor overlap the table reads of several words. */
KERNEL void correct_by_syndromes(const rmstuck_code *code, size_t count, const uint64_t *words,
                                 uint64_t *data, rmstuck_result *results) {
    const rms_fast *fast = code->fast;
    const size_t limbs = fast->limbs;
    const size_t data_limbs = fast->data_limbs;
    located flips[BLOCK];
    uint32_t masks[BLOCK];
    uint32_t damaged = locate_each(fast, count, words, flips);
    for (size_t i = 0; i < count; i++, words += limbs) {
        const uint64_t key = rms_lookup_key(&fast->lookup, words);
        masks[i] = (damaged >> i) & 1U ? mask_after_flips(code, words, key, &flips[i])
                                       : find_mask(code, key, words);
        results[i] = masks[i] == RMS_NO_MASK ? UNCORRECTABLE : decoded_with(0);
    }
    if (data_limbs == 8) { /* a cache line */
        remove_masks(fast, count, masks, 8, data);
    } else {
        remove_masks(fast, count, masks, data_limbs, data);
    }
    for (; damaged != 0; damaged &= damaged - 1) {
        const size_t i = rms_lowest_bit(damaged);
        if (masks[i] != RMS_NO_MASK) {
            undo_flips(fast->cells, &flips[i], data + i * data_limbs);
            results[i] = decoded_with(flips[i].count);
        }
    }
}

/* The bits of a linear code's label. Tables find the first 64. */
INLINE rms_syndrome read_label(const rmstuck_code *code, const uint64_t *word) {
    rms_syndrome label = {{rms_lookup_key(&code->fast->lookup, word), 0}};
    for (uint32_t i = 64; UNLIKELY(i < code->label.size); i++) {
        rms_put(label.bits, i, rmstuck_bit(word, code->label.cells[i]));
    }
    return label;
}

/* Every label of a linear code names a mask, and that mask is a linear function of it. */
KERNEL void correct_linear(const rmstuck_code *code, size_t count, const uint64_t *words,
                           uint64_t *data, rmstuck_result *results) {
    const rms_fast *fast = code->fast;
    located flips[BLOCK];
    rms_syndrome labels[BLOCK];
    const uint32_t damaged = locate_each(fast, count, words, flips);
    for (size_t i = 0; i < count; i++, words += fast->limbs) {
        labels[i] = read_label(code, words);
        results[i] = decoded_with(0);
        if (((damaged >> i) & 1U) == 0) {
            continue;
        }
        if (flips[i].count == 0) {
            labels[i] = (rms_syndrome){{0}};
            results[i] = UNCORRECTABLE;
            continue;
        }
        for (uint32_t k = 0; k < flips[i].count; k++) {
            labels[i].bits[0] ^= fast->cells[flips[i].cell[k]].key;
            for (uint32_t j = 64; UNLIKELY(j < code->label.size); j++) {
                labels[i].bits[1] ^= (uint64_t)(code->label.cells[j] == flips[i].cell[k]) << j % 64;
            }
        }
        undo_flips(fast->cells, &flips[i], data + i * fast->data_limbs);
        results[i] = decoded_with(flips[i].count);
    }
    add_images(fast->basis.unmask, count, labels, fast->data_limbs, fast->data_limbs, data);
}

/* Takes the mask off the data cells of a codeword. Fails if its label names none. */
INLINE bool unmask_codeword(const rmstuck_code *code, const uint64_t *codeword, uint64_t *data) {
    const rms_fast *fast = code->fast;
    if (code->masks.kind == RMSTUCK_LINEAR) {
        const rms_syndrome label = read_label(code, codeword);
        add_images(fast->basis.unmask, 1, &label, fast->data_limbs, fast->data_limbs, data);
        return true;
    }
    const uint32_t mask = find_mask(code, rms_lookup_key(&fast->lookup, codeword), codeword);
    remove_masks(fast, 1, &mask, fast->data_limbs, data);
    return mask != RMS_NO_MASK;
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
        return unmask_codeword(code, word, data) ? decoded_with(0) : UNCORRECTABLE;
    }
    uint64_t bits[RMSTUCK_MAX_LIMBS];
    if (!rms_outer_locate(&code->outer, word, bits)) {
        return UNCORRECTABLE;
    }
    const uint32_t flips = rms_weight(bits, fast->length);
    rms_xor(bits, word, fast->length);
    gather(fast, 1, bits, data);
    if (!unmask_codeword(code, bits, data)) {
        gather(fast, 1, word, data);
        return UNCORRECTABLE;
    }
    return decoded_with(flips);
}

KERNEL void decode_wide(const rmstuck_code *code, size_t count, const uint64_t *words,
                        uint64_t *data, rmstuck_result *results) {
    const rms_fast *fast = code->fast;
    for (size_t done = 0; done < count; done += BLOCK) {
        const size_t size = block_size(count - done);
        gather(fast, size, words + done * fast->limbs, data + done * fast->data_limbs);
        if (fast->correct <= RMS_MAX_LOCATED) {
            (code->masks.kind == RMSTUCK_LINEAR ? correct_linear : correct_by_syndromes)(
                code, size, words + done * fast->limbs, data + done * fast->data_limbs,
                results + done);
            continue;
        }
        for (size_t i = done; i < done + size; i++) {
            results[i] =
                correct_by_majority(code, words + i * fast->limbs, data + i * fast->data_limbs);
        }
    }
}

#endif
