#include "labels/starts.h"

#include "bits.h"
#include "labels/algorithm3.h"
#include "labels/catalogue.h"

static void append_if_inside(const rms_masks *masks, rmstuck_label *start, uint32_t cell) {
    for (uint32_t i = 0; i < start->size; i++) {
        if (start->cells[i] == cell) {
            return;
        }
    }
    if (cell < masks->length) {
        start->cells[start->size++] = cell;
    }
}

/* The default label of M(stuck,m). A cube too small for the paper's sets gives all its cells. */
static rmstuck_label whole_cube(uint32_t stuck, uint32_t m) {
    rmstuck_label label = {.size = rms_min(stuck, 1)};
    if (stuck == 2) {
        rms_label_algorithm3(m, &label);
    } else if (stuck > 2 && !rms_label_catalogue(stuck, m, &label)) {
        for (label.size = 0; label.size < rms_min(1U << m, RMSTUCK_MAX_LABEL); label.size++) {
            label.cells[label.size] = label.size;
        }
    }
    return label;
}

/* Modulo 2^m, a label on more than 2^m cells is one of M(stuck,m): a shorter one is a record. */
uint32_t rms_label_floor(uint32_t stuck, uint32_t length) {
    const uint32_t m = rms_highest_bit(length);
    rmstuck_label known;
    return stuck > 2 && rms_label_catalogue(stuck, m, &known) ? known.size : rms_min(stuck, length);
}

void rms_start_empty(const rms_masks *masks, rmstuck_label *start) {
    (void)masks;
    *start = (rmstuck_label){0};
}

/*
 * The rows of Paley's Hadamard matrix of order 12, read as addresses, and for s > 3 their
 * complements. In those 24, any two address bits take each value on 6 cells, and each other bit
 * splits these 6 in a way of its own, which is what the masks of degree 3 call for.
 */
void rms_start_hadamard(const rms_masks *masks, rmstuck_label *start) {
    enum { PRIME = 11, NON_SQUARES = 0x5c5 /* modulo 11, and zero */ };
    const uint32_t last = masks->length - 1;
    *start = (rmstuck_label){0};
    for (uint32_t shift = 0; shift <= PRIME; shift++) {
        const uint32_t rotated = (NON_SQUARES << PRIME | NON_SQUARES) >> shift;
        const uint32_t row = shift < PRIME ? rotated % (1U << PRIME) : 0;
        append_if_inside(masks, start, row & last);
        if (masks->stuck > 3) {
            append_if_inside(masks, start, ~row & last);
        }
    }
}

/*
 * A length is a row of cubes, one for each of its binary digits. Masks that agree on the first cube
 * and differ after it have spent a stuck cell on it, so each later cube needs a label for one
 * fewer.
 */
void rms_start_blocks(const rms_masks *masks, rmstuck_label *start) {
    *start = (rmstuck_label){0};
    uint32_t offset = 0;
    for (uint32_t stuck = masks->stuck; stuck > 0 && offset < masks->length; stuck--) {
        const uint32_t m = rms_highest_bit(masks->length - offset);
        const rmstuck_label block = whole_cube(stuck, m);
        for (uint32_t i = 0; i < block.size; i++) {
            append_if_inside(masks, start, offset + block.cells[i]);
        }
        offset += 1U << m;
    }
}

/* XOR with any address keeps a label a label. This takes the one that loses the fewest cells. */
void rms_start_translate(const rms_masks *masks, rmstuck_label *start) {
    const uint32_t m = rms_log2_up(masks->length);
    const rmstuck_label whole = whole_cube(masks->stuck, m);
    uint32_t best = 0;
    uint32_t most_kept = 0;
    for (uint32_t address = 0; address < 1U << m; address++) {
        uint32_t kept = 0;
        for (uint32_t i = 0; i < whole.size; i++) {
            kept += (whole.cells[i] ^ address) < masks->length;
        }
        best = kept > most_kept ? address : best;
        most_kept = rms_max(kept, most_kept);
    }
    *start = (rmstuck_label){0};
    for (uint32_t i = 0; i < whole.size; i++) {
        append_if_inside(masks, start, whole.cells[i] ^ best);
    }
}
