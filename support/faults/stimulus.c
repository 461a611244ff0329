#include "faults/stimulus.h"

#include <stdlib.h>
#include <string.h>

/* ---- Bits and cells ---- */

uint32_t stimulus_below(stimulus *source, uint32_t bound) {
    return (uint32_t)((rmstuck_random(&source->state) >> 32) * bound >> 32);
}

static bool one_in(stimulus *source, uint32_t odds) {
    return stimulus_below(source, odds) == 0;
}

static void clear_above(uint32_t width, uint64_t *bits) {
    bits[(width - 1) / 64] &= UINT64_MAX >> ((0U - width) % 64U);
}

static void add(uint64_t *word, const uint64_t *other, uint32_t width) {
    for (size_t i = 0; i < RMSTUCK_LIMBS(width); i++) {
        word[i] ^= other[i];
    }
}

void stimulus_bits(stimulus *source, uint32_t width, uint64_t *bits) {
    for (size_t i = 0; i <= (width - 1) / 64; i++) {
        bits[i] = rmstuck_random(&source->state);
    }
    clear_above(width, bits);
}

void stimulus_fill(bool value, uint32_t width, uint64_t *bits) {
    memset(bits, value ? 0xff : 0, RMSTUCK_LIMBS(width) * sizeof *bits);
    clear_above(width, bits);
}

void stimulus_data(stimulus *source, uint64_t *data) {
    const uint32_t width = source->info->data_bits;
    if (!one_in(source, 16)) {
        stimulus_bits(source, width, data);
        return;
    }
    stimulus_fill(one_in(source, 2), width, data);
    if (one_in(source, 2)) {
        rmstuck_flip(data, stimulus_below(source, width));
    }
}

static uint32_t draw_cell(stimulus *source, stimulus_place place, uint32_t centre) {
    const rmstuck_info *info = source->info;
    if (place == STIMULUS_MIXED) {
        place = (stimulus_place)stimulus_below(source, STIMULUS_MIXED);
    }
    if (place == STIMULUS_CLUSTERED) {
        /* A near cell, or one whose address differs in one bit. */
        const uint32_t offset =
            one_in(source, 4) ? 1U << stimulus_below(source, info->m) : stimulus_below(source, 8);
        return (centre ^ offset) % info->length;
    }
    if (place == STIMULUS_ON_LABEL && info->label_size > 0) {
        return info->label[stimulus_below(source, info->label_size)];
    }
    if (place == STIMULUS_ON_PARITY && info->parity_size > 0) {
        return info->parity[stimulus_below(source, info->parity_size)];
    }
    return stimulus_below(source, info->length);
}

void stimulus_cells(stimulus *source, stimulus_place place, uint32_t count, uint32_t *cells) {
    enum { TRIES_IN_PLACE = 8 };
    uint64_t taken[RMSTUCK_MAX_LIMBS];
    stimulus_fill(false, source->info->length, taken);
    const uint32_t centre = stimulus_below(source, source->info->length);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t tries = 0;
        do {
            cells[i] =
                draw_cell(source, tries++ < TRIES_IN_PLACE ? place : STIMULUS_SPREAD, centre);
        } while (rmstuck_bit(taken, cells[i]));
        rmstuck_flip(taken, cells[i]);
    }
}

static stimulus_place any_place(stimulus *source) {
    return one_in(source, 3) ? STIMULUS_SPREAD
                             : (stimulus_place)stimulus_below(source, STIMULUS_PLACES);
}

void stimulus_flips(stimulus *source, stimulus_place place, uint32_t count, uint64_t *word) {
    uint32_t cells[RMSTUCK_MAX_LENGTH];
    count = count < source->info->length ? count : source->info->length;
    stimulus_cells(source, place, count, cells);
    for (uint32_t i = 0; i < count; i++) {
        rmstuck_flip(word, cells[i]);
    }
}

/* ---- Encoder inputs ---- */

void stimulus_idle_slots(stimulus *source, uint32_t count, rmstuck_slots *slots) {
    *slots = (rmstuck_slots){0};
    for (uint32_t i = 0; i < count; i++) {
        slots->slot[i].cell = stimulus_below(source, 1U << source->info->m);
        slots->slot[i].value = one_in(source, 2);
    }
}

uint32_t stimulus_count_masks(const rmstuck_info *info) {
    return info->family == RMSTUCK_LINEAR ? 1 + info->label_size : info->masks;
}

void stimulus_mask(const stimulus *source, uint32_t index, uint64_t *mask) {
    if (source->info->family != RMSTUCK_LINEAR) {
        (void)rmstuck_get_mask(source->code, index, mask);
    } else if (index > 0) {
        (void)rmstuck_get_basis(source->code, index - 1, mask);
    } else {
        stimulus_fill(false, source->info->length, mask);
    }
}

static void add_mask(const stimulus *source, uint32_t index, uint64_t *word) {
    uint64_t mask[RMSTUCK_MAX_LIMBS];
    stimulus_mask(source, index, mask);
    add(word, mask, source->info->length);
}

