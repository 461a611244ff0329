/* The paper's greedy search: keep adding the cell that separates the most pairs of masks. */
#include "labels/greedy.h"

#include "bits.h"
#include "labels/check.h"
#include "message.h"

#include <stdlib.h>

/* Mask bits read for one cell of the label. Past it, only a sample of the cells is tried. */
enum { WORK_PER_CELL = 1 << 20, LEAST_CANDIDATES = 16 };

typedef struct greedy {
    rms_matcher *matcher;
    uint64_t random;
    uint32_t candidates;
    uint32_t cell[RMSTUCK_MAX_LENGTH];
    uint64_t separated[RMSTUCK_MAX_LENGTH];
    uint32_t next[]; /* links the masks that share a label, from the first; 0 ends a list */
} greedy;

static void draw_candidates(greedy *search, uint32_t confused) {
    const uint32_t length = search->matcher->masks->length;
    search->candidates = rms_min(length, rms_max(LEAST_CANDIDATES, WORK_PER_CELL / confused));
    for (uint32_t i = 0; i < search->candidates; i++) {
        search->cell[i] =
            search->candidates == length ? i : (uint32_t)(rmstuck_random(&search->random) % length);
        search->separated[i] = 0;
    }
}

static void score_class(greedy *search, uint32_t first) {
    uint32_t ones[RMSTUCK_MAX_LENGTH];
    memset(ones, 0, search->candidates * sizeof *ones);
    uint64_t size = 0;
    uint32_t index = first;
    do {
        const uint64_t *mask = rms_mask(search->matcher->masks, index);
        for (uint32_t i = 0; i < search->candidates; i++) {
            ones[i] += rmstuck_bit(mask, search->cell[i]);
        }
        size++;
        index = search->next[index];
    } while (index != 0);
    for (uint32_t i = 0; i < search->candidates; i++) {
        search->separated[i] += ones[i] * (size - ones[i]);
    }
}

static uint32_t best_cell(greedy *search, uint32_t confused) {
    const uint32_t count = search->matcher->masks->count;
    const uint32_t *twin = search->matcher->twin;
    for (uint32_t index = 0; index < count; index++) {
        search->next[index] = twin[index] == index ? 0 : search->next[twin[index]];
        search->next[twin[index]] = twin[index] == index ? 0 : index;
    }
    draw_candidates(search, confused);
    for (uint32_t index = 0; index < count; index++) {
        if (twin[index] == index && search->next[index] != 0) {
            score_class(search, index);
        }
    }
    uint32_t best = 0;
    for (uint32_t i = 1; i < search->candidates; i++) {
        best = search->separated[i] > search->separated[best] ? i : best;
    }
    return search->cell[best];
}

static rmstuck_error grow(greedy *search, rmstuck_label *label, rmstuck_message *message) {
    for (;;) {
        const uint32_t confused = rms_matcher_run(search->matcher, label, UINT32_MAX);
        if (confused == 0) {
            rms_label_prune(search->matcher, label);
            return RMSTUCK_SUCCESS;
        }
        if (label->size == RMSTUCK_MAX_LABEL) {
            return RMS_FAIL(message, RMSTUCK_ERROR_LIMIT,
                            "found no label within the limit of %u cells", RMSTUCK_MAX_LABEL);
        }
        label->cells[label->size++] = best_cell(search, confused);
    }
}

rmstuck_error rms_label_greedy(rms_matcher *matcher, uint64_t seed, rmstuck_label *label,
                               rmstuck_message *message) {
    greedy *search = calloc(1, sizeof *search + matcher->masks->count * sizeof *search->next);
    if (search == NULL) {
        return RMS_NO_MEMORY(message);
    }
    search->matcher = matcher;
    search->random = seed;
    const rmstuck_error error = grow(search, label, message);
    free(search);
    return error;
}
