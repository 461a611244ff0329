/*
 * A code is a set of masks inside an outer code, at some length. A longer length guarantees nothing
 * more, so the search builds the shortest code of each pair of masks and outer code. Only linear
 * masks gain from more cells, and those are built again at the lengths in question. Of all these
 * candidates, a RAM gets those that fit it and that no other one there makes needless.
 */
#include "explore/shortlist.h"

#include "allocate.h"
#include "output/format.h"

#include <stdlib.h>

/* A stronger code is cheap if it stores at most this fraction more than the shortest. */
enum { CHEAP_DIVISOR = 8 };

/* Outer codes go by the flips that they detect: 0 has no parity, 1 one cell of it, 2 is SECDED. */
enum { DETECT_PARITY = 1, DETECT_BCH = 3 };

/* From three stuck cells on, a compact or linear code matches every recursive one in no more cells.
 */
static const struct {
    rmstuck_family family;
    uint32_t stuck;
} mask_sets[] = {{RMSTUCK_RECURSIVE, 0}, {RMSTUCK_RECURSIVE, 1}, {RMSTUCK_RECURSIVE, 2},
                 {RMSTUCK_COMPACT, 3},   {RMSTUCK_COMPACT, 4},   {RMSTUCK_COMPACT, 5},
                 {RMSTUCK_LINEAR, 1},    {RMSTUCK_LINEAR, 3},    {RMSTUCK_LINEAR, 5},
                 {RMSTUCK_LINEAR, 7}};

typedef struct candidate {
    rmstuck_code *code;
    const rmstuck_info *info;
    bool listed;
} candidate;

typedef struct search {
    const code_need *need;
    candidate *candidates;
    size_t count;
    bool filled[RMSTUCK_MAX_LENGTH + 1]; /* the lengths whose linear codes are candidates */
} search;

/* ---- Building candidates -------------------------------------------------------------------- */

/* NULL if there is no such code. `why` may be NULL, which is much faster. */
static rmstuck_code *build(rmstuck_params params, rmstuck_message *why) {
    rmstuck_code *code = NULL;
    params.path = RMSTUCK_PATH_REFERENCE;
    if (rmstuck_create(&params, &code, why) == RMSTUCK_ERROR_MEMORY) {
        exit_out_of_memory();
    }
    return code;
}

static uint32_t length_of(const rmstuck_code *code) {
    return code != NULL ? rmstuck_get_info(code)->length : UINT32_MAX;
}

static uint32_t next_detect(uint32_t detect) {
    return detect <= DETECT_BCH ? detect + 1 : 2 * detect;
}

static uint32_t first_detect(const code_need *need) {
    uint32_t detect = 0;
    while (need->correct > 0 && detect <= need->correct) {
        detect = next_detect(detect);
    }
    return detect;
}

/* Sets the outer code. One parity cell has no name but its order, and so needs a length. */
static rmstuck_params with_outer(rmstuck_params params, uint32_t detect) {
    if (detect == DETECT_BCH) {
        params.order = RMSTUCK_BCH;
    } else if (detect == DETECT_PARITY) {
        params.m = params.family != RMSTUCK_LINEAR && params.stuck > 1 ? params.stuck : 1;
        while (1U << params.m < params.length) {
            params.m++;
        }
        params.order = params.m - 1;
    } else {
        params.correct = detect > 0 ? detect - 1 : 0;
    }
    return params;
}

static rmstuck_params masks_for(const code_need *need, rmstuck_family family, uint32_t stuck) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.family = family;
    params.stuck = stuck;
    params.data_bits = need->data_bits;
    return params;
}

static bool is_same(const rmstuck_info *a, const rmstuck_info *b) {
    return a->family == b->family && a->length == b->length && a->stuck == b->stuck &&
           a->detect == b->detect && a->label_size == b->label_size;
}

/* Takes the code over, which may be NULL. It is dropped if it misses the need or is known. */
static void add(search *s, rmstuck_code *code, bool listed) {
    if (code == NULL) {
        return;
    }
    const rmstuck_info *info = rmstuck_get_info(code);
    bool wanted = info->stuck >= s->need->stuck && info->correct >= s->need->correct;
    for (size_t i = 0; wanted && i < s->count; i++) {
        wanted = !is_same(s->candidates[i].info, info);
    }
    if (!wanted) {
        rmstuck_destroy(code);
        return;
    }
    s->candidates = reallocate(s->candidates, s->count + 1, sizeof *s->candidates);
    s->candidates[s->count++] = (candidate){code, info, listed};
}

