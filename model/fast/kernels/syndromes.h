/*
 * Syndromes of degree 2 at most.
 *
 * A check is a product of digits of the limb's index and of digits inside the limb. Whole limbs are
 * summed first, once for each product of the former. Tables then finish the few sums that are left.
 */
#ifndef RMSTUCK_KERNELS_SYNDROMES_H
#define RMSTUCK_KERNELS_SYNDROMES_H

#include "fast/kernels/vector.h"

/* The checks beside the parity: address digits alone, or with their products, or with x^3. */
typedef enum check_set { DIGITS, PRODUCTS, CUBES } check_set;

INLINE uint64_t limb_syndrome(const rms_checks *checks, uint64_t limb) {
    uint32_t syndrome = 0;
    UNROLLED for (size_t byte = 0; byte < 8; byte++) {
        syndrome ^= checks->in_limb[byte][byte_at(limb, byte)];
    }
    return syndrome;
}

/* The parity and the six linear checks of a limb, which is all that survives a fold. */
INLINE uint64_t limb_address(const rms_checks *checks, uint64_t limb) {
    const uint32_t high = (uint32_t)(limb >> 32);
    const uint32_t half = (uint32_t)limb ^ high;
    uint32_t low = 0;
    UNROLLED for (size_t byte = 0; byte < 4; byte++) {
        low ^= checks->in_limb[byte][byte_at(half, byte)];
    }
    return (low & 0x3fU) | (uint32_t)rms_parity(high) << 6;
}

/* Afterwards sums[x] is the sum of the limbs whose index contains x. Unused sums cost nothing. */
INLINE void fold_limbs(uint64_t *sums, uint32_t limbs, uint32_t digits) {
    UNROLLED for (uint32_t digit = 0; digit < digits; digit++) {
        UNROLLED for (uint32_t x = 0; x < limbs; x++) {
            if ((x >> digit) & 1U) {
                sums[x ^ 1U << digit] ^= sums[x];
            }
        }
    }
}

INLINE rms_syndrome finish_syndrome(const rms_checks *checks, const uint64_t *sums, uint32_t limbs,
                                    uint32_t digits, bool products) {
    rms_syndrome syndrome = {{limb_syndrome(checks, sums[0]), 0}};
    UNROLLED for (uint32_t high = 0; high < digits; high++) {
        const uint32_t digit = RMS_LIMB_DIGITS + high;
        if (!products) {
            syndrome.bits[0] |= (uint64_t)rms_parity(sums[1U << high]) << (1 + digit);
            continue;
        }
        const uint64_t address = limb_address(checks, sums[1U << high]);
        syndrome.bits[0] |=
            (address & 1U) << (1 + digit) | address >> 1 << rms_pair_position(0, digit, digits);
        UNROLLED for (uint32_t low = 0; low < high; low++) {
            const uint32_t both = 1U << high | 1U << low;
            const uint32_t at = rms_pair_position(RMS_LIMB_DIGITS + low, digit, digits);
            syndrome.bits[at / 64] |= (uint64_t)(both < limbs && rms_parity(sums[both])) << at % 64;
        }
    }
    syndrome.bits[0] &= checks->used;
    return syndrome;
}

/*
 * The BCH code. What a digit of the limb's index adds to a cell's checks is affine in the cell's
 * place in the limb, and what two such digits add together is a constant. This takes all but the
 * former, and keeps the sums that they need.
 */
INLINE rms_syndrome start_cubes(const rms_checks *checks, const uint64_t *sums, uint32_t limbs,
                                uint32_t digits, uint64_t *digit_sums) {
    size_t odd_pairs = 0;
    UNROLLED for (uint32_t high = 0; high < digits; high++) {
        digit_sums[high] = sums[1U << high];
        UNROLLED for (uint32_t low = 0; low < high; low++) {
            const uint32_t both = 1U << high | 1U << low;
            odd_pairs |= (size_t)(both < limbs && rms_parity(sums[both]))
                         << (high * (high - 1) / 2 + low);
        }
    }
    const uint32_t of_pairs = checks->with_pairs[0][odd_pairs % 256] ^
                              (digits > 4 ? checks->with_pairs[1][odd_pairs / 256] : 0);
    return (rms_syndrome){{limb_syndrome(checks, sums[0]) ^ of_pairs, 0}};
}

/* Folding leaves a limb's parity in bit 0, and linear check k in bit 2^k; see rms_packed_check. */
INLINE vector packed_checks(vector limbs) {
    static const uint64_t low_halves[RMS_LIMB_DIGITS] = {0x5555555555555555, 0x3333333333333333,
                                                         0x0f0f0f0f0f0f0f0f, 0x00ff00ff00ff00ff,
                                                         0x0000ffff0000ffff, 0x00000000ffffffff};
    UNROLLED for (uint32_t digit = 0; digit < RMS_LIMB_DIGITS; digit++) {
        limbs ^= limbs >> (1U << digit) & low_halves[digit];
    }
    limbs &= 0x100010117;
    return limbs | limbs >> (16 - rms_packed_check(4)) | limbs >> (32 - rms_packed_check(5));
}

