#include "fast/narrow.h"

#include "fast/byte_map.h"
#include "reference.h"

bool rms_is_narrow(const rmstuck_info *info) {
    return info->length <= 128 && info->data_bits <= 64 && info->correct <= RMS_MAX_LOCATED &&
           info->label_size <= 64 - RMS_NARROW_KEY_AT;
}

bool rms_narrow_build(rms_fast *fast, const rmstuck_code *code) {
    rms_narrow *narrow = &fast->narrow;
    /* The kernels take all of the first limb; its unused bits map to zero. */
    if (!rms_byte_map_init(fast, &narrow->encode, 64, 2) ||
        !rms_byte_map_init(fast, &narrow->decode, rms_max(fast->length, 64), 2)) {
        return false;
    }
    for (uint32_t bit = 0; bit < code->info.data_bits; bit++) {
        const uint64_t data = (uint64_t)1 << bit;
        rms_reference_codeword(code, &data, rms_byte_map_column(&narrow->encode, bit));
    }
    for (uint32_t i = 0; i < fast->length; i++) {
        const rms_cell *cell = &fast->cells[i];
        uint64_t *image = rms_byte_map_column(&narrow->decode, i);
        image[0] = rms_cell_data(cell);
        image[1] = fast->checks.of_cell[i].bits[0] | cell->key << RMS_NARROW_KEY_AT;
    }
    rms_byte_map_complete(&narrow->encode);
    rms_byte_map_complete(&narrow->decode);
    return true;
}
