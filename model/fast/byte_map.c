#include "fast/byte_map.h"

#include "fast/memory.h"

bool rms_byte_map_init(rms_fast *fast, rms_byte_map *map, uint32_t input_bits, uint32_t limbs) {
    map->bytes = (input_bits + 7) / 8;
    map->limbs = limbs;
    map->images = rms_fast_allocate(fast, (size_t)map->bytes * 256 * limbs, sizeof *map->images);
    return map->images != NULL;
}

uint64_t *rms_byte_map_column(const rms_byte_map *map, uint32_t bit) {
    return rms_byte_map_image(map, bit / 8, 1U << bit % 8);
}

void rms_byte_map_complete(const rms_byte_map *map) {
    for (uint32_t byte = 0; byte < map->bytes; byte++) {
        for (uint32_t value = 3; value < 256; value++) {
            const uint32_t rest = value & (value - 1);
            const uint64_t *high = rms_byte_map_image(map, byte, rest);
            const uint64_t *low = rms_byte_map_image(map, byte, value ^ rest);
            uint64_t *image = rms_byte_map_image(map, byte, value);
            for (uint32_t limb = 0; limb < map->limbs; limb++) {
                image[limb] = high[limb] ^ low[limb];
            }
        }
    }
}
