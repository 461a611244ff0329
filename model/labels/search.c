/*
 * Weighted local search for a shorter label.
 *
 * A label must hit the difference of every two masks. There are too many pairs to list, so the
 * search keeps only the differences that a candidate has missed so far, each with a weight. A step
 * drops the cell that alone hits the least weight, adds the cell that hits the most missed weight,
 * and makes what is still missed heavier. A candidate that misses nothing is tried on all masks.
 */
#include "labels/search.h"

#include "bits.h"
#include "labels/check.h"
#include "message.h"

#include <stdlib.h>

enum { MOST_DIFFERENCES = 1 << 16, NEW_PER_TRIAL = 256, STEPS_PER_REPORT = 1024 };

typedef struct difference {
    uint32_t a, b; /* the two masks */
    uint32_t weight;
    uint16_t hits;
    uint16_t hit_by; /* the XOR of the cells that hit it: the cell itself if there is one */
} difference;

typedef struct search {
    const rms_masks *masks;
    rms_matcher *matcher;
    rmstuck_label label;
    uint64_t random;
    uint32_t known;
    difference differences[MOST_DIFFERENCES];
    uint32_t missed_count;
    uint32_t missed[MOST_DIFFERENCES];
    uint64_t loss[RMSTUCK_MAX_LENGTH]; /* the weight that a label cell alone hits */
    uint64_t gain[RMSTUCK_MAX_LENGTH];
    uint64_t hit[]; /* a row for each cell, a bit for each difference */
} search;

static uint64_t *hit_row(search *s, uint32_t cell) {
    return s->hit + cell * RMSTUCK_LIMBS(MOST_DIFFERENCES);
}

static uint64_t limb_of(const search *s, const difference *d, size_t limb) {
    return rms_mask(s->masks, d->a)[limb] ^ rms_mask(s->masks, d->b)[limb];
}

/* Lists the cells of the difference, and returns their number. */
static uint32_t list_cells(const search *s, const difference *d, uint16_t *cells) {
    uint32_t count = 0;
    for (uint32_t limb = 0; limb < RMSTUCK_LIMBS(s->masks->length); limb++) {
        for (uint64_t rest = limb_of(s, d, limb); rest != 0; rest &= rest - 1) {
            cells[count++] = (uint16_t)(64 * limb + rms_lowest_bit(rest));
        }
    }
    return count;
}

/* Accounts for a cell that enters the label or leaves it. */
static void toggle_cell(search *s, uint32_t cell, bool enters) {
    const uint64_t *row = hit_row(s, cell);
    for (uint32_t limb = 0; limb < RMSTUCK_LIMBS(s->known); limb++) {
        for (uint64_t rest = row[limb]; rest != 0; rest &= rest - 1) {
            const uint32_t index = 64 * limb + rms_lowest_bit(rest);
            difference *d = &s->differences[index];
            if (d->hits == 1) {
                s->loss[d->hit_by] -= d->weight;
            }
            d->hits = (uint16_t)(enters ? d->hits + 1 : d->hits - 1);
            d->hit_by ^= (uint16_t)cell;
            if (d->hits == 1) {
                s->loss[d->hit_by] += d->weight;
            } else if (d->hits == 0) {
                s->missed[s->missed_count++] = index;
            }
        }
    }
}

/* Drops the least useful cell other than `keep`, and returns it. */
static uint32_t drop_cell(search *s, uint32_t keep) {
    uint32_t *cells = s->label.cells;
    uint32_t worst = 0;
    for (uint32_t i = 1; i < s->label.size; i++) {
        if (cells[i] != keep && s->loss[cells[i]] < s->loss[cells[worst]]) {
            worst = i;
        }
    }
    const uint32_t cell = cells[worst];
    /* The cells stay in order of age, so a tie drops the oldest. */
    memmove(cells + worst, cells + worst + 1, (--s->label.size - worst) * sizeof *cells);
    toggle_cell(s, cell, false);
    return cell;
}

/* For each cell of `target`, the missed weight that it hits. */
static void weigh_cells(search *s, const difference *target) {
    for (uint32_t limb = 0; limb < RMSTUCK_LIMBS(s->masks->length); limb++) {
        const uint64_t wanted = limb_of(s, target, limb);
        uint64_t *gain = s->gain + 64 * limb;
        memset(gain, 0, 64 * sizeof *gain);
        for (uint32_t i = 0; wanted != 0 && i < s->missed_count; i++) {
            const difference *d = &s->differences[s->missed[i]];
            for (uint64_t rest = wanted & limb_of(s, d, limb); rest != 0; rest &= rest - 1) {
                gain[rms_lowest_bit(rest)] += d->weight;
            }
        }
    }
}

