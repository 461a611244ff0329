#include "hw/mem_masks.h"

#include "bits.h"

#include <stdlib.h>

uint32_t rms_index_bits(const rmstuck_info *info) {
    return info->family == RMSTUCK_LINEAR ? info->label_size : rms_max(rms_log2_up(info->masks), 1);
}

static uint32_t reversed(uint32_t number, uint32_t bits) {
    uint32_t result = 0;
    for (uint32_t i = 0; i < bits; i++) {
        result = result << 1 | ((number >> i) & 1U);
    }
    return result;
}

/* Of a mask and its complement, the even index has the one with 0 in the first label cell. */
uint32_t *rms_sweep_order(const rmstuck_code *code) {
    const rmstuck_info *info = &code->info;
    const uint32_t bits = rms_index_bits(info) - 1;
    uint32_t *order = calloc((size_t)1 << bits, sizeof *order);
    for (uint32_t number = 0, entry = 0; order != NULL && number < info->masks; number++) {
        if (info->label_size > 0 && !rmstuck_bit(rms_mask(&code->masks, number), info->label[0])) {
            order[code->masks.kind == RMSTUCK_COMPACT ? entry : reversed(entry, bits)] = number;
            entry++;
        }
    }
    return order;
}

void rms_mask_at(const rmstuck_code *code, const uint32_t *order, uint32_t index, uint64_t *mask) {
    const uint64_t complement = index % 2 == 1 && code->info.stuck > 0 ? UINT64_MAX : 0;
    const uint64_t *entry = rms_mask(&code->masks, order[index / 2]);
    for (size_t i = 0; i < RMSTUCK_LIMBS(code->info.length); i++) {
        mask[i] = entry[i] ^ complement;
    }
    rms_copy(mask, mask, code->info.length);
}
