/* A class is a set of bins, such as one for each cell, and a vector marks the bins that it hits. */
#include "vectors/coverage.h"

#include "allocate.h"

#include <stdlib.h>
#include <string.h>

typedef enum class_id {
    EXTREME_DATA,
    STUCK_AT_0,
    STUCK_AT_1,
    STUCK_LABEL,
    STUCK_PARITY,
    PICKED_MASK,
    STUCK_COUNT,
    EXCESS_COUNT,
    REPEATED_SLOT,
    CONFLICTING_SLOT,
    CUT_SLOT,
    STUCK_BYTE,
    EXTREME_WORD,
    ACCEPTED_LABEL,
    SINGLE_FLIP,
    FLIP_DISTANCE,
    FLIP_COUNT,
    UNNAMED_LABEL,
    CUT_CORRECTION,
    CLASSES
} class_id;

static const struct {
    const char *key;
    const char *text;
    const char *if_empty;  /* why a code may have no such case; NULL: it is then left out */
    const char *of_linear; /* the text for a linear code, if that differs */
} classes[CLASSES] = {
    {"extreme_data", "all-zero and all-one data", "", NULL},
    {"stuck_at_0", "cells stuck at 0", "", NULL},
    {"stuck_at_1", "cells stuck at 1", "", NULL},
    {"stuck_label", "stuck label cells", "the code has no label", NULL},
    {"stuck_parity", "stuck parity cells", "the code has no parity", NULL},
    {"picked_masks", "masks that the encoder can pick", "",
     "basis masks picked, and the zero mask"},
    {"stuck_counts", "0 to s stuck cells", "", NULL},
    {"excess_counts", "more than s stuck cells", "the encoder has only s slots; see --slots", NULL},
    {"repeated_slots", "slots that repeat an earlier one", "the encoder has one slot", NULL},
    {"conflicting_slots", "slots that contradict an earlier one", "the encoder has one slot", NULL},
    {"slots_past_length", "slots that name a cell past the length", "the code is not shortened",
     NULL},
    {"stuck_bytes", "a stuck byte that fits, and one not", NULL, NULL},
    {"extreme_words", "all-zero and all-one words", "", NULL},
    {"accepted_labels", "labels that the decoder accepts", "",
     "labels of the basis masks, and zero"},
    {"single_flips", "single flips", "", NULL},
    {"flip_distances", "XORs of the addresses of two flips", NULL, NULL},
    {"flip_counts", "0 to t+1 flips", "", NULL},
    {"unnamed_labels", "a label that names no mask", "every label names a mask", NULL},
    {"corrections_past_length", "a correction past the length", "no word leads to one", NULL},
};

typedef struct bins {
    uint32_t possible;
    uint32_t covered;
    uint64_t hit[RMSTUCK_LIMBS(RMSTUCK_MAX_MASKS)];
} bins;

typedef struct label_key {
    uint64_t bits[RMSTUCK_LIMBS(RMSTUCK_MAX_LABEL)];
} label_key;

struct coverage {
    const stimulus *source;
    const rmstuck_info *info;
    uint32_t slots;
    bool all_picks_known;
    uint32_t masks;                    /* that get a test of their own */
    label_key *labels;                 /* of the masks, sorted */
    class_id role[RMSTUCK_MAX_LENGTH]; /* STUCK_LABEL, STUCK_PARITY, or neither */
    bins of[CLASSES];
};

static label_key label_of(const rmstuck_info *info, const uint64_t *word) {
    label_key key = {{0}};
    for (uint32_t j = 0; j < info->label_size; j++) {
        key.bits[j / 64] |= (uint64_t)rmstuck_bit(word, info->label[j]) << j % 64;
    }
    return key;
}

static int compare_labels(const void *a, const void *b) {
    return memcmp(a, b, sizeof(label_key));
}

static uint32_t at_most(uint32_t value, uint32_t limit) {
    return value < limit ? value : limit;
}

bool coverage_has_stuck_bytes(const rmstuck_info *info, uint32_t slots) {
    return info->family == RMSTUCK_LINEAR && slots >= 8 && info->length >= 8;
}

static void set_possible(coverage *counts, uint32_t pickable) {
    const rmstuck_info *info = counts->info;
    const uint32_t most = at_most(counts->slots, info->length);
    const uint32_t possible[CLASSES] = {
        [EXTREME_DATA] = 2,
        [STUCK_AT_0] = info->length,
        [STUCK_AT_1] = info->length,
        [STUCK_LABEL] = info->label_size,
        [STUCK_PARITY] = info->parity_size,
        [PICKED_MASK] = pickable,
        [STUCK_COUNT] = info->stuck + 1,
        [EXCESS_COUNT] = most - info->stuck,
        [REPEATED_SLOT] = counts->slots - 1,
        [CONFLICTING_SLOT] = counts->slots - 1,
        [CUT_SLOT] = info->length < 1U << info->m ? counts->slots : 0,
        [STUCK_BYTE] = coverage_has_stuck_bytes(info, counts->slots) ? 2 : 0,
        [EXTREME_WORD] = 2,
        [ACCEPTED_LABEL] = counts->masks,
        [SINGLE_FLIP] = info->length,
        [FLIP_DISTANCE] = info->order == RMSTUCK_BCH ? (1U << info->m) - 1 : 0,
        [FLIP_COUNT] = info->correct + 2,
        [UNNAMED_LABEL] = stimulus_has_unnamed(info),
        [CUT_CORRECTION] = stimulus_has_beyond(info),
    };
    for (size_t id = 0; id < CLASSES; id++) {
        counts->of[id].possible = possible[id];
    }
}

