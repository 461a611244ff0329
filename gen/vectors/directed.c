/* Whatever a case leaves open, such as the data, is random. */
#include "vectors/directed.h"

#include "output/format.h"

#include <string.h>

enum {
    REPEATS = 8,      /* of a case that has few variants */
    LISTED_LABEL = 10 /* up to this many cells, every value of the label gets a vector */
};

/* ---- Encoder ---- */

typedef struct request {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    rmstuck_slots slots;
} request;

/* Random data, and `count` distinct cells in the first slots. */
static request draw_request(vector_writer *w, stimulus_place place, uint32_t count) {
    request r;
    uint32_t cells[RMSTUCK_MAX_SLOTS];
    count = count < w->info->length ? count : w->info->length;
    stimulus_bits(&w->source, w->info->data_bits, r.data);
    stimulus_idle_slots(&w->source, w->hw->params.slots, &r.slots);
    stimulus_cells(&w->source, place, count, cells);
    for (uint32_t i = 0; i < count; i++) {
        r.slots.slot[i].cell = cells[i];
    }
    r.slots.enable = (1U << count) - 1;
    return r;
}

static void add(vector_writer *w, const char *kind, const request *r) {
    add_encoder_vector(w, kind, r->data, &r->slots);
}

static void extreme_data(vector_writer *w) {
    for (uint32_t i = 0; i < 4; i++) {
        request r = draw_request(w, STIMULUS_SPREAD, i < 2 ? 0 : w->hw->params.slots);
        stimulus_fill(i % 2 == 1, w->info->data_bits, r.data);
        add(w, "extreme_data", &r);
    }
}

/* Both values meet the same data, so one of them needs a mask. */
static void each_stuck_cell(vector_writer *w) {
    for (uint32_t cell = 0; cell < w->info->length; cell++) {
        const uint32_t slot = cell % w->hw->params.slots;
        request r = draw_request(w, STIMULUS_SPREAD, 0);
        r.slots.enable = 1U << slot;
        for (uint32_t value = 0; value < 2; value++) {
            r.slots.slot[slot] = (rmstuck_stuck){cell, value == 1};
            add(w, "stuck_cell", &r);
        }
    }
}

/* The pick's cells, rotated by `turn` slots. */
static void add_pick(vector_writer *w, uint32_t index, uint32_t turn) {
    const pick *cells = &w->pickable.of_mask[index];
    request r = draw_request(w, STIMULUS_SPREAD, 0);
    uint64_t word[RMSTUCK_MAX_LIMBS];
    stimulus_store(&w->source, r.data, index, word);
    for (uint32_t i = 0; i < cells->count; i++) {
        const uint32_t cell = cells->cells[(i + turn) % cells->count];
        r.slots.slot[i] = (rmstuck_stuck){cell, rmstuck_bit(word, cell)};
    }
    r.slots.enable = (1U << cells->count) - 1;
    add(w, "picked_mask", &r);
}

/*
 * Few searches get as far as the late compact candidates, so those that do run with each cell in
 * each slot. A mask and its complement share the turns.
 */
static void each_pick(vector_writer *w) {
    for (uint32_t index = 0; index < stimulus_count_masks(w->info); index++) {
        const uint32_t count = w->pickable.of_mask[index].count;
        if (w->info->family == RMSTUCK_COMPACT && !has_recursive_masks(w->info)) {
            for (uint32_t turn = index % 2; turn < count; turn += 2) {
                add_pick(w, index, turn);
            }
        } else if (count > 0) {
            add_pick(w, index, 0);
        }
    }
}

static void each_count_and_place(vector_writer *w) {
    static const char *const kinds[STIMULUS_PLACES] = {
        "stuck_spread", "stuck_clustered", "stuck_label", "stuck_parity", "stuck_mixed"};
    for (uint32_t count = 1; count <= w->hw->params.slots; count++) {
        for (uint32_t i = 0; i < REPEATS * STIMULUS_PLACES; i++) {
            const request r = draw_request(w, (stimulus_place)(i / REPEATS), count);
            add(w, count > w->info->stuck ? "more_than_s" : kinds[i / REPEATS], &r);
        }
    }
}

/* Two slots name one cell, with each pair of values, or cells one address bit apart. */
static void slot_pair(vector_writer *w, uint32_t earlier, uint32_t later) {
    const uint32_t slots = w->hw->params.slots;
    for (uint32_t values = 0; values < 4; values++) {
        request r = draw_request(w, STIMULUS_SPREAD, slots);
        r.slots.enable = (1U << slots) - 1;
        r.slots.slot[earlier].value = values / 2 == 1;
        r.slots.slot[later] = (rmstuck_stuck){r.slots.slot[earlier].cell, values % 2 == 1};
        add(w, "same_cell", &r);
    }
    for (uint32_t bit = 0; bit < w->info->m; bit++) {
        request r = draw_request(w, STIMULUS_SPREAD, slots);
        r.slots.enable = (1U << slots) - 1;
        r.slots.slot[later].cell = r.slots.slot[earlier].cell ^ 1U << bit;
        add(w, "near_cell", &r);
    }
}