/* The linear code of this length whose spare cells are all label cells. */
static rmstuck_code *build_filled(const code_need *need, uint32_t detect, uint32_t length) {
    rmstuck_params params = masks_for(need, RMSTUCK_LINEAR, RMSTUCK_AUTO);
    params.length = length;
    return build(with_outer(params, detect), NULL);
}

/* A linear code, with any spare cells put to work. Takes the code over. */
static rmstuck_code *without_spare_cells(const code_need *need, rmstuck_code *code) {
    const rmstuck_info *info = code != NULL ? rmstuck_get_info(code) : NULL;
    if (info == NULL || info->family != RMSTUCK_LINEAR || spare_cells(info) == 0) {
        return code;
    }
    rmstuck_code *filled = build_filled(need, info->detect, info->length);
    rmstuck_destroy(filled != NULL ? code : NULL);
    return filled != NULL ? filled : code;
}

/* The shortest code of these masks with each outer code, up to `most` cells. */
static void add_shortest(search *s, rmstuck_params masks, uint32_t most) {
    uint32_t length = 0; /* of the code before */
    for (uint32_t detect = first_detect(s->need); detect <= most; detect = next_detect(detect)) {
        progress_show("trying %s masks for %u stuck cells", family_name(masks.family), masks.stuck);
        rmstuck_code *code =
            detect != DETECT_PARITY ? build(with_outer(masks, detect), NULL) : NULL;
        for (rmstuck_params trial = masks;
             detect == DETECT_PARITY && code == NULL && length <= most; length++) {
            trial.length = length;
            code = build(with_outer(trial, detect), NULL);
        }
        length = length_of(code);
        if (length > most) {
            rmstuck_destroy(code);
            if (detect != DETECT_BCH) {
                return; /* a stronger Reed-Muller code is no shorter */
            }
        } else {
            add(s, without_spare_cells(s->need, code), false);
        }
    }
}

static void add_all_shortest(search *s, uint32_t most) {
    for (size_t i = 0; i < sizeof mask_sets / sizeof *mask_sets; i++) {
        if (mask_sets[i].stuck >= s->need->stuck) {
            add_shortest(s, masks_for(s->need, mask_sets[i].family, mask_sets[i].stuck), most);
        }
    }
}

/* Each linear code's lengths are the multiples of some power of two, so these are the longest. */
static void add_longest_linear(search *s, uint32_t most) {
    for (uint32_t step = 1; step <= most; step *= 2) {
        const uint32_t length = most / step * step;
        if (s->filled[length] || length <= s->need->data_bits) {
            continue;
        }
        s->filled[length] = true;
        /* A code that detects d flips has at least d parity cells. */
        for (uint32_t detect = first_detect(s->need); detect < length - s->need->data_bits;
             detect = next_detect(detect)) {
            rmstuck_code *code = build_filled(s->need, detect, length);
            if (code == NULL && detect != DETECT_BCH) {
                break;
            }
            add(s, code, false);
        }
    }
}

/* ---- Choosing among them -------------------------------------------------------------------- */

/*
 * Whether `a` does all that `b` does. Linear masks need a solver, and so never stand in for the
 * others. They hold more than they guarantee, though never more cells than their label has.
 */
static bool covers(const rmstuck_info *a, const rmstuck_info *b) {
    if (a->stuck < b->stuck || a->detect < b->detect) {
        return false;
    }
    if (a->family == RMSTUCK_LINEAR) {
        return b->family == RMSTUCK_LINEAR && a->label_size >= b->label_size;
    }
    return b->family != RMSTUCK_LINEAR || a->stuck >= b->label_size;
}

/* Negative if `a` comes first: it is shorter, or else stronger, or else leaves more cells spare. */
static int compare(const rmstuck_info *a, const rmstuck_info *b) {
    const uint32_t keys[][2] = {
        {a->length, b->length},         {b->stuck, a->stuck},
        {b->detect, a->detect},         {a->family == RMSTUCK_LINEAR, b->family == RMSTUCK_LINEAR},
        {a->label_size, b->label_size}, {has_recursive_masks(a), has_recursive_masks(b)}};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        if (keys[i][0] != keys[i][1]) {
            return keys[i][0] < keys[i][1] ? -1 : 1;
        }
    }
    return 0;
}

static bool is_best_within(const search *s, const rmstuck_info *info, uint32_t most) {
    for (size_t i = 0; i < s->count; i++) {
        const rmstuck_info *other = s->candidates[i].info;
        if (other->length <= most && covers(other, info) &&
            (!covers(info, other) || compare(other, info) < 0)) {
            return false;
        }
    }
    return info->length <= most;
}