void stimulus_store(const stimulus *source, const uint64_t *data, uint32_t index, uint64_t *word) {
    (void)rmstuck_encode(source->code, data, NULL, 0, word, NULL);
    add_mask(source, index, word);
}

/* A random mask is any one of a list, or for a linear code the zero mask and any of the basis. */
static uint32_t draw_first_mask(stimulus *source) {
    return source->info->family == RMSTUCK_LINEAR ? 0 : stimulus_below(source, source->info->masks);
}

static void add_basis_masks(stimulus *source, uint64_t *word) {
    const rmstuck_info *info = source->info;
    for (uint32_t j = 0; info->family == RMSTUCK_LINEAR && j < info->label_size; j++) {
        if (one_in(source, 2)) {
            add_mask(source, 1 + j, word);
        }
    }
}

void stimulus_store_any(stimulus *source, const uint64_t *data, uint64_t *word) {
    stimulus_store(source, data, draw_first_mask(source), word);
    add_basis_masks(source, word);
}

/* Makes one slot repeat another, contradict it, or name a cell that shortening has cut. */
static void spoil_slot(stimulus *source, uint32_t count, rmstuck_slots *slots) {
    const uint32_t cut = (1U << source->info->m) - source->info->length;
    rmstuck_stuck *slot = &slots->slot[stimulus_below(source, count)];
    if (cut > 0 && one_in(source, 3)) {
        slot->cell = source->info->length + (one_in(source, 4) ? 0 : stimulus_below(source, cut));
    } else {
        *slot = slots->slot[stimulus_below(source, count)];
        slot->value = slot->value != one_in(source, 2);
    }
}

void stimulus_slots(stimulus *source, uint32_t count, const uint64_t *data, rmstuck_slots *slots) {
    const uint32_t distinct = count < source->info->length ? count : source->info->length;
    uint32_t cells[RMSTUCK_MAX_SLOTS];
    stimulus_idle_slots(source, count, slots);
    stimulus_cells(source, any_place(source), distinct, cells);
    for (uint32_t i = 0; i < distinct; i++) {
        slots->slot[i].cell = cells[i];
    }

    /* Values that one mask fits throughout, which random ones seldom do once there are many. */
    if (one_in(source, 4)) {
        uint64_t word[RMSTUCK_MAX_LIMBS];
        stimulus_store_any(source, data, word);
        for (uint32_t i = 0; i < distinct; i++) {
            slots->slot[i].value = rmstuck_bit(word, cells[i]);
        }
    }
    while (one_in(source, 4)) {
        spoil_slot(source, count, slots);
    }

    uint32_t wanted = one_in(source, 2) ? count : stimulus_below(source, count + 1);
    for (uint32_t i = 0; i < count; i++) {
        if (stimulus_below(source, count - i) < wanted) {
            slots->enable |= 1U << i;
            wanted--;
        }
    }
}

/* ---- Decoder inputs ---- */

static void any_codeword(stimulus *source, uint64_t *word) {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    stimulus_bits(source, rmstuck_get_info(source->outer)->data_bits, data);
    (void)rmstuck_encode(source->outer, data, NULL, 0, word, NULL);
}

static uint64_t *toggle(const stimulus *source, uint32_t j) {
    return source->toggles + j * RMSTUCK_LIMBS(source->info->length);
}

void stimulus_toggle_label(const stimulus *source, uint32_t j, uint64_t *word) {
    add(word, toggle(source, j), source->info->length);
}

/* Gauss-Jordan on random codewords. It ends because a code's label cells are independent. */
static void find_toggles(stimulus *source) {
    const rmstuck_info *info = source->info;
    for (uint32_t j = 0; j < info->label_size; j++) {
        uint64_t *row = toggle(source, j);
        do {
            any_codeword(source, row);
            for (uint32_t i = 0; i < j; i++) {
                if (rmstuck_bit(row, info->label[i])) {
                    stimulus_toggle_label(source, i, row);
                }
            }
        } while (!rmstuck_bit(row, info->label[j]));
        for (uint32_t i = 0; i < j; i++) {
            if (rmstuck_bit(toggle(source, i), info->label[j])) {
                stimulus_toggle_label(source, j, toggle(source, i));
            }
        }
    }
}

void stimulus_stored(stimulus *source, uint32_t index, uint64_t *word) {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    stimulus_data(source, data);
    stimulus_store(source, data, index, word);
}

void stimulus_stored_any(stimulus *source, uint64_t *word) {
    stimulus_stored(source, draw_first_mask(source), word);
    add_basis_masks(source, word);
}

bool stimulus_has_unnamed(const rmstuck_info *info) {
    return info->family != RMSTUCK_LINEAR &&
           (info->label_size >= 32 || info->masks < 1U << info->label_size);
}

/* Walks away from a mask's label, so most results miss one by a single cell. */
void stimulus_unnamed(stimulus *source, uint64_t *word) {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    stimulus_stored_any(source, word);
    do {
        stimulus_toggle_label(source, stimulus_below(source, source->info->label_size), word);
    } while (rmstuck_decode(source->code, word, data).status == RMSTUCK_OK);
}

