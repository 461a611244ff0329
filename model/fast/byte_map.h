/* Linear maps as byte tables. */
#ifndef RMSTUCK_FAST_BYTE_MAP_H
#define RMSTUCK_FAST_BYTE_MAP_H

#include "fast/fast.h"

/* Allocate, write the image of each input bit, then complete. */
bool rms_byte_map_init(rms_fast *fast, rms_byte_map *map, uint32_t input_bits, uint32_t limbs);
uint64_t *rms_byte_map_column(const rms_byte_map *map, uint32_t bit);
void rms_byte_map_complete(const rms_byte_map *map);

#endif