/* `digit_sums` has room for a vector more than it holds. */
INLINE void finish_cubes(const rms_checks *checks, uint32_t digits, size_t count,
                         uint64_t *digit_sums, rms_syndrome *syndromes) {
    store(digit_sums + count * digits, (vector){0});
    for (size_t at = 0; at < count * digits; at += LANES) {
        store(digit_sums + at, packed_checks(load(digit_sums + at)));
    }
    for (size_t i = 0; i < count; i++, digit_sums += digits) {
        uint32_t added = 0;
        UNROLLED for (uint32_t high = 0; high < digits; high++) {
            added ^= checks->with_digit[high][(uint16_t)digit_sums[high]];
        }
        syndromes[i].bits[0] ^= added;
    }
}

/* For a block of words of more than `fewer` limbs and at most `most`, which have `digits` digits of
 * index. */
INLINE void sized_syndromes(const rms_fast *fast, uint32_t fewer, uint32_t most, uint32_t digits,
                            check_set set, size_t count, const uint64_t *words,
                            rms_syndrome *syndromes) {
    const uint32_t last = fewer + 1 == most ? fewer : fast->limbs - 1;
    const uint64_t inside = rms_last_limb(fast->length);
    uint64_t digit_sums[BLOCK * RMS_LIMB_DIGITS + LANES];
    for (size_t i = 0; i < count; i++, words += last + 1) {
        uint64_t sums[RMSTUCK_MAX_LIMBS];
        const uint64_t tail = words[last] & inside;
        UNROLLED for (uint32_t x = 0; x < most; x++) {
            sums[x] = x < fewer || x < last ? words[x] : tail & all_if(x == last);
        }
        fold_limbs(sums, most, digits);
        syndromes[i] = set == CUBES
                           ? start_cubes(&fast->checks, sums, most, digits, digit_sums + i * digits)
                           : finish_syndrome(&fast->checks, sums, most, digits, set == PRODUCTS);
    }
    if (set == CUBES) {
        finish_cubes(&fast->checks, digits, count, digit_sums, syndromes);
    }
}

INLINE void any_syndromes(const rms_fast *fast, check_set set, size_t count, const uint64_t *words,
                          rms_syndrome *syndromes) {
    const uint32_t limbs = fast->limbs;
    if (limbs <= 2) {
        sized_syndromes(fast, 0, 2, 1, set, count, words, syndromes);
    } else if (limbs <= 4) {
        sized_syndromes(fast, 2, 4, 2, set, count, words, syndromes);
    } else if (limbs <= 8) {
        sized_syndromes(fast, 4, 8, 3, set, count, words, syndromes);
    } else if (limbs == 9) { /* a cache line and its redundancy */
        sized_syndromes(fast, 8, 9, 4, set, count, words, syndromes);
    } else if (limbs <= 16) {
        sized_syndromes(fast, 9, 16, 4, set, count, words, syndromes);
    } else if (limbs <= 32) {
        sized_syndromes(fast, 16, 32, 5, set, count, words, syndromes);
    } else {
        sized_syndromes(fast, 32, 64, 6, set, count, words, syndromes);
    }
}

/* The vector at limb `at` of a syndrome's image. Its bytes below `first` are zero. */
INLINE vector map_syndrome(const rms_byte_map *map, rms_syndrome syndrome, size_t first,
                           size_t at) {
    const size_t limbs = map->limbs;
    const uint64_t *images = map->images + first * 256 * limbs + at;
    vector image = {0};
    UNROLLED for (size_t byte = first; byte < 10; byte++, images += 256 * limbs) {
        if (byte == map->bytes) {
            break;
        }
        image ^= load(images + byte_at(syndrome.bits[byte / 8], byte % 8) * limbs);
    }
    return image;
}

/* Adds each syndrome's image to the `span` limbs from `to`. */
INLINE void add_images(rms_byte_map map, size_t count, const rms_syndrome *syndromes, size_t span,
                       size_t limbs, uint64_t *to) {
    for (size_t i = 0; i < count; i++, to += limbs) {
        const rms_syndrome syndrome = syndromes[i];
        _Pragma("GCC unroll 2") for (size_t at = 0; at < span; at += LANES) {
            const vector image = map_syndrome(&map, syndrome, 0, at);
            store_within(to + at, span - at, load_within(to + at, span - at) ^ image);
        }
    }
}

KERNEL void find_syndromes(const rms_fast *fast, size_t count, const uint64_t *words,
                           rms_syndrome *syndromes) {
    if (fast->correct == RMS_BCH_CORRECTS) {
        any_syndromes(fast, CUBES, count, words, syndromes);
    } else if (fast->correct > 1) {
        any_syndromes(fast, PRODUCTS, count, words, syndromes);
    } else {
        any_syndromes(fast, DIGITS, count, words, syndromes);
    }
}

INLINE bool is_zero(rms_syndrome syndrome) {
    return (syndrome.bits[0] | syndrome.bits[1]) == 0;
}

#endif