static void list_best_within(search *s, uint32_t most) {
    add_longest_linear(s, most);
    for (size_t i = 0; i < s->count; i++) {
        s->candidates[i].listed |= is_best_within(s, s->candidates[i].info, most);
    }
}

static int by_length(const void *a, const void *b) {
    return compare(((const candidate *)a)->info, ((const candidate *)b)->info);
}

static int by_flips(const void *a, const void *b) {
    const rmstuck_info *first = ((const candidate *)a)->info;
    const rmstuck_info *second = ((const candidate *)b)->info;
    if (first->detect != second->detect) {
        return first->detect < second->detect ? -1 : 1;
    }
    return first->stuck != second->stuck ? (first->stuck > second->stuck ? -1 : 1)
                                         : by_length(a, b);
}

static shortlist finish(search *s, int (*order)(const void *, const void *)) {
    shortlist list = {.codes = allocate(s->count + 1, sizeof(rmstuck_code *))};
    if (s->count > 0) {
        qsort(s->candidates, s->count, sizeof *s->candidates, order);
    }
    for (size_t i = 0; i < s->count; i++) {
        if (s->candidates[i].listed) {
            list.codes[list.count++] = s->candidates[i].code;
        } else {
            rmstuck_destroy(s->candidates[i].code);
        }
    }
    free(s->candidates);
    progress_clear();
    return list;
}

shortlist shortlist_for_ram(const code_need *need, uint32_t length) {
    search s = {.need = need};
    add_all_shortest(&s, length);
    list_best_within(&s, length);
    return finish(&s, by_flips);
}

static void list_presets(search *s) {
    for (uint32_t i = 0; rmstuck_preset_name(i) != NULL; i++) {
        rmstuck_params params;
        (void)rmstuck_preset(rmstuck_preset_name(i), &params, NULL);
        if (params.data_bits == s->need->data_bits) {
            add(s, build(params, NULL), true);
        }
    }
}

/* Two flips take the BCH code, unless the Reed-Muller code for three is as short. */
static void list_shortest_of(search *s, rmstuck_family family) {
    const rmstuck_params masks = masks_for(s->need, family, s->need->stuck);
    const uint32_t detect = first_detect(s->need);
    rmstuck_message why;
    rmstuck_code *code = build(with_outer(masks, detect), &why);
    if (detect == DETECT_BCH) {
        rmstuck_code *stronger = build(with_outer(masks, next_detect(detect)), NULL);
        const bool as_short = length_of(stronger) <= length_of(code);
        rmstuck_destroy(as_short ? code : stronger);
        code = as_short ? stronger : code;
    }
    if (code == NULL) {
        report("no %s code: %s", family_name(family), why.text);
    }
    add(s, without_spare_cells(s->need, code), true);
}

static bool lists_length(const search *s, uint32_t length) {
    for (size_t i = 0; i < s->count; i++) {
        if (s->candidates[i].listed && s->candidates[i].info->length == length) {
            return true;
        }
    }
    return false;
}

shortlist shortlist_for_need(const code_need *need) {
    search s = {.need = need};
    list_presets(&s);
    /* For fewer stuck cells, the other families have the recursive masks or no better ones. */
    if (need->stuck >= 3) {
        list_shortest_of(&s, RMSTUCK_LINEAR);
        list_shortest_of(&s, RMSTUCK_COMPACT);
    }
    list_shortest_of(&s, RMSTUCK_RECURSIVE);
    const size_t named = s.count;
    uint32_t shortest = RMSTUCK_MAX_LENGTH;
    uint32_t longest = 0;
    for (size_t i = 0; i < named; i++) {
        const uint32_t length = s.candidates[i].info->length;
        shortest = length < shortest ? length : shortest;
        longest = length > longest ? length : longest;
    }
    uint32_t cheap = shortest + shortest / CHEAP_DIVISOR;
    cheap = cheap < RMSTUCK_MAX_LENGTH ? cheap : RMSTUCK_MAX_LENGTH;
    add_all_shortest(&s, cheap > longest ? cheap : longest);
    for (size_t i = named; i < s.count; i++) {
        const rmstuck_info *info = s.candidates[i].info;
        s.candidates[i].listed = info->length <= cheap && is_best_within(&s, info, info->length);
    }
    /* Longest first, as the best for one length may be a shorter code. */
    for (uint32_t length = RMSTUCK_MAX_LENGTH; length > 0; length--) {
        if (lists_length(&s, length)) {
            list_best_within(&s, length);
        }
    }
    return finish(&s, by_length);
}

void shortlist_free(shortlist *list) {
    for (size_t i = 0; i < list->count; i++) {
        rmstuck_destroy(list->codes[i]);
    }
    free((void *)list->codes);
}
