#include "hw/mem_spoil.h"

#include "bits.h"
#include "field.h"

enum { SPARE_ROWS = 8, LAST_WAY = 7, CLOCKS_A_WAY = 2 };

/* spare_cells.v, for one column. */
static void pick_spare_cell(const rmstuck_info *info, const uint64_t *sound, uint32_t column,
                            uint64_t *cells) {
    const uint32_t columns = info->correct + 1;
    /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): t + 1 does not wrap */
    const uint32_t whole_rows = info->length / columns;
    const uint32_t rows = rms_min(whole_rows, SPARE_ROWS);
    for (uint32_t row = 0; row < rows; row++) {
        const uint32_t cell = row * whole_rows / rows * columns + column;
        if (rmstuck_bit(sound, cell)) {
            rmstuck_flip(cells, cell);
            return;
        }
    }
}

static uint32_t make_columns_odd(const rmstuck_info *info, const uint64_t *wrong,
                                 const uint64_t *sound, uint64_t *invert) {
    rms_clear(invert, info->length);
    for (uint32_t column = 0; column <= info->correct; column++) {
        bool odd = false;
        for (uint32_t cell = column; cell < info->length; cell += info->correct + 1) {
            odd ^= rmstuck_bit(wrong, cell);
        }
        if (!odd) {
            pick_spare_cell(info, sound, column, invert);
        }
    }
    return 1;
}

/* Whether the cells in just one of the sets are odd in number, and do not pass for one flip. */
static bool is_odd_and_far(const rmstuck_info *info, const uint64_t *some, const uint64_t *others) {
    bool odd = false;
    uint32_t s1 = 0;
    uint32_t s3 = 0;
    for (uint32_t cell = 0; cell < info->length; cell++) {
        if (rmstuck_bit(some, cell) != rmstuck_bit(others, cell)) {
            odd = !odd;
            s1 ^= cell;
            s3 ^= rms_field_gold(cell, 1, info->m);
        }
    }
    return odd && s3 != rms_field_gold(s1, 1, info->m);
}

static uint32_t try_three_cells(const rmstuck_info *info, const uint64_t *wrong,
                                const uint64_t *sound, uint64_t *invert) {
    for (uint32_t way = 0;; way++) {
        rms_clear(invert, info->length);
        for (uint32_t columns = way; columns != 0; columns &= columns - 1) {
            pick_spare_cell(info, sound, rms_lowest_bit(columns), invert);
        }
        if (way == LAST_WAY || is_odd_and_far(info, wrong, invert)) {
            return CLOCKS_A_WAY * (way + 1);
        }
    }
}

uint32_t rms_spoil(const rmstuck_code *code, const uint64_t *wrong, const uint64_t *sound,
                   uint64_t *invert) {
    return code->outer.kind == RMS_OUTER_BCH ? try_three_cells(&code->info, wrong, sound, invert)
                                             : make_columns_odd(&code->info, wrong, sound, invert);
}