coverage *coverage_create(const stimulus *source, uint32_t slots, const picks *pickable) {
    const rmstuck_info *info = source->info;
    coverage *counts = allocate(1, sizeof *counts);
    counts->source = source;
    counts->info = info;
    counts->slots = slots;
    counts->masks = stimulus_count_masks(info);
    counts->all_picks_known = pickable->complete;
    set_possible(counts, pickable->complete ? pickable->found : counts->masks);
    for (uint32_t j = 0; j < info->label_size; j++) {
        counts->role[info->label[j]] = STUCK_LABEL;
    }
    for (uint32_t j = 0; j < info->parity_size; j++) {
        counts->role[info->parity[j]] = STUCK_PARITY;
    }
    counts->labels = allocate(counts->masks, sizeof *counts->labels);
    for (uint32_t index = 0; index < counts->masks; index++) {
        uint64_t mask[RMSTUCK_MAX_LIMBS];
        stimulus_mask(source, index, mask);
        counts->labels[index] = label_of(info, mask);
    }
    qsort(counts->labels, counts->masks, sizeof *counts->labels, compare_labels);
    return counts;
}

void coverage_destroy(coverage *counts) {
    if (counts != NULL) {
        free(counts->labels);
        free(counts);
    }
}

static void mark(coverage *counts, class_id id, size_t bin) {
    if (!rmstuck_bit(counts->of[id].hit, bin)) {
        rmstuck_flip(counts->of[id].hit, bin);
        counts->of[id].covered++;
    }
}

static bool is_open(const coverage *counts, class_id id) {
    return counts->of[id].covered < counts->of[id].possible;
}

static void mark_label(coverage *counts, class_id id, const uint64_t *word) {
    if (is_open(counts, id)) {
        const label_key key = label_of(counts->info, word);
        const label_key *found =
            bsearch(&key, counts->labels, counts->masks, sizeof key, compare_labels);
        if (found != NULL) {
            mark(counts, id, (size_t)(found - counts->labels));
        }
    }
}

static void mark_extremes(coverage *counts, class_id id, const uint64_t *bits, uint32_t width) {
    for (size_t value = 0; value < 2 && is_open(counts, id); value++) {
        uint64_t extreme[RMSTUCK_MAX_LIMBS];
        stimulus_fill(value == 1, width, extreme);
        if (memcmp(bits, extreme, RMSTUCK_LIMBS(width) * sizeof *bits) == 0) {
            mark(counts, id, value);
        }
    }
}

/* Returns whether the slot is the first to name a cell of the word. */
static bool mark_slot(coverage *counts, const rmstuck_slots *slots, uint32_t i) {
    const rmstuck_stuck stuck = slots->slot[i];
    if (stuck.cell >= counts->info->length) {
        mark(counts, CUT_SLOT, i);
        return false;
    }
    for (uint32_t j = 0; j < i; j++) {
        if ((slots->enable >> j) & 1U && slots->slot[j].cell == stuck.cell) {
            mark(counts, slots->slot[j].value == stuck.value ? REPEATED_SLOT : CONFLICTING_SLOT, i);
            return false;
        }
    }
    mark(counts, stuck.value ? STUCK_AT_1 : STUCK_AT_0, stuck.cell);
    if (counts->role[stuck.cell] == STUCK_LABEL || counts->role[stuck.cell] == STUCK_PARITY) {
        mark(counts, counts->role[stuck.cell], stuck.cell);
    }
    return true;
}

/* Notes a list of the eight cells of one aligned byte, by whether it left a cell wrong. */
static void mark_byte(coverage *counts, const rmstuck_encoder_pins *pins) {
    rmstuck_stuck listed[RMSTUCK_MAX_SLOTS];
    if (rmstuck_list_slots(counts->source->code, &pins->stuck, counts->slots, listed) != 8) {
        return;
    }
    uint32_t cells = 0;
    for (uint32_t i = 0; i < 8; i++) {
        cells |= (uint32_t)(listed[i].cell / 8 == listed[0].cell / 8) << listed[i].cell % 8;
    }
    if (cells == 0xff) {
        mark(counts, STUCK_BYTE, pins->unmasked > 0);
    }
}

