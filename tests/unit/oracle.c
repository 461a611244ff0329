#include "oracle.h"

#include "support.h"

#include <stdlib.h>
#include <string.h>

/* qsort() passes no context. */
static size_t compared_bytes;

static int compare_words(const void *a, const void *b) {
    return memcmp(a, b, compared_bytes);
}

static word_set new_set(uint32_t length, size_t room) {
    const word_set set = {length, 0, calloc(room * RMSTUCK_LIMBS(length) + 1, sizeof(uint64_t))};
    REQUIRE(set.bits != NULL, "out of memory");
    return set;
}

static word_set without_duplicates(word_set set) {
    compared_bytes = RMSTUCK_LIMBS(set.length) * sizeof *set.bits;
    qsort(set.bits, set.count, compared_bytes, compare_words);
    size_t kept = 0;
    for (size_t i = 0; i < set.count; i++) {
        if (kept == 0 || compare_words(set_word(&set, kept - 1), set_word(&set, i)) != 0) {
            memmove(set_word(&set, kept++), set_word(&set, i), compared_bytes);
        }
    }
    set.count = kept;
    return set;
}

bool set_holds(const word_set *set, const uint64_t *word) {
    compared_bytes = RMSTUCK_LIMBS(set->length) * sizeof *set->bits;
    return bsearch(word, set->bits, set->count, compared_bytes, compare_words) != NULL;
}

static void place(uint64_t *to, uint32_t offset, const uint64_t *from, uint32_t cells) {
    for (uint32_t x = 0; x < cells; x++) {
        to[(offset + x) / 64] |= (uint64_t)rmstuck_bit(from, x) << ((offset + x) % 64);
    }
}

static void append_halves(word_set *set, const uint64_t *left, const uint64_t *right) {
    uint64_t *word = set_word(set, set->count++);
    place(word, 0, left, set->length / 2);
    place(word, set->length / 2, right, set->length / 2);
}

/* The two base cases: the constants for s = 1, and all tuples once s > 2^(m-1). */
static word_set base_case(uint32_t stuck, uint32_t m) {
    const uint32_t length = 1U << m;
    word_set set = new_set(length, stuck == 1 ? 2 : (size_t)1 << length);
    if (stuck == 1) {
        for (uint32_t x = 0; x < length; x++) {
            rmstuck_flip(set_word(&set, 1), x);
        }
        set.count = 2;
    }
    for (; stuck > 1 && set.count < (size_t)1 << length; set.count++) {
        set.bits[set.count] = set.count;
    }
    return without_duplicates(set);
}

word_set oracle_equation2(uint32_t stuck, uint32_t m) {
    if (stuck == 1 || 2 * stuck > 1U << m) {
        return base_case(stuck, m);
    }
    word_set half[RMSTUCK_MAX_M + 1] = {{0}};
    for (uint32_t i = 1; i <= stuck; i++) {
        half[i] = oracle_equation2(i, m - 1);
    }
    size_t room = half[stuck].count;
    for (uint32_t i = 1; i < stuck; i++) {
        room += half[i].count * half[stuck - i].count;
    }
    word_set set = new_set(1U << m, room);
    for (size_t a = 0; a < half[stuck].count; a++) {
        append_halves(&set, set_word(&half[stuck], a), set_word(&half[stuck], a));
    }
    for (uint32_t i = 1; i < stuck; i++) {
        for (size_t a = 0; a < half[i].count; a++) {
            for (size_t b = 0; b < half[stuck - i].count; b++) {
                append_halves(&set, set_word(&half[i], a), set_word(&half[stuck - i], b));
            }
        }
    }
    for (uint32_t i = 1; i <= stuck; i++) {
        free(half[i].bits);
    }
    return without_duplicates(set);
}

word_set set_of_masks(const rmstuck_code *code) {
    const rmstuck_info *info = rmstuck_get_info(code);
    word_set set = new_set(info->length, info->masks);
    for (uint32_t index = 0; index < info->masks; index++) {
        REQUIRE(rmstuck_get_mask(code, index, set_word(&set, set.count++)) == RMSTUCK_SUCCESS,
                "no mask %u", index);
    }
    return without_duplicates(set);
}

word_set set_cut(const word_set *set, uint32_t length) {
    word_set cut = new_set(length, set->count);
    for (; cut.count < set->count; cut.count++) {
        place(set_word(&cut, cut.count), 0, set_word(set, cut.count), length);
    }
    return without_duplicates(cut);
}

uint64_t read_cells(const uint64_t *word, const uint32_t *cells, uint32_t size) {
    uint64_t bits = 0;
    for (uint32_t i = 0; i < size; i++) {
        bits |= (uint64_t)rmstuck_bit(word, cells[i]) << i;
    }
    return bits;
}

bool oracle_is_label(const word_set *set, const uint32_t *cells, uint32_t size) {
    const uint32_t low = size < 64 ? size : 64;
    word_set readings = new_set(128, set->count);
    for (; readings.count < set->count; readings.count++) {
        const uint64_t *word = set_word(set, readings.count);
        set_word(&readings, readings.count)[0] = read_cells(word, cells, low);
        set_word(&readings, readings.count)[1] = read_cells(word, cells + low, size - low);
    }
    readings = without_duplicates(readings);
    free(readings.bits);
    return readings.count == set->count;
}

bool oracle_is_codeword(uint32_t m, uint32_t order, uint32_t length, const uint64_t *word) {
    for (uint32_t monomial = 0; monomial < 1U << m; monomial++) {
        bool sum = false;
        if ((uint32_t)__builtin_popcount(monomial) + order < m) {
            for (uint32_t x = monomial; x < length; x = (x + 1) | monomial) {
                sum ^= rmstuck_bit(word, x);
            }
        }
        if (sum) {
            return false;
        }
    }
    return true;
}

uint32_t oracle_power(uint32_t x, uint32_t power, uint32_t m) {
    static const uint32_t moduli[] = {0x3,  0x7,   0xb,   0x13,  0x25,  0x43,
                                      0x83, 0x11b, 0x203, 0x409, 0x805, 0x1009};
    uint32_t result = 1;
    while (power-- > 0) {
        uint32_t product = 0;
        for (uint32_t i = 0; i < m; i++) {
            product ^= ((x >> i) & 1U) * (result << i);
        }
        for (uint32_t i = m; i-- > 0;) {
            product ^= ((product >> (m + i)) & 1U) * (moduli[m - 1] << i);
        }
        result = product;
    }
    return result;
}

bool oracle_is_bch_codeword(uint32_t m, uint32_t length, const uint64_t *word) {
    uint32_t sums[3] = {0};
    for (uint32_t x = 0; x < length; x++) {
        if (rmstuck_bit(word, x)) {
            sums[0] ^= 1;
            sums[1] ^= x;
            sums[2] ^= oracle_power(x, 3, m);
        }
    }
    return (sums[0] | sums[1] | sums[2]) == 0;
}

void first_subset(uint32_t *cells, uint32_t size) {
    for (uint32_t i = 0; i < size; i++) {
        cells[i] = i;
    }
}

bool next_subset(uint32_t *cells, uint32_t size, uint32_t length) {
    for (uint32_t i = 0; i < size; i++) {
        if (cells[i] + 1 < (i + 1 < size ? cells[i + 1] : length)) {
            cells[i]++;
            first_subset(cells, i);
            return true;
        }
    }
    return false;
}
