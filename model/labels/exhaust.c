/* Proof that a label is a shortest one, by trying every set of one cell fewer. */
#include "labels/exhaust.h"

#include "bits.h"
#include "message.h"

#include <stdlib.h>

/* Sets of cells times masks, and the size of a class table. */
#define MOST_WORK 1e9
enum { MOST_CELLS = 20 };

typedef struct exhaustion {
    const rms_masks *masks;
    rmstuck_label label;
    uint32_t *reading;    /* for each depth and mask, its bits on the cells so far */
    uint32_t *class_size; /* for each reading; zero between uses */
} exhaustion;

/* Adds a cell, and says whether the cells still to come can split every class that is left. */
static bool refine(const exhaustion *e, uint32_t depth, uint32_t cell) {
    const uint32_t count = e->masks->count;
    const uint32_t *before = e->reading + depth * count;
    uint32_t *after = e->reading + (depth + 1) * count;
    const uint32_t room = 1U << (e->label.size - depth - 1);
    bool fits = true;
    uint32_t seen = 0;
    for (; fits && seen < count; seen++) {
        after[seen] = 2 * before[seen] + rmstuck_bit(rms_mask(e->masks, seen), cell);
        fits = ++e->class_size[after[seen]] <= room;
    }
    while (seen-- > 0) {
        e->class_size[after[seen]] = 0;
    }
    return fits;
}

static bool complete(exhaustion *e, uint32_t depth, uint32_t first_cell) {
    if (depth == e->label.size) {
        return true;
    }
    for (uint32_t cell = first_cell; cell + e->label.size - depth <= e->masks->length; cell++) {
        e->label.cells[depth] = cell;
        if (refine(e, depth, cell) && complete(e, depth + 1, cell + 1)) {
            return true;
        }
    }
    return false;
}

static bool is_quick(const rms_masks *masks, uint32_t size) {
    double work = masks->count;
    for (uint32_t i = 0; i < size; i++) {
        work = work * (masks->length - i) / (i + 1);
    }
    return size <= MOST_CELLS && work <= MOST_WORK;
}

rmstuck_error rms_label_exhaust(const rms_masks *masks, rmstuck_label *label,
                                rmstuck_message *message) {
    while (label->size > rms_log2_up(masks->count)) {
        const uint32_t size = label->size - 1;
        if (!is_quick(masks, size)) {
            return RMSTUCK_SUCCESS;
        }
        exhaustion e = {
            .masks = masks,
            .label = {.size = size},
            .reading = calloc((size_t)label->size * masks->count, sizeof(uint32_t)),
            .class_size = calloc((size_t)1 << size, sizeof(uint32_t)),
        };
        const bool ready = e.reading != NULL && e.class_size != NULL;
        const bool found = ready && complete(&e, 0, 0);
        free(e.reading);
        free(e.class_size);
        if (!ready) {
            return RMS_NO_MEMORY(message);
        }
        if (!found) {
            break;
        }
        *label = e.label;
    }
    label->minimal = true;
    return RMSTUCK_SUCCESS;
}