void coverage_add_encoder(coverage *counts, const rmstuck_encoder_pins *pins) {
    uint32_t distinct = 0;
    for (uint32_t i = 0; i < counts->slots; i++) {
        distinct += (pins->stuck.enable >> i) & 1U && mark_slot(counts, &pins->stuck, i);
    }
    mark(counts, distinct > counts->info->stuck ? EXCESS_COUNT : STUCK_COUNT, distinct);
    mark_extremes(counts, EXTREME_DATA, pins->data, counts->info->data_bits);
    mark_label(counts, PICKED_MASK, pins->word);
    if (is_open(counts, STUCK_BYTE)) {
        mark_byte(counts, pins);
    }
}

static bool decodes_as(const rmstuck_code *code, const uint64_t *word, rmstuck_status status) {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    return rmstuck_decode(code, word, data).status == status;
}

static void mark_flips(coverage *counts, const uint64_t *word, const uint64_t *stored) {
    uint32_t flips = 0;
    uint32_t addresses = 0; /* XORed */
    for (uint32_t limb = 0; limb < RMSTUCK_LIMBS(counts->info->length); limb++) {
        for (uint64_t rest = word[limb] ^ stored[limb]; rest != 0; rest &= rest - 1) {
            flips++;
            addresses ^= 64 * limb + (uint32_t)__builtin_ctzll(rest);
        }
    }
    if (flips <= counts->info->correct + 1) {
        mark(counts, FLIP_COUNT, flips);
    }
    if (flips == 1) {
        mark(counts, SINGLE_FLIP, addresses);
    }
    if (flips == 2 && is_open(counts, FLIP_DISTANCE)) {
        mark(counts, FLIP_DISTANCE, addresses);
    }
}

static void mark_refusal(coverage *counts, const uint64_t *word) {
    if (!decodes_as(counts->source->outer, word, RMSTUCK_UNCORRECTABLE)) {
        mark(counts, UNNAMED_LABEL, 0);
    } else if (counts->source->unshortened != NULL) {
        uint64_t padded[RMSTUCK_MAX_LIMBS] = {0};
        memcpy(padded, word, RMSTUCK_LIMBS(counts->info->length) * sizeof *word);
        if (decodes_as(counts->source->unshortened, padded, RMSTUCK_CORRECTED)) {
            mark(counts, CUT_CORRECTION, 0);
        }
    }
}

void coverage_add_decoder(coverage *counts, const rmstuck_decoder_pins *pins,
                          const uint64_t *stored) {
    mark_extremes(counts, EXTREME_WORD, pins->word, counts->info->length);
    if (pins->result.status == RMSTUCK_OK) {
        mark_label(counts, ACCEPTED_LABEL, pins->word);
    }
    if (stored != NULL && decodes_as(counts->source->code, stored, RMSTUCK_OK)) {
        mark_flips(counts, pins->word, stored);
    }
    if (pins->result.status == RMSTUCK_UNCORRECTABLE &&
        (is_open(counts, UNNAMED_LABEL) || is_open(counts, CUT_CORRECTION))) {
        mark_refusal(counts, pins->word);
    }
}

static const char *unit_of(size_t id) {
    return id < EXTREME_WORD ? "encoder" : "decoder";
}

static bool is_exact(const coverage *counts, size_t id) {
    return id != PICKED_MASK || counts->all_picks_known;
}

static bool is_reported(const coverage *counts, size_t id) {
    return counts->of[id].possible > 0 || classes[id].if_empty != NULL;
}

static const char *text_of(const coverage *counts, size_t id) {
    const bool differs = counts->info->family == RMSTUCK_LINEAR && classes[id].of_linear != NULL;
    return differs ? classes[id].of_linear : classes[id].text;
}

json_t *coverage_json(const coverage *counts) {
    json_t *list = json_array();
    for (size_t id = 0; id < CLASSES; id++) {
        if (!is_reported(counts, id)) {
            continue;
        }
        (void)json_array_append_new(
            list, json_pack("{s:s, s:s, s:i, s:i, s:b}", "file", unit_of(id), "class",
                            classes[id].key, "covered", (int)counts->of[id].covered, "possible",
                            (int)counts->of[id].possible, "exact", is_exact(counts, id)));
    }
    return list;
}

void coverage_print(const coverage *counts, FILE *out) {
    for (size_t id = 0; id < CLASSES; id++) {
        if (!is_reported(counts, id)) {
            continue;
        }
        const bins *class = &counts->of[id];
        (void)fprintf(out, "%s  %-39s ", unit_of(id), text_of(counts, id));
        if (class->possible == 0) {
            (void)fprintf(out, "cannot occur: %s\n", classes[id].if_empty);
        } else if (is_exact(counts, id)) {
            (void)fprintf(out, "%u of %u\n", class->covered, class->possible);
        } else {
            (void)fprintf(out, "%u of at most %u (too many cases to search them all)\n",
                          class->covered, class->possible);
        }
    }
}
