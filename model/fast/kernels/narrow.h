/* Narrow codes: one table look-up for each byte does all the linear work. */
#ifndef RMSTUCK_KERNELS_NARROW_H
#define RMSTUCK_KERNELS_NARROW_H

#include "fast/kernels/choice.h"
#include "fast/kernels/locate.h"

INLINE limb_pair map_bytes(const uint64_t *images, uint64_t limb, size_t bytes) {
    const limb_pair *pairs = (const limb_pair *)images;
    limb_pair image = {0};
    UNROLLED for (size_t byte = 0; byte < 8; byte++) {
        if (byte == bytes) {
            break;
        }
        image ^= (pairs + 256 * byte)[byte_at(limb, byte)];
    }
    return image;
}

KERNEL void encode_narrow(const rmstuck_code *code, size_t count, const uint64_t *data,
                          const rmstuck_stuck *stuck, size_t stuck_per_word, uint64_t *words,
                          uint32_t *unmasked) {
    const uint64_t *images = code->fast->narrow.encode.images;
    const size_t limbs = code->fast->limbs;
    for (size_t i = 0; i < count; i++) {
        const limb_pair codeword = map_bytes(images, data[i], 8);
        if (limbs == 1) {
            words[i] = codeword[0];
        } else {
            memcpy(words + 2 * i, &codeword, sizeof codeword);
        }
    }
    mask_words(code, 0, count, stuck, stuck_per_word, words, unmasked);
}

INLINE rmstuck_result correct_narrow(const rmstuck_code *code, limb_pair image, uint64_t *data) {
    const rms_fast *fast = code->fast;
    const rms_syndrome syndrome = {{image[1] % ((uint64_t)1 << RMS_NARROW_KEY_AT), 0}};
    uint64_t key = image[1] >> RMS_NARROW_KEY_AT;
    uint64_t corrected = *data = image[0];
    uint32_t count = 0;
    if (!is_zero(syndrome)) {
        const located flips = locate(fast, syndrome);
        count = flips.count;
        if (count == 0) {
            return UNCORRECTABLE;
        }
        UNROLLED for (uint32_t i = 0; i < RMS_MAX_LOCATED; i++) {
            if (i < count) {
                key ^= fast->cells[flips.cell[i]].key;
                corrected ^= rms_cell_data(&fast->cells[flips.cell[i]]);
            }
        }
    }
    if (code->masks.kind == RMSTUCK_LINEAR) {
        *data = corrected ^ map_syndrome(&fast->basis.unmask, (rms_syndrome){{key, 0}}, 0, 0)[0];
        return decoded_with(count);
    }
    const uint32_t mask = find_mask(code, key, NULL);
    if (mask == RMS_NO_MASK) {
        return UNCORRECTABLE;
    }
    *data = corrected ^ fast->lookup.data_masks[mask];
    return decoded_with(count);
}

KERNEL void decode_narrow(const rmstuck_code *code, size_t count, const uint64_t *words,
                          uint64_t *data, rmstuck_result *results) {
    const rms_byte_map map = code->fast->narrow.decode;
    for (size_t i = 0; i < count; i++) {
        limb_pair image = map_bytes(map.images, *words++, 8);
        if (map.bytes > 8) {
            image ^= map_bytes(map.images + 8 * 256 * 2, *words++, map.bytes - 8);
        }
        results[i] = correct_narrow(code, image, &data[i]);
    }
}

#endif
