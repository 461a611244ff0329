/* From the data cells of wide words, as read, to their data: flips are undone, masks removed. */
#ifndef RMSTUCK_KERNELS_CORRECT_H
#define RMSTUCK_KERNELS_CORRECT_H

#include "cube.h"
#include "fast/kernels/locate.h"
#include "fast/kernels/moves.h"
#include "fast/lookup.h"
#include "outer.h"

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

/* Short loops let the processor overlap the table reads of several words. */
KERNEL void correct_by_syndromes(const rmstuck_code *code, size_t count, const uint64_t *words,
                                 uint64_t *data, rmstuck_result *results) {
    const rms_fast *fast = code->fast;
    const size_t limbs = fast->limbs;
    const size_t data_limbs = fast->data_limbs;
    rms_syndrome syndromes[BLOCK];
    located flips[BLOCK];
    uint32_t masks[BLOCK];
    uint32_t damaged = 0;
    find_syndromes(fast, count, words, syndromes);
    for (size_t i = 0; i < count; i++) {
        if (!is_zero(syndromes[i])) {
            flips[i] = locate(fast, syndromes[i]);
            damaged |= 1U << i;
        }
    }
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

/* Sums into each key what four of the label's bytes contribute, from the `first` on. */
INLINE void add_key_bytes(const rms_fast *fast, size_t first, size_t count, const uint64_t *words,
                          uint64_t *keys) {
    const uint64_t *images = fast->lookup.keys.images + 256 * first;
    const uint16_t *byte = fast->lookup.byte + first;
    const size_t at[4] = {byte[0], byte[1], byte[2], byte[3]};
    for (size_t i = 0; i < count; i++, words += fast->limbs) {
        const unsigned char *bytes = (const unsigned char *)words;
        keys[i] = (first > 0 ? keys[i] : 0) ^ images[bytes[at[0]]] ^ (images + 256)[bytes[at[1]]] ^
                  (images + 512)[bytes[at[2]]] ^ (images + 768)[bytes[at[3]]];
    }
}

/* Corrects the data cells and the key. An uncorrectable word gets the key of the zero mask. */
INLINE rmstuck_result apply_flips(const rms_cell *cells, located flips, uint64_t *key,
                                  uint64_t *data) {
    if (UNLIKELY(flips.count == 0)) {
        *key = 0;
        return UNCORRECTABLE;
    }
    uint64_t toggled = 0;
    UNROLLED for (uint32_t i = 0; i < RMS_MAX_LOCATED; i++) {
        if (i < flips.count) {
            const rms_cell cell = cells[flips.cell[i]];
            toggled ^= cell.key;
            data[cell.data_limb] ^= rms_cell_data(&cell);
        }
    }
    *key ^= toggled;
    return (rmstuck_result){RMSTUCK_CORRECTED, flips.count};
}

/* Where every label names a mask, located flips are final, and can be undone at once. */
INLINE void correct_keys(const rms_fast *fast, bool is_bch, size_t count, const uint64_t *words,
                         uint64_t *restrict keys, uint64_t *restrict data,
                         rmstuck_result *restrict results) {
    rms_syndrome syndromes[BLOCK];
    find_syndromes(fast, count, words, syndromes);
    add_key_bytes(fast, 0, count, words, keys);
    for (size_t first = 4; first < fast->lookup.keys.bytes; first += 4) {
        add_key_bytes(fast, first, count, words, keys);
    }
    const rms_roots *roots = fast->roots;
    const rms_cell *cells = fast->cells;
    const uint32_t length = fast->length;
    for (size_t i = 0; i < count; i++, data += fast->data_limbs) {
        const rms_syndrome syndrome = {{syndromes[i].bits[0], is_bch ? 0 : syndromes[i].bits[1]}};
        if (is_zero(syndrome)) {
            results[i] = decoded_with(0);
        } else {
            const located flips =
                is_bch ? locate_by_roots(roots, length, syndrome) : locate(fast, syndrome);
            results[i] = apply_flips(cells, flips, &keys[i], data);
        }
    }
}

INLINE void remove_direct_masks(const rms_lookup *lookup, size_t count, const uint64_t *keys,
                                size_t limbs, uint64_t *data) {
    const uint32_t *direct = lookup->direct;
    const uint64_t *data_masks = lookup->data_masks;
    for (size_t i = 0; i < count; i++, data += limbs) {
        add_limbs(data, data_masks + direct[keys[i]] * limbs, limbs);
    }
}

/* For a label of up to 64 cells, each value of which names a mask. */
KERNEL void correct_full_label(const rmstuck_code *code, size_t count, const uint64_t *words,
                               uint64_t *data, rmstuck_result *results) {
    const rms_fast *fast = code->fast;
    uint64_t keys[BLOCK];
    if (fast->correct == RMS_BCH_CORRECTS) {
        correct_keys(fast, true, count, words, keys, data, results);
    } else {
        correct_keys(fast, false, count, words, keys, data, results);
    }
    if (code->masks.kind == RMSTUCK_LINEAR) {
        for (size_t i = 0; i < count; i++, data += fast->data_limbs) {
            const rms_syndrome label = {{keys[i], 0}};
            add_images(fast->basis.unmask, 1, &label, fast->data_limbs, 0, data);
        }
    } else if (fast->data_limbs == 8) { /* a cache line */
        remove_direct_masks(&fast->lookup, count, keys, 8, data);
    } else {
        remove_direct_masks(&fast->lookup, count, keys, fast->data_limbs, data);
    }
}

/* The bits of a linear code's label. Tables find the first 64. */
INLINE rms_syndrome read_label(const rmstuck_code *code, const uint64_t *word) {
    rms_syndrome label = {{rms_lookup_key(&code->fast->lookup, word), 0}};
    for (uint32_t i = 64; i < code->label.size; i++) {
        rms_put(label.bits, i, rmstuck_bit(word, code->label.cells[i]));
    }
    return label;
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

/* Whether a codeword is near enough; if so, `flips` are the cells that differ. */
INLINE bool find_flips(const rmstuck_code *code, const uint64_t *word, uint64_t *flips) {
    const rms_fast *fast = code->fast;
    rms_clear(flips, fast->length);
    if (fast->correct > RMS_MAX_LOCATED) {
        return is_codeword(code, word) || rms_outer_locate(&code->outer, word, flips);
    }
    rms_syndrome syndrome;
    find_syndromes(fast, 1, word, &syndrome);
    if (is_zero(syndrome)) {
        return true;
    }
    const located found = locate(fast, syndrome);
    for (uint32_t i = 0; i < found.count; i++) {
        rmstuck_flip(flips, found.cell[i]);
    }
    return found.count > 0;
}

/* The slow way, for more than three flips or a linear label of more than 64 cells. */
KERNEL rmstuck_result correct_one(const rmstuck_code *code, const uint64_t *word, uint64_t *data) {
    const rms_fast *fast = code->fast;
    uint64_t bits[RMSTUCK_MAX_LIMBS];
    if (!find_flips(code, word, bits)) {
        return UNCORRECTABLE;
    }
    const uint32_t flips = rms_weight(bits, fast->length);
    rms_xor(bits, word, fast->length);
    if (flips > 0) {
        gather(fast, 1, bits, data);
    }
    if (!unmask_codeword(code, bits, data)) {
        gather(fast, 1, word, data);
        return UNCORRECTABLE;
    }
    return decoded_with(flips);
}

KERNEL void correct_singly(const rmstuck_code *code, size_t count, const uint64_t *words,
                           uint64_t *data, rmstuck_result *results) {
    for (size_t i = 0; i < count; i++) {
        results[i] =
            correct_one(code, words + i * code->fast->limbs, data + i * code->fast->data_limbs);
    }
}

#endif
