#include "fast/basis.h"

#include "fast/byte_map.h"
#include "fast/lookup.h"
#include "fast/memory.h"

static bool build_equations(rms_fast *fast, const rms_masks *masks) {
    fast->basis.equation = rms_fast_allocate(fast, masks->length, sizeof *fast->basis.equation);
    for (uint32_t x = 0; fast->basis.equation != NULL && x < masks->length; x++) {
        fast->basis.equation[x] = masks->linear->column[x].bits[0] << 1;
    }
    return fast->basis.equation != NULL;
}

bool rms_basis_build(rms_fast *fast, const rmstuck_code *code) {
    const rms_masks *masks = &code->masks;
    rms_basis *basis = &fast->basis;
    rmstuck_label first_limb = code->label;
    first_limb.size = rms_min(first_limb.size, 64);
    if (!rms_byte_map_init(fast, &basis->mask, code->label.size,
                           rms_whole_vectors(fast, fast->limbs)) ||
        !rms_byte_map_init(fast, &basis->unmask, code->label.size,
                           rms_whole_vectors(fast, fast->data_limbs)) ||
        !rms_keys_build(fast, &first_limb) || !build_equations(fast, masks)) {
        return false;
    }
    for (uint32_t j = 0; j < code->label.size; j++) {
        uint64_t mask[RMSTUCK_MAX_LIMBS] = {0};
        rmstuck_flip(mask, code->label.cells[j]);
        rms_linear_mask(masks, rms_linear_key(masks, mask), mask);
        fast->kernels->gather(fast, 1, mask, rms_byte_map_column(&basis->unmask, j));
        rms_copy(rms_byte_map_column(&basis->mask, j), rms_linear_basis(masks, j), masks->length);
    }
    rms_byte_map_complete(&basis->mask);
    rms_byte_map_complete(&basis->unmask);
    return true;
}
