/*
 * Plans the way between data bits and data cells, in shifts and masks on whole vectors.
 *
 * First each limb is squeezed: its data cells close up on the lowest one. A cell that must drop by
 * d takes step k if d has bit k, lowest k first, and no two cells ever meet. Then the squeezed
 * limbs are joined end to end. PEXT and PDEP would do both, but some processors run them in
 * microcode.
 */
#include "fast/moves.h"

#include "fast/memory.h"

static void plan_drop(rms_squeeze *squeeze, uint32_t lane, uint32_t position, uint32_t drop) {
    squeeze->cells[lane] |= (uint64_t)1 << position;
    for (uint32_t step = 0; drop >> step != 0; step++) {
        if ((drop >> step) & 1U) {
            position -= 1U << step;
            squeeze->landing[step][lane] |= (uint64_t)1 << position;
            squeeze->steps = rms_max(squeeze->steps, step + 1);
        }
    }
}

static rms_join *find_join(rms_joins *joins, int32_t from, uint32_t to) {
    bool first = true;
    for (uint32_t i = joins->count; i-- > 0 && joins->join[i].to == to;) {
        if (joins->join[i].from == from) {
            return &joins->join[i];
        }
        first = false;
    }
    joins->join[joins->count] = (rms_join){.from = from, .to = to, .first = first};
    return &joins->join[joins->count++];
}

/* Targets must ascend from call to call. */
static void plan_join(rms_joins *joins, uint32_t lanes, uint32_t source, uint32_t target) {
    const uint32_t lane = target / 64 % lanes;
    const bool up = source % 64 < target % 64;
    rms_join *join =
        find_join(joins, (int32_t)(source / 64) - (int32_t)(lane + up), target / 64 - lane);
    if (up) {
        join->up[lane] = target % 64 - source % 64;
        join->keep_up[lane] |= (uint64_t)1 << target % 64;
    } else {
        join->down[lane] = source % 64 - target % 64;
        join->keep_down[lane] |= (uint64_t)1 << target % 64;
    }
}

bool rms_moves_build(rms_fast *fast, const rmstuck_info *info) {
    const uint32_t lanes = fast->kernels->lanes;
    rms_moves *moves = &fast->moves;
    /* A join is new only where a limb of the word or of the data begins. */
    const size_t most_joins = fast->limbs + fast->data_limbs;
    moves->squeeze = rms_fast_allocate(fast, fast->limbs / lanes + 1, sizeof(rms_squeeze));
    moves->gather.join = rms_fast_allocate(fast, most_joins, sizeof(rms_join));
    moves->scatter.join = rms_fast_allocate(fast, most_joins, sizeof(rms_join));
    if (moves->squeeze == NULL || moves->gather.join == NULL || moves->scatter.join == NULL) {
        return false;
    }
    uint32_t squeezed = 0;
    for (uint32_t bit = 0; bit < info->data_bits; bit++) {
        const uint32_t cell = info->data[bit];
        const uint32_t limb = cell / 64;
        squeezed = bit > 0 && info->data[bit - 1] / 64 == limb ? squeezed + 1 : cell;
        plan_drop(&moves->squeeze[limb / lanes], limb % lanes, cell % 64, cell - squeezed);
        plan_join(&moves->gather, lanes, squeezed, bit);
        plan_join(&moves->scatter, lanes, bit, squeezed);
        fast->cells[cell].is_data = true;
        fast->cells[cell].data_limb = bit / 64;
        fast->cells[cell].data_shift = (uint8_t)(bit % 64);
    }
    return true;
}
