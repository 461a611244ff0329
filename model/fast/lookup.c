#include "fast/lookup.h"

#include "fast/byte_map.h"
#include "fast/memory.h"
#include "labels/check.h"

enum { MAX_DIRECT_LABEL = 16 };

/* Where in memory a word keeps this cell, on a processor of either byte order. */
static uint16_t byte_of(uint32_t cell) {
    const union {
        uint64_t limb;
        uint8_t bytes[8];
    } order = {UINT64_C(0x0706050403020100)};
    return (uint16_t)(cell / 64 * 8 + order.bytes[cell / 8 % 8]);
}

bool rms_keys_build(rms_fast *fast, const rmstuck_label *label) {
    rms_lookup *lookup = &fast->lookup;
    uint32_t input_bit[RMSTUCK_MAX_LABEL];
    uint32_t bytes = 0;
    for (uint32_t i = 0; i < label->size; i++) {
        if (i == 0 || label->cells[i] / 8 != label->cells[i - 1] / 8) {
            lookup->byte[bytes++] = byte_of(label->cells[i]);
        }
        input_bit[i] = 8 * (bytes - 1) + label->cells[i] % 8;
    }
    /* The kernel takes four bytes a turn; those added here map to zero. */
    if (!rms_byte_map_init(fast, &lookup->keys, (rms_max(bytes, 1) + 3) / 4 * 32, 1)) {
        return false;
    }
    uint64_t state = 0;
    for (uint32_t i = 0; i < label->size; i++) {
        const uint64_t key = i < 64 ? (uint64_t)1 << i : rmstuck_random(&state);
        fast->cells[label->cells[i]].key = key;
        *rms_byte_map_column(&lookup->keys, input_bit[i]) = key;
    }
    rms_byte_map_complete(&lookup->keys);
    return true;
}

static size_t first_slot(const rms_lookup *lookup, uint64_t key) {
    return (size_t)(key * UINT64_C(0x9e3779b97f4a7c15) >> (64 - lookup->slot_bits));
}

static size_t next_slot(const rms_lookup *lookup, size_t slot) {
    return (slot + 1) & (((size_t)1 << lookup->slot_bits) - 1);
}

static bool build_direct(rms_fast *fast, const rmstuck_code *code) {
    rms_lookup *lookup = &fast->lookup;
    lookup->direct = rms_fast_allocate(fast, 1U << code->label.size, sizeof *lookup->direct);
    if (lookup->direct == NULL) {
        return false;
    }
    for (uint32_t key = 0; key < 1U << code->label.size; key++) {
        lookup->direct[key] = RMS_NO_MASK;
    }
    for (uint32_t mask = 0; mask < code->masks.count; mask++) {
        lookup->direct[rms_lookup_key(lookup, rms_mask(&code->masks, mask))] = mask;
    }
    return true;
}

static bool build_slots(rms_fast *fast, const rms_masks *masks) {
    rms_lookup *lookup = &fast->lookup;
    lookup->slot_bits = rms_log2_up(masks->count) + 2;
    lookup->slots = rms_fast_allocate(fast, 1U << lookup->slot_bits, sizeof *lookup->slots);
    if (lookup->slots == NULL) {
        return false;
    }
    for (uint32_t mask = 0; mask < masks->count; mask++) {
        const uint64_t key = rms_lookup_key(lookup, rms_mask(masks, mask));
        size_t slot = first_slot(lookup, key);
        while (lookup->slots[slot].taken) {
            slot = next_slot(lookup, slot);
        }
        lookup->slots[slot] = (rms_slot){key, mask, true};
    }
    return true;
}

bool rms_lookup_build(rms_fast *fast, const rmstuck_code *code) {
    const rms_masks *masks = &code->masks;
    rms_lookup *lookup = &fast->lookup;
    lookup->data_masks =
        rms_fast_allocate(fast, (size_t)masks->count * fast->data_limbs, sizeof(uint64_t));
    if (lookup->data_masks == NULL || !rms_keys_build(fast, &code->label)) {
        return false;
    }
    fast->kernels->gather(fast, masks->count, masks->bits, lookup->data_masks);
    return code->label.size <= MAX_DIRECT_LABEL ? build_direct(fast, code)
                                                : build_slots(fast, masks);
}

uint32_t rms_lookup_search(const rmstuck_code *code, uint64_t key, const uint64_t *word) {
    const rms_lookup *lookup = &code->fast->lookup;
    for (size_t at = first_slot(lookup, key); lookup->slots[at].taken; at = next_slot(lookup, at)) {
        const rms_slot *slot = &lookup->slots[at];
        if (slot->key == key &&
            (code->label.size <= 64 ||
             rms_label_agrees(&code->label, rms_mask(&code->masks, slot->mask), word))) {
            return slot->mask;
        }
    }
    return RMS_NO_MASK;
}
