#include "fewest.h"

static bool has_label_of(const rmstuck_info *info, const cell_set *mask, const cell_set *word) {
    for (uint32_t j = 0; j < info->label_size; j++) {
        if (rmstuck_bit(mask->bits, info->label[j]) != rmstuck_bit(word->bits, info->label[j])) {
            return false;
        }
    }
    return true;
}

static uint32_t try_every_mask(const rmstuck_code *code, const cell_set *written,
                               const ram_word *word) {
    const rmstuck_info *info = rmstuck_get_info(code);
    cell_set mask = {0};
    uint32_t used = 0;
    while (!has_label_of(info, &mask, written)) {
        /* Only a spoiled word has such a label, and it follows a search that found no fit. */
        if (rmstuck_get_mask(code, ++used, mask.bits) != RMSTUCK_SUCCESS) {
            return UINT32_MAX;
        }
    }
    const cell_set unmasked = cells_differing(written, &mask);
    const cell_set wanted = cells_differing(&unmasked, &word->cells);
    uint32_t fewest = UINT32_MAX;
    for (uint32_t index = 0; index < info->masks && fewest > 0; index++) {
        (void)rmstuck_get_mask(code, index, mask.bits);
        uint32_t wrong = 0;
        for (size_t i = 0; i < RMSTUCK_LIMBS(info->length); i++) {
            wrong += (uint32_t)__builtin_popcountll((mask.bits[i] ^ wanted.bits[i]) &
                                                    word->stuck.bits[i]);
        }
        fewest = wrong < fewest ? wrong : fewest;
    }
    return fewest;
}

/*
 * Keeps a basis of the masks that are 0 at every stuck cell so far. Adding those to the word
 * changes no earlier cell, so the next cell can be put right exactly if one of them is 1 there.
 */
static uint32_t narrow_the_basis(const rmstuck_code *code, const cell_set *written,
                                 const ram_word *word) {
    const rmstuck_info *info = rmstuck_get_info(code);
    cell_set basis[RMSTUCK_MAX_LABEL];
    uint32_t size = info->label_size;
    for (uint32_t j = 0; j < size; j++) {
        basis[j] = (cell_set){0};
        (void)rmstuck_get_basis(code, j, basis[j].bits);
    }
    cell_set wrong = cells_differing(written, &word->cells);
    uint32_t left = 0;
    for (uint32_t cell = 0; cell < info->length; cell++) {
        if (!rmstuck_bit(word->stuck.bits, cell)) {
            continue;
        }
        uint32_t found = 0;
        while (found < size && !rmstuck_bit(basis[found].bits, cell)) {
            found++;
        }
        if (found == size) {
            left += rmstuck_bit(wrong.bits, cell);
            continue;
        }
        const cell_set used = basis[found];
        basis[found] = basis[--size];
        for (uint32_t j = 0; j < size; j++) {
            if (rmstuck_bit(basis[j].bits, cell)) {
                basis[j] = cells_differing(&basis[j], &used);
            }
        }
        if (rmstuck_bit(wrong.bits, cell)) {
            wrong = cells_differing(&wrong, &used);
        }
    }
    return left;
}

uint32_t fewest_wrong(const rmstuck_code *code, const cell_set *written, const ram_word *word) {
    return rmstuck_get_info(code)->family == RMSTUCK_LINEAR ? narrow_the_basis(code, written, word)
                                                            : try_every_mask(code, written, word);
}
