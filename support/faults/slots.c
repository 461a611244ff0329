#include "faults/slots.h"

packed_slots slots_pack(const rmstuck_slots *slots, uint32_t count, uint32_t m) {
    packed_slots packed = {.enable = slots->enable};
    for (uint32_t j = 0; j < count; j++) {
        packed.values |= (uint64_t)slots->slot[j].value << j;
        for (uint32_t i = 0; i < m; i++) {
            const uint32_t at = j * m + i;
            packed.cells[at / 64] |= (uint64_t)((slots->slot[j].cell >> i) & 1U) << at % 64;
        }
    }
    return packed;
}
