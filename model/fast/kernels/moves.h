/*
 * Between data bits and data cells, as moves.c plans it. The loops over words are innermost, so
 * that each step's masks stay in registers.
 */
#ifndef RMSTUCK_KERNELS_MOVES_H
#define RMSTUCK_KERNELS_MOVES_H

#include "fast/kernels/vector.h"

/* A join reads up to a vector past either end of its source, and discards those lanes. */
typedef struct padded_block {
    uint64_t limbs[LANES + BLOCK * RMSTUCK_MAX_LIMBS + LANES];
} padded_block;

INLINE size_t block_size(size_t left) {
    return left < BLOCK ? left : BLOCK;
}

INLINE void join_vector(const rms_join *join, bool first, size_t room, size_t count,
                        const uint64_t *from, size_t from_limbs, uint64_t *to, size_t to_limbs) {
    const vector down = load(join->down);
    const vector up = load(join->up);
    const vector keep_down = load(join->keep_down);
    const vector keep_up = load(join->keep_up);
    for (size_t i = 0; i < count; i++, from += from_limbs, to += to_limbs) {
        vector bits = (load(from) >> down & keep_down) | (load(from + 1) << up & keep_up);
        if (!first) {
            bits |= load_within(to, room);
        }
        store_within(to, room, bits);
    }
}

INLINE void join_limbs(const rms_joins *joins, size_t count, const uint64_t *source,
                       size_t source_limbs, uint64_t *target, size_t target_limbs) {
    for (const rms_join *join = joins->join; join < joins->join + joins->count; join++) {
        const size_t room = target_limbs - join->to;
        const uint64_t *from = source + join->from;
        uint64_t *to = target + join->to;
        if (room < LANES) {
            join_vector(join, join->first, room, count, from, source_limbs, to, target_limbs);
        } else if (join->first) {
            join_vector(join, true, LANES, count, from, source_limbs, to, target_limbs);
        } else {
            join_vector(join, false, LANES, count, from, source_limbs, to, target_limbs);
        }
    }
}

INLINE vector blend(vector kept, vector moved, vector where) {
    return kept ^ ((kept ^ moved) & where);
}

/* Squeezes one vector of each word, or spreads it again. */
INLINE void shift_cells(const rms_squeeze *plan, uint32_t steps, bool spread, size_t count,
                        const uint64_t *from, uint64_t *to, size_t limbs, size_t room) {
    const vector cells = load(plan->cells);
    vector where[RMS_LIMB_DIGITS];
    UNROLLED for (uint32_t step = 0; step < steps; step++) {
        where[step] = load(plan->landing[step]) << (spread ? 1U << step : 0);
    }
    for (size_t i = 0; i < count; i++, from += limbs, to += limbs) {
        vector bits = load_within(from, room);
        UNROLLED for (uint32_t turn = 0; turn < steps; turn++) {
            const uint32_t step = spread ? steps - 1 - turn : turn;
            bits = blend(bits, spread ? bits << (1U << step) : bits >> (1U << step), where[step]);
        }
        store_within(to, room, spread ? bits & cells : bits);
    }
}

INLINE void shift_vector(const rms_squeeze *plan, bool spread, size_t count, const uint64_t *from,
                         uint64_t *to, size_t limbs, size_t room) {
    if (plan->steps <= 2) {
        shift_cells(plan, 2, spread, count, from, to, limbs, room);
    } else if (plan->steps == 3) {
        shift_cells(plan, 3, spread, count, from, to, limbs, room);
    } else if (plan->steps == 4) {
        shift_cells(plan, 4, spread, count, from, to, limbs, room);
    } else {
        shift_cells(plan, RMS_LIMB_DIGITS, spread, count, from, to, limbs, room);
    }
}

INLINE void shift_all_cells(const rms_fast *fast, bool spread, size_t count, const uint64_t *from,
                            uint64_t *to) {
    const size_t limbs = fast->limbs;
    const rms_squeeze *plan = fast->moves.squeeze;
    size_t at = 0;
    for (; at + LANES <= limbs; at += LANES, plan++) {
        shift_vector(plan, spread, count, from + at, to + at, limbs, LANES);
    }
    if (at + 1 == limbs) {
        shift_vector(plan, spread, count, from + at, to + at, limbs, 1);
    } else if (at < limbs) {
        shift_vector(plan, spread, count, from + at, to + at, limbs, limbs - at);
    }
}

/* Reads the data cells of each word. */
KERNEL void gather(const rms_fast *fast, size_t count, const uint64_t *words, uint64_t *data) {
    padded_block block;
    uint64_t *squeezed = block.limbs + LANES;
    for (size_t done = 0; done < count; done += BLOCK) {
        const size_t size = block_size(count - done);
        shift_all_cells(fast, false, size, words + done * fast->limbs, squeezed);
        join_limbs(&fast->moves.gather, size, squeezed, fast->limbs, data + done * fast->data_limbs,
                   fast->data_limbs);
    }
}

/* Writes the data cells of a block of words, and zero in the other cells. */
KERNEL void scatter(const rms_fast *fast, size_t count, const uint64_t *data, uint64_t *words) {
    padded_block block;
    memcpy(block.limbs + LANES, data, count * fast->data_limbs * sizeof *data);
    join_limbs(&fast->moves.scatter, count, block.limbs + LANES, fast->data_limbs, words,
               fast->limbs);
    shift_all_cells(fast, true, count, words, words);
}

#endif
