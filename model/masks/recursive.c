/*
 * The paper's mask sets M(s,m), from its equation (2).
 *
 * The sets are nested (Theorem 2), so each mask has a cost: the least s whose set holds it. The
 * union in (2) then says that [a, a] costs what a does, and [a, b] the sum of both costs. Its base
 * case, that M(s,k) holds every word once s > 2^(k-1), caps the cost. Taking each pair of halves
 * once leaves no duplicates.
 */
#include "masks/recursive.h"

#include "bits.h"
#include "message.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct level {
    uint32_t m;
    uint32_t count;
    uint64_t *bits;
    uint8_t *cost;
    uint32_t *next; /* at next_slot(): the first mask from an index on that a budget pays for */
} level;

static uint32_t capped(uint32_t cost, uint32_t m) {
    return rms_min(cost, (1U << (m - 1)) + 1);
}

uint64_t rms_recursive_count(uint32_t stuck, uint32_t m) {
    /* Costs past `stuck` are not followed: the cap brings them back only where there are none. */
    uint64_t of_cost[RMSTUCK_MAX_M + 1] = {[1] = 2};
    for (uint32_t k = 1; k <= m; k++) {
        uint64_t next[RMSTUCK_MAX_M + 1] = {0};
        for (uint32_t a = 1; a <= stuck; a++) {
            next[a] += of_cost[a];
            for (uint32_t b = 1; b <= stuck; b++) {
                if (capped(a + b, k) <= stuck) {
                    next[capped(a + b, k)] += of_cost[a] * (of_cost[b] - (a == b));
                }
            }
        }
        memcpy(of_cost, next, sizeof next);
    }
    uint64_t count = stuck == 0;
    for (uint32_t cost = 1; cost <= stuck; cost++) {
        count += of_cost[cost];
    }
    return count;
}

static void append_pair(level *whole, const level *half, uint32_t left, uint32_t right,
                        uint32_t cost) {
    const uint32_t cells = 1U << half->m;
    const size_t limbs = RMSTUCK_LIMBS(cells);
    uint64_t *mask = whole->bits + whole->count * RMSTUCK_LIMBS(2 * cells);
    if (cells < 64) {
        mask[0] = half->bits[left] | half->bits[right] << cells;
    } else {
        rms_copy(mask, half->bits + left * limbs, cells);
        rms_copy(mask + limbs, half->bits + right * limbs, cells);
    }
    whole->cost[whole->count++] = (uint8_t)cost;
}

static uint32_t *next_slot(const level *set, uint32_t budget, uint32_t index) {
    return set->next + (size_t)budget * (set->count + 1) + index;
}

static void link_by_cost(const level *set, uint32_t stuck) {
    for (uint32_t budget = 0; budget <= stuck; budget++) {
        *next_slot(set, budget, set->count) = set->count;
        for (uint32_t i = set->count; i-- > 0;) {
            *next_slot(set, budget, i) =
                set->cost[i] <= budget ? i : *next_slot(set, budget, i + 1);
        }
    }
}

/* A left half pairs with itself, and with each right half that the rest of the cost pays for. */
static void join_halves(level *whole, const level *half, uint32_t stuck) {
    const bool all_words = capped(stuck + 1, whole->m) <= stuck;
    link_by_cost(half, stuck);
    for (uint32_t left = 0; left < half->count; left++) {
        const uint32_t own = half->cost[left];
        const uint32_t budget = all_words ? stuck : stuck - own;
        for (uint32_t from = 0, right = 0; from < half->count; from = right + 1) {
            right = rms_min(*next_slot(half, budget, from), from <= left ? left : half->count);
            if (right < half->count) {
                append_pair(whole, half, left, right,
                            left == right ? own : capped(own + half->cost[right], whole->m));
            }
        }
    }
}

static bool allocate(level *set, uint32_t stuck, uint32_t m) {
    const size_t room = (size_t)rms_recursive_count(rms_max(stuck, 1), m);
    *set = (level){
        .m = m,
        .bits = calloc(room * RMSTUCK_LIMBS(1U << m), sizeof(uint64_t)),
        .cost = calloc(room, sizeof(uint8_t)),
        .next = calloc((stuck + 1) * (room + 1), sizeof(uint32_t)),
    };
    return set->bits != NULL && set->cost != NULL && set->next != NULL;
}

/* Takes over the level's bits. They ascend, so masks that the cut makes equal are adjacent. */
static void cut_to_length(rms_masks *masks, const level *set) {
    masks->bits = set->bits;
    for (uint32_t i = 0; i < set->count; i++) {
        uint64_t *cut = rms_mask(masks, masks->count);
        rms_copy(cut, set->bits + i * RMSTUCK_LIMBS(1U << set->m), masks->length);
        if (i == 0 || !rms_equal(cut, rms_mask(masks, masks->count - 1), masks->length)) {
            masks->count++;
        }
    }
}

rmstuck_error rms_recursive_build(rms_masks *masks, rmstuck_message *message) {
    const uint64_t count = rms_recursive_count(masks->stuck, masks->m);
    if (count > RMSTUCK_MAX_MASKS) {
        return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT,
                        "M(%u,%u) has %" PRIu64 " masks, and the limit is %u", masks->stuck,
                        masks->m, count, RMSTUCK_MAX_MASKS);
    }

    level set;
    bool allocated = allocate(&set, masks->stuck, 0);
    if (allocated) {
        set.count = masks->stuck > 0 ? 2 : 1;
        set.bits[1] = 1;
        set.cost[0] = set.cost[1] = masks->stuck > 0;
    }
    while (allocated && set.m < masks->m) {
        const level half = set;
        allocated = allocate(&set, masks->stuck, half.m + 1);
        if (allocated) {
            join_halves(&set, &half, masks->stuck);
        }
        free(half.bits);
        free(half.cost);
        free(half.next);
    }
    cut_to_length(masks, &set);
    free(set.cost);
    free(set.next);
    return allocated ? RMSTUCK_SUCCESS : RMS_NO_MEMORY(message);
}

/*
 * The recursion in closed form: each cell copies the nearest of the first s stuck cells, by XOR of
 * addresses. A half without a stuck cell thus repeats the other half.
 */
void rms_recursive_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask) {
    const uint32_t count = rms_min(wants->count, masks->stuck);
    rms_clear(mask, masks->length);
    for (uint32_t x = 0; count > 0 && x < masks->length; x++) {
        uint32_t nearest = 0;
        for (uint32_t i = 1; i < count; i++) {
            if ((x ^ wants->cell[i]) < (x ^ wants->cell[nearest])) {
                nearest = i;
            }
        }
        rms_put(mask, x, wants->bit[nearest]);
    }
}