static void each_slot_pair(vector_writer *w) {
    for (uint32_t later = 1; later < w->hw->params.slots; later++) {
        for (uint32_t earlier = 0; earlier < later; earlier++) {
            slot_pair(w, earlier, later);
        }
    }
}

/* Two and more cells are each listed with both values, up to the largest count of unmasked_o. */
static void several_conflicts(vector_writer *w) {
    const uint32_t slots = w->hw->params.slots;
    for (uint32_t pairs = 2; 2 * pairs <= slots; pairs++) {
        for (uint32_t round = 0; round < REPEATS; round++) {
            request r = draw_request(w, STIMULUS_SPREAD, slots);
            r.slots.enable = (1U << slots) - 1;
            for (uint32_t i = 0; i < pairs; i++) {
                const rmstuck_stuck first = r.slots.slot[round % 2 == 0 ? i : 2 * i];
                r.slots.slot[round % 2 == 0 ? slots - 1 - i : 2 * i + 1] =
                    (rmstuck_stuck){first.cell, !first.value};
            }
            add(w, "same_cell", &r);
        }
    }
}

/* The first and the last cell that shortening has cut, in each slot. */
static void each_cut_slot(vector_writer *w) {
    const uint32_t ends[] = {w->info->length, (1U << w->info->m) - 1};
    for (uint32_t i = 0; ends[0] <= ends[1] && i < 4 * w->hw->params.slots; i++) {
        request r = draw_request(w, STIMULUS_SPREAD, w->hw->params.slots);
        r.slots.slot[i / 4] = (rmstuck_stuck){ends[i / 2 % 2], i % 2 == 1};
        r.slots.enable |= 1U << i / 4;
        add(w, "slot_past_length", &r);
    }
}

/*
 * A linear mask has an even number of ones in an aligned byte, so half of all values for its eight
 * cells fit no mask. The highest cell must then stay wrong, whichever slot names it.
 */
static void stuck_bytes(vector_writer *w) {
    const uint32_t slots = w->hw->params.slots;
    for (uint32_t i = 0; i < slots; i++) {
        request r = draw_request(w, STIMULUS_SPREAD, 0);
        const uint32_t first = 8 * stimulus_below(&w->source, w->info->length / 8);
        const uint32_t order = stimulus_below(&w->source, 8);
        for (uint32_t k = 0; k < 8; k++) {
            r.slots.slot[(i + k) % slots].cell = first + (k ^ order);
            r.slots.enable |= 1U << (i + k) % slots;
        }
        add(w, "stuck_byte", &r);
        r.slots.slot[i].value = !r.slots.slot[i].value;
        add(w, "stuck_byte", &r);
    }
}

void add_directed_encoder_vectors(vector_writer *writer) {
    extreme_data(writer);
    each_stuck_cell(writer);
    each_pick(writer);
    each_count_and_place(writer);
    each_slot_pair(writer);
    several_conflicts(writer);
    each_cut_slot(writer);
    if (coverage_has_stuck_bytes(writer->info, writer->hw->params.slots)) {
        stuck_bytes(writer);
    }
}

/* ---- Decoder ---- */

typedef struct reading {
    uint64_t stored[RMSTUCK_MAX_LIMBS];
    uint64_t word[RMSTUCK_MAX_LIMBS];
} reading;

static void draw_reading(vector_writer *w, reading *r) {
    stimulus_stored_any(&w->source, r->stored);
    memcpy(r->word, r->stored, RMSTUCK_LIMBS(w->info->length) * sizeof *r->word);
}

static void extreme_words(vector_writer *w) {
    for (uint32_t value = 0; value < 2; value++) {
        uint64_t word[RMSTUCK_MAX_LIMBS];
        stimulus_fill(value == 1, w->info->length, word);
        add_decoder_vector(w, "extreme_word", word, NULL);
    }
}

static void each_label(vector_writer *w) {
    for (uint32_t index = 0; index < stimulus_count_masks(w->info); index++) {
        uint64_t word[RMSTUCK_MAX_LIMBS];
        stimulus_stored(&w->source, index, word);
        add_decoder_vector(w, "accepted_label", word, NULL);
    }
}

