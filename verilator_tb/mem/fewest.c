#include "mem/fewest.h"

static bool has_label_of(const rmstuck_info *info, const cell_set *mask, const cell_set *word) {
    for (uint32_t j = 0; j < info->label_size; j++) {
        if (rmstuck_bit(mask->bits, info->label[j]) != rmstuck_bit(word->bits, info->label[j])) {
            return false;
        }
    }
    return true;
}

uint32_t fewest_wrong(const rmstuck_code *code, const cell_set *written, const ram_word *word) {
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
