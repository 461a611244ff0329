#include "cube.h"

#include "bits.h"

enum { LIMB_VARIABLES = 6 };

/* The cells of one limb that have variable i set. */
static const uint64_t variable_cells[LIMB_VARIABLES] = {
    0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0,
    0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000,
};

void rms_cube_cells(rms_cube cube, uint32_t length, uint64_t *word) {
    uint64_t pattern = UINT64_MAX;
    for (uint32_t i = 0; i < LIMB_VARIABLES; i++) {
        if ((cube.care >> i) & 1U) {
            pattern &= (cube.value >> i) & 1U ? variable_cells[i] : ~variable_cells[i];
        }
    }
    for (uint32_t limb = 0; limb < RMSTUCK_LIMBS(length); limb++) {
        word[limb] = (limb & (cube.care / 64)) == cube.value / 64 ? pattern : 0;
    }
    word[(length - 1) / 64] &= rms_last_limb(length);
}

void rms_fold(uint64_t *word, uint32_t m, uint32_t variable) {
    const uint32_t distance = 1U << variable;
    for (uint32_t limb = 0; limb < RMSTUCK_LIMBS(1U << m); limb++) {
        if (variable < LIMB_VARIABLES) {
            word[limb] ^= (word[limb] & variable_cells[variable]) >> distance;
        } else if ((limb & (distance / 64)) == 0) {
            word[limb] ^= word[limb + distance / 64];
        }
    }
}
