#include "hw/locator.h"

#include "hw/locator_bch.h"

enum {
    AT_SYNDROME = 1U << RMS_CUT_SYNDROME,
    AT_MATRIX = 1U << RMS_CUT_MATRIX,
    AT_PLACES = 1U << RMS_CUT_PLACES
};

/* rtl/outer/locate0 and locate1 */
static rms_locator up_to_one_flip(const rmstuck_info *info) {
    const uint32_t m = info->m;
    return (rms_locator){
        .degrees = m - info->order,
        .places_bits = info->correct * m + 1,
        .quick_registers = AT_SYNDROME,
        .logic = {[RMS_CUT_SYNDROME] = info->parity_size > 0 ? 2 * m : 0,
                  [RMS_CUT_LABEL] = info->correct == 1 && info->stuck > 0 ? m + 3 : 0},
    };
}

/* rtl/outer/locate2, for the BCH code. */
static rms_locator two_flips(const rmstuck_info *info) {
    const uint32_t m = info->m;
    return (rms_locator){
        .degrees = 3,
        .places_bits = 2 * m + 2,
        .quick_registers = AT_SYNDROME | AT_MATRIX | AT_PLACES,
        .logic = {[RMS_CUT_SYNDROME] = 3 * m,
                  [RMS_CUT_MATRIX] = 3 * m + 2,
                  [RMS_CUT_PLACES] = m + 10,
                  [RMS_CUT_LABEL] = m + 6},
        .emit_tables = rms_bch_tables,
    };
}

/* rtl/outer/locate3 */
static rms_locator three_flips(const rmstuck_info *info) {
    const uint32_t m = info->m;
    return (rms_locator){
        .degrees = 3,
        .places_bits = 3 * m + 1,
        .quick_registers = AT_SYNDROME | AT_PLACES,
        .logic = {[RMS_CUT_SYNDROME] = 5 * m / 2,
                  [RMS_CUT_MATRIX] = m / 2 + 3,
                  [RMS_CUT_PLACES] = 2 * m - 2,
                  [RMS_CUT_LABEL] = m + 10},
    };
}

/* rtl/outer/reed, which takes a clock for each coefficient of the code. */
static rms_locator majority_logic(const rmstuck_info *info) {
    const uint32_t degrees = info->m - info->order;
    uint32_t coefficients = 0;
    for (uint32_t monomial = 0; monomial < 1U << info->m; monomial++) {
        coefficients += rms_popcount(monomial) <= info->order;
    }
    return (rms_locator){
        .degrees = degrees,
        .places_bits = info->length,
        .wait = coefficients,
        .quick_registers = AT_SYNDROME,
        .logic = {[RMS_CUT_MATRIX] = 10 * info->m, [RMS_CUT_LABEL] = 2},
    };
}

rms_locator rms_locator_of(const rmstuck_code *code) {
    switch (code->info.correct) {
    case 0:
    case 1:
        return up_to_one_flip(&code->info);
    case 2:
        return two_flips(&code->info);
    case 3:
        return three_flips(&code->info);
    default:
        return majority_logic(&code->info);
    }
}