/* A codeword that is not zero on the upper half of the cube has more than t ones there. */
bool stimulus_has_beyond(const rmstuck_info *info) {
    return info->correct > 0 && info->length > 1U << (info->m - 1) && info->length < 1U << info->m;
}

/*
 * Flips the kept cells of an affine flat of 2t + 2 cells, which is a codeword, and returns how many
 * are cut: t at most, as half lie in the lower half and one more is kept. Returns 0, changing
 * nothing, if the directions drawn are dependent.
 */
static uint32_t add_cut_flat(stimulus *source, uint64_t *word) {
    const rmstuck_info *info = source->info;
    const uint32_t half = 1U << (info->m - 1);
    const uint32_t size = 2 * info->correct + 2;
    uint32_t cells[RMSTUCK_MAX_LENGTH];
    cells[0] = half + stimulus_below(source, info->length - half);
    cells[1] = info->length + stimulus_below(source, 2 * half - info->length);
    for (uint32_t have = 2; have < size; have *= 2) {
        const uint32_t direction = stimulus_below(source, half) | (have == 2 ? half : 0);
        for (uint32_t i = 0; i < have; i++) {
            cells[have + i] = cells[i] ^ direction;
            if (cells[have + i] == cells[0]) {
                return 0;
            }
        }
    }
    uint32_t cut = 0;
    for (uint32_t i = 0; i < size; i++) {
        if (cells[i] < info->length) {
            rmstuck_flip(word, cells[i]);
        } else {
            cut++;
        }
    }
    return cut;
}

/*
 * The same for the BCH code, whose lightest codewords have six cells. Any four cells are two flips
 * from at most one of those, and the decoder finds it. Returns 0 if there is none, or if more than
 * two of its cells are cut.
 */
static uint32_t add_cut_sextet(stimulus *source, uint64_t *word) {
    const uint32_t length = source->info->length;
    const uint32_t all = 1U << source->info->m;
    uint64_t four[RMSTUCK_MAX_LIMBS] = {0};
    uint64_t data[RMSTUCK_MAX_LIMBS];
    uint64_t six[RMSTUCK_MAX_LIMBS];
    stimulus_flips(source, STIMULUS_SPREAD, 3, four);
    rmstuck_flip(four, length + stimulus_below(source, all - length));
    if (rmstuck_decode(source->unshortened, four, data).status != RMSTUCK_CORRECTED) {
        return 0;
    }
    (void)rmstuck_encode(source->unshortened, data, NULL, 0, six, NULL);
    uint32_t cut = 0;
    for (uint32_t cell = length; cell < all; cell++) {
        cut += rmstuck_bit(six, cell);
    }
    if (cut > source->info->correct) {
        return 0;
    }
    clear_above(length, six);
    add(word, six, length);
    return cut;
}

void stimulus_beyond(stimulus *source, uint64_t *word) {
    stimulus_stored_any(source, word);
    uint32_t cut = 0;
    while (cut == 0) {
        cut = source->info->order == RMSTUCK_BCH ? add_cut_sextet(source, word)
                                                 : add_cut_flat(source, word);
    }
    const uint32_t flips = stimulus_below(source, source->info->correct - cut + 1);
    stimulus_flips(source, STIMULUS_SPREAD, flips, word);
}

void stimulus_received(stimulus *source, uint64_t *word) {
    const rmstuck_info *info = source->info;
    const uint32_t kind = stimulus_below(source, 16);
    if (kind < 2) {
        stimulus_bits(source, info->length, word);
        return;
    }
    if (kind == 2 && stimulus_has_beyond(info)) {
        stimulus_beyond(source, word);
        return;
    }
    if (kind == 3) {
        any_codeword(source, word);
    } else if (kind == 4 && stimulus_has_unnamed(info)) {
        stimulus_unnamed(source, word);
    } else {
        stimulus_stored_any(source, word);
    }
    /* With a large t, a uniform count would seldom meet the edge of the guarantee. */
    const uint32_t flips = one_in(source, 4) ? info->correct + stimulus_below(source, 3)
                                             : stimulus_below(source, info->correct + 2);
    stimulus_flips(source, any_place(source), flips, word);
}

static bool create_outer(const rmstuck_info *info, uint32_t length, rmstuck_code **code) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.m = info->m;
    params.order = info->order;
    params.length = length;
    return rmstuck_create(&params, code, NULL) == RMSTUCK_SUCCESS;
}

bool stimulus_init(stimulus *source, const rmstuck_code *code, uint64_t seed) {
    const rmstuck_info *info = rmstuck_get_info(code);
    *source = (stimulus){
        .code = code,
        .info = info,
        .state = seed,
        .toggles = calloc((info->label_size + 1) * RMSTUCK_LIMBS(info->length), sizeof(uint64_t)),
    };
    if (source->toggles == NULL || !create_outer(info, info->length, &source->outer) ||
        (stimulus_has_beyond(info) && !create_outer(info, 1U << info->m, &source->unshortened))) {
        return false;
    }
    find_toggles(source);
    return true;
}

void stimulus_free(stimulus *source) {
    rmstuck_destroy(source->outer);
    rmstuck_destroy(source->unshortened);
    free(source->toggles);
}
