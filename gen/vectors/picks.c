#include "vectors/picks.h"

#include "allocate.h"
#include "cli/report.h"
#include "output/format.h"

#include <stdlib.h>
#include <string.h>

/* In patterns tried: enough to exhaust 4 cells of 80. A sample has less to gain. */
enum { EXHAUSTION_BUDGET = 1 << 24, SAMPLE_BUDGET = 1 << 21 };

/* ---- Recursive masks: a half with no stuck cell repeats the other half ---- */

/* Adds the fewest cells that give this block of the mask. False if that takes more than s. */
static bool cover_block(const rmstuck_info *info, const uint64_t *mask, uint32_t first,
                        uint32_t size, pick *cells) {
    if (size == 1) {
        if (cells->count == info->stuck) {
            return false;
        }
        cells->cells[cells->count++] = first;
        return true;
    }
    const uint32_t half = size / 2;
    bool repeats = true;
    for (uint32_t x = first + half; repeats && x < first + size && x < info->length; x++) {
        repeats = rmstuck_bit(mask, x) == rmstuck_bit(mask, x - half);
    }
    return cover_block(info, mask, first, half, cells) &&
           (repeats || cover_block(info, mask, first + half, half, cells));
}

static void find_recursive(const stimulus *source, pick *of_mask) {
    for (uint32_t index = 0; index < source->info->masks; index++) {
        uint64_t mask[RMSTUCK_MAX_LIMBS];
        (void)rmstuck_get_mask(source->code, index, mask);
        if (!cover_block(source->info, mask, 0, 1U << source->info->m, &of_mask[index])) {
            of_mask[index].count = 0;
        }
    }
}

/* ---- Compact masks: the first that fits wins, and mask 2y + 1 complements mask 2y ---- */

typedef struct search {
    const rmstuck_info *info;
    size_t limbs;
    uint64_t *columns; /* row x: cell x of each mask 2y */
    pick trial;
    pick *of_mask;
} search;

/* For each pattern on the trial's cells, up to its complement, notes the first mask that has it. */
static void try_cells(search *s) {
    const uint32_t candidates = s->info->masks / 2;
    const uint64_t all = candidates < 64 ? ((uint64_t)1 << candidates) - 1 : UINT64_MAX;
    const uint64_t *base = s->columns + s->trial.cells[0] * s->limbs;
    for (uint32_t pattern = 0; pattern < 1U << s->trial.count; pattern += 2) {
        uint64_t fits = 0;
        size_t limb = 0;
        for (; fits == 0 && limb < s->limbs; limb++) {
            fits = all;
            for (uint32_t i = 1; i < s->trial.count; i++) {
                fits &= base[limb] ^ s->columns[s->trial.cells[i] * s->limbs + limb] ^
                        ((uint64_t)((pattern >> i) & 1U) - 1);
            }
        }
        if (fits != 0) {
            pick *pair = &s->of_mask[2 * (64 * (limb - 1) + (size_t)__builtin_ctzll(fits))];
            if (pair->count == 0) {
                pair[0] = pair[1] = s->trial;
            }
        }
    }
}

static void try_subsets(search *s, uint32_t chosen, uint32_t from) {
    if (chosen == s->trial.count) {
        try_cells(s);
        return;
    }
    for (uint32_t cell = from; cell < s->info->length; cell++) {
        s->trial.cells[chosen] = cell;
        try_subsets(s, chosen + 1, cell + 1);
    }
}

static bool can_exhaust(uint32_t length, uint32_t slots) {
    uint64_t patterns = (1U << slots) / 2;
    for (uint32_t i = 0; i < slots && patterns <= EXHAUSTION_BUDGET; i++) {
        patterns = patterns * (length - i) / (i + 1);
    }
    return patterns <= EXHAUSTION_BUDGET;
}

static bool search_compact(stimulus *source, uint32_t slots, pick *of_mask) {
    const rmstuck_info *info = source->info;
    search s = {info, RMSTUCK_LIMBS(info->masks / 2), NULL, {.count = slots}, of_mask};
    s.columns = allocate(info->length * s.limbs, sizeof *s.columns);
    for (uint32_t y = 0; y < info->masks / 2; y++) {
        uint64_t mask[RMSTUCK_MAX_LIMBS];
        (void)rmstuck_get_mask(source->code, 2 * y, mask);
        for (uint32_t x = 0; x < info->length; x++) {
            s.columns[x * s.limbs + y / 64] |= (uint64_t)rmstuck_bit(mask, x) << y % 64;
        }
    }
    const bool exhaustive = can_exhaust(info->length, slots);
    if (exhaustive) {
        try_subsets(&s, 0, 0);
    }
    /* Label cells steer the search to late masks, which spread cells hardly ever reach. */
    for (uint32_t i = 0; !exhaustive && i < 2U * SAMPLE_BUDGET >> slots; i++) {
        stimulus_cells(source, (stimulus_place)(i % STIMULUS_PLACES), slots, s.trial.cells);
        try_cells(&s);
    }
    free(s.columns);
    return exhaustive;
}

/* ---- Linear masks: label cell j, if it alone is stuck and wants a 1, gets basis mask j ---- */

static void find_linear(const rmstuck_info *info, pick *of_mask) {
    for (uint32_t j = 0; j < info->label_size; j++) {
        of_mask[1 + j] = (pick){1, {info->label[j]}};
    }
}

picks picks_find(stimulus *source, uint32_t slots) {
    const rmstuck_info *info = source->info;
    const uint32_t masks = stimulus_count_masks(info);
    picks result = {allocate(masks, sizeof(pick)), 0, true};
    if (has_recursive_masks(info)) {
        find_recursive(source, result.of_mask);
    } else if (info->family == RMSTUCK_LINEAR) {
        find_linear(info, result.of_mask);
    } else if (slots < info->label_size) {
        result.complete = search_compact(source, slots, result.of_mask);
    } else {
        for (uint32_t index = 0; index < info->masks; index++) {
            result.of_mask[index].count = info->label_size;
            memcpy(result.of_mask[index].cells, info->label, info->label_size * sizeof(uint32_t));
        }
    }
    /* With no stuck cell the encoder picks mask 0. */
    for (uint32_t index = 0; index < masks; index++) {
        result.found += index == 0 || result.of_mask[index].count > 0;
    }
    result.complete = result.complete || result.found == masks;
    return result;
}