/* The cell of a random missed difference, other than `avoid`, that hits the most missed weight. */
static uint32_t pick_cell(search *s, uint32_t avoid) {
    const uint32_t target = s->missed[rmstuck_random(&s->random) % s->missed_count];
    weigh_cells(s, &s->differences[target]);
    s->gain[avoid] = 0;
    uint16_t cells[RMSTUCK_MAX_LENGTH];
    const uint32_t count = list_cells(s, &s->differences[target], cells);
    const uint32_t start = (uint32_t)((rmstuck_random(&s->random) >> 1) % rms_max(count, 1));
    uint32_t best = avoid;
    for (uint32_t k = 0; k < count; k++) {
        const uint32_t cell = cells[start + k < count ? start + k : start + k - count];
        best = s->gain[cell] > s->gain[best] ? cell : best;
    }
    return best;
}

static uint32_t add_cell(search *s, uint32_t avoid) {
    const uint32_t cell = pick_cell(s, avoid);
    s->label.cells[s->label.size++] = cell;
    toggle_cell(s, cell, true);
    uint32_t still = 0;
    for (uint32_t i = 0; i < s->missed_count; i++) {
        if (s->differences[s->missed[i]].hits == 0) {
            s->differences[s->missed[i]].weight++;
            s->missed[still++] = s->missed[i];
        }
    }
    s->missed_count = still;
    return cell;
}

static bool is_missed_already(const search *s, const difference *d) {
    for (uint32_t i = 0; i < s->missed_count; i++) {
        const difference *other = &s->differences[s->missed[i]];
        uint64_t unlike = 0;
        for (size_t limb = 0; unlike == 0 && limb < RMSTUCK_LIMBS(s->masks->length); limb++) {
            unlike = limb_of(s, d, limb) ^ limb_of(s, other, limb);
        }
        if (unlike == 0) {
            return true;
        }
    }
    return false;
}

/* Tries the candidate on all masks, and learns the differences that it misses. */
static bool is_label(search *s) {
    if (rms_matcher_run(s->matcher, &s->label, NEW_PER_TRIAL) == 0) {
        return true;
    }
    if (s->known + NEW_PER_TRIAL > MOST_DIFFERENCES) {
        s->known = 0;
        memset(s->loss, 0, sizeof s->loss);
        rms_clear(s->hit, s->masks->length * MOST_DIFFERENCES);
    }
    for (uint32_t index = 0; index < s->matcher->seen; index++) {
        const difference d = {.a = s->matcher->twin[index], .b = index, .weight = 1};
        if (d.a != d.b && !is_missed_already(s, &d)) {
            uint16_t cells[RMSTUCK_MAX_LENGTH];
            for (uint32_t k = list_cells(s, &d, cells); k-- > 0;) {
                rmstuck_flip(hit_row(s, cells[k]), s->known);
            }
            s->differences[s->known] = d;
            s->missed[s->missed_count++] = s->known++;
        }
    }
    return false;
}

static void run(search *s, const rms_search_plan *plan, rmstuck_label *best) {
    const uint32_t shortest = rms_max(rms_max(rms_log2_up(s->masks->count), plan->short_enough), 2);
    const uint32_t first_size = best->size;
    uint32_t added = RMSTUCK_AUTO;
    for (uint64_t step = 0; step < plan->steps && best->size > shortest; step++) {
        if (plan->progress != NULL && step % STEPS_PER_REPORT == 0 &&
            !plan->progress(plan->context, best, step)) {
            break;
        }
        const bool solved = s->missed_count == 0 && is_label(s);
        if (solved) {
            *best = s->label;
            rms_label_sort(best);
        }
        const uint32_t dropped = drop_cell(s, added);
        if (!solved) {
            added = add_cell(s, dropped);
        }
    }
    if (best->size < first_size) {
        rms_label_prune(s->matcher, best);
    }
}

rmstuck_error rms_label_improve(rms_matcher *matcher, const rms_search_plan *plan,
                                rmstuck_label *label, rmstuck_message *message) {
    const size_t hit_limbs = matcher->masks->length * RMSTUCK_LIMBS(MOST_DIFFERENCES);
    search *s = calloc(1, sizeof *s + hit_limbs * sizeof *s->hit);
    if (s == NULL) {
        return RMS_NO_MEMORY(message);
    }
    s->masks = matcher->masks;
    s->matcher = matcher;
    s->label = *label;
    s->random = plan->seed;
    run(s, plan, label);
    free(s);
    return RMSTUCK_SUCCESS;
}