static void each_single_flip(vector_writer *w) {
    for (uint32_t cell = 0; cell < w->info->length; cell++) {
        reading r;
        draw_reading(w, &r);
        rmstuck_flip(r.word, cell);
        add_decoder_vector(w, "single_flip", r.word, r.stored);
    }
}

/* With a large t, only the counts at either end are repeated. */
static void each_flip_count(vector_writer *w) {
    for (uint32_t flips = 0; flips <= w->info->correct + 1; flips++) {
        const bool at_end = flips < 4 || flips >= w->info->correct;
        for (uint32_t i = 0; i < (at_end ? REPEATS * STIMULUS_PLACES : 1); i++) {
            reading r;
            draw_reading(w, &r);
            stimulus_flips(&w->source, (stimulus_place)(i / REPEATS), flips, r.word);
            add_decoder_vector(w, "flip_count", r.word, r.stored);
        }
    }
}

/* Flips at cells whose addresses agree outside `varied`. Those that fall twice or outside drop. */
static void flips_in_subcube(vector_writer *w, uint32_t varied, uint32_t flips) {
    reading r;
    draw_reading(w, &r);
    const uint32_t base = stimulus_below(&w->source, w->info->length);
    for (uint32_t i = 0; i < flips; i++) {
        const uint32_t cell = base ^ (stimulus_below(&w->source, 1U << w->info->m) & varied);
        if (cell < w->info->length) {
            rmstuck_flip(r.word, cell);
        }
    }
    add_decoder_vector(w, "subcube_flips", r.word, r.stored);
}

/* A locator takes its pivots from the first address bits that differ, so each must lead once. */
static void each_subcube(vector_writer *w) {
    for (uint32_t bit = 1; w->info->correct > 1 && bit < w->info->m; bit++) {
        const uint32_t low = (1U << bit) - 1;
        for (uint32_t i = 0; i < 2 * REPEATS; i++) {
            const uint32_t flips = w->info->correct - 1 + (i % 4 + 1) / 2;
            flips_in_subcube(w, low, flips);
            flips_in_subcube(w, ~low, flips);
        }
    }
}

/* The BCH locator looks the XOR of two flips' addresses up in a table, so each value must occur. */
static void each_flip_distance(vector_writer *w) {
    for (uint32_t distance = 1; distance < 1U << w->info->m; distance++) {
        uint32_t cell = 0;
        do {
            cell = stimulus_below(&w->source, w->info->length);
        } while ((cell ^ distance) >= w->info->length);
        reading r;
        draw_reading(w, &r);
        rmstuck_flip(r.word, cell);
        rmstuck_flip(r.word, cell ^ distance);
        add_decoder_vector(w, "double_flip", r.word, r.stored);
    }
}

static void unnamed_labels(vector_writer *w) {
    uint64_t word[RMSTUCK_MAX_LIMBS];
    uint64_t data[RMSTUCK_MAX_LIMBS];
    const uint32_t cells = w->info->label_size;
    for (uint32_t label = 0; cells <= LISTED_LABEL && label < 1U << cells; label++) {
        stimulus_stored(&w->source, 0, word);
        for (uint32_t j = 0; j < cells; j++) {
            if ((label >> j) & 1U) {
                stimulus_toggle_label(&w->source, j, word);
            }
        }
        if (rmstuck_decode(w->source.code, word, data).status != RMSTUCK_OK) {
            add_decoder_vector(w, "unnamed_label", word, NULL);
        }
    }
    for (uint32_t i = 0; i < REPEATS * cells; i++) {
        stimulus_unnamed(&w->source, word);
        stimulus_flips(&w->source, STIMULUS_MIXED, i % (w->info->correct + 1), word);
        add_decoder_vector(w, "unnamed_label", word, NULL);
    }
}

static void cut_corrections(vector_writer *w) {
    const uint32_t cut = (1U << w->info->m) - w->info->length;
    for (uint32_t i = 0; i < REPEATS * (cut < 64 ? cut : 64); i++) {
        uint64_t word[RMSTUCK_MAX_LIMBS];
        stimulus_beyond(&w->source, word);
        add_decoder_vector(w, "correction_past_length", word, NULL);
    }
}

void add_directed_decoder_vectors(vector_writer *writer) {
    extreme_words(writer);
    each_label(writer);
    each_single_flip(writer);
    each_flip_count(writer);
    each_subcube(writer);
    if (writer->info->order == RMSTUCK_BCH) {
        each_flip_distance(writer);
    }
    if (stimulus_has_unnamed(writer->info)) {
        unnamed_labels(writer);
    }
    if (stimulus_has_beyond(writer->info)) {
        cut_corrections(writer);
    }
}
