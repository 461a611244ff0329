/*
 * The compact family: masks c + a[y] . h[x], where h spreads the cells so that any s are affinely
 * independent and a runs over a small-bias set. docs/masks.md derives it.
 */
#include "masks/compact.h"

#include "bits.h"
#include "field.h"
#include "masks/bias.h"
#include "message.h"

#include <stdlib.h>

/* A function from points to vectors of up to 36 coordinates. */
typedef struct function {
    uint32_t bits; /* of a point */
    uint32_t coordinates;
    uint64_t value[RMSTUCK_MAX_LENGTH];
} function;

static void start_with_identity(function *f, uint32_t bits) {
    f->bits = f->coordinates = bits;
    for (uint32_t x = 0; x < 1U << bits; x++) {
        f->value[x] = x;
    }
}

/* Appends x^(2^k + 1) less its linear part, which changes no span and would only cost gates. */
static void append_power(function *f, uint32_t k) {
    uint32_t at_unit[RMSTUCK_MAX_M];
    for (uint32_t i = 0; i < f->bits; i++) {
        at_unit[i] = rms_field_gold(1U << i, k, f->bits);
    }
    for (uint32_t x = 0; x < 1U << f->bits; x++) {
        uint64_t power = rms_field_gold(x, k, f->bits);
        for (uint32_t i = 0; i < f->bits; i++) {
            power ^= (x >> i) & 1U ? at_unit[i] : 0;
        }
        f->value[x] |= power << f->coordinates;
    }
    f->coordinates += f->bits;
}

/*
 * Writes the first `most` coordinates that are independent on the first `points` points, and
 * returns how many there are. They are the pivots of an echelon form that clears low bits first.
 */
static uint32_t take_independent(const function *f, uint32_t points, uint32_t most, uint32_t *out) {
    uint64_t row[64] = {0};
    for (uint32_t x = 0; x < points; x++) {
        uint64_t rest = f->value[x];
        while (rest != 0 && row[rms_lowest_bit(rest)] != 0) {
            rest ^= row[rms_lowest_bit(rest)];
        }
        if (rest != 0) {
            row[rms_lowest_bit(rest)] = rest;
        }
    }
    memset(out, 0, sizeof *out << f->bits);
    uint32_t taken = 0;
    for (uint32_t i = 0; i < f->coordinates && taken < most; i++) {
        if (row[i] != 0) {
            for (uint32_t x = 0; x < 1U << f->bits; x++) {
                out[x] |= (uint32_t)((f->value[x] >> i) & 1U) << taken;
            }
            taken++;
        }
    }
    return taken;
}

static bool is_small_bias(rms_compact *compact, const function *f, uint32_t stuck) {
    const uint32_t limit = rms_compact_bias_limit(compact, stuck);
    return take_independent(f, 1U << f->bits, compact->rank, compact->a) == compact->rank &&
           rms_compact_bias(compact, limit) < limit;
}

/* Ends at q = rank, which is linear masking, or at q = 11, which serves every rank up to 33. */
static void find_small_bias_set(rms_compact *compact, function *f, uint32_t stuck) {
    for (compact->q = rms_min(compact->rank, 1);; compact->q++) {
        start_with_identity(f, compact->q);
        append_power(f, 1);
        append_power(f, 2);
        if (is_small_bias(compact, f, stuck)) {
            return;
        }
        if (compact->q % 2 == 0) {
            start_with_identity(f, compact->q);
            append_power(f, compact->q / 2);
            if (is_small_bias(compact, f, stuck)) {
                return;
            }
        }
    }
}

/* A cell with bit j of h set, which is independent of the pivots so far. */
static uint32_t find_pivot(const rms_masks *masks, uint32_t j) {
    /* At the powers of two h is a unit vector already, so the masks' linear part is y itself. */
    if (1U << j < masks->length) {
        return 1U << j;
    }
    uint32_t cell = 0;
    while (((masks->compact->h[cell] >> j) & 1U) == 0) {
        cell++;
    }
    return cell;
}

static void reduce_at_pivots(const rms_masks *masks) {
    rms_compact *compact = masks->compact;
    for (uint32_t j = 0; j < compact->q; j++) {
        compact->pivot[j] = find_pivot(masks, j);
        const uint32_t others = compact->h[compact->pivot[j]] ^ (1U << j);
        for (uint32_t x = 0; x < 1U << masks->m; x++) {
            compact->h[x] ^= (compact->h[x] >> j) & 1U ? others : 0;
        }
    }
}

rmstuck_error rms_compact_build(rms_masks *masks, rmstuck_message *message) {
    rms_compact *compact = masks->compact = calloc(1, sizeof *compact);
    function *f = calloc(1, sizeof *f);
    if (compact == NULL || f == NULL) {
        free(f);
        return RMS_NO_MEMORY(message);
    }
    start_with_identity(f, masks->m);
    if (rms_compact_degree(masks->stuck) == 2) {
        append_power(f, 1);
    }
    compact->rank = take_independent(f, masks->length, f->coordinates, compact->h);
    find_small_bias_set(compact, f, masks->stuck);
    free(f);
    reduce_at_pivots(masks);

    masks->count = 2U << compact->q;
    masks->bits = calloc(masks->count * RMSTUCK_LIMBS(masks->length), sizeof *masks->bits);
    if (masks->bits == NULL) {
        return RMS_NO_MEMORY(message);
    }
    for (uint32_t index = 0; index < masks->count; index++) {
        uint64_t *mask = rms_mask(masks, index);
        for (uint32_t x = 0; x < masks->length; x++) {
            const bool bit = (index % 2 == 1) != rms_parity(compact->a[index / 2] & compact->h[x]);
            mask[x / 64] |= (uint64_t)bit << (x % 64);
        }
    }
    return RMSTUCK_SUCCESS;
}

void rms_compact_label(const rms_masks *masks, rmstuck_label *label) {
    label->cells[0] = 0;
    label->size = 1 + masks->compact->q;
    memcpy(label->cells + 1, masks->compact->pivot, masks->compact->q * sizeof *label->cells);
}

/* The c that makes mask (y, c) give wanted cell i its bit. */
static bool needed_c(const rms_compact *compact, uint32_t y, const rms_wants *wants, uint32_t i) {
    return wants->bit[i] != rms_parity(compact->a[y] & compact->h[wants->cell[i]]);
}

uint32_t rms_compact_search(const rms_compact *compact, const rms_wants *wants, uint32_t *prefix) {
    uint32_t best = 0;
    *prefix = 0;
    for (uint32_t y = 0; y < 1U << compact->q && *prefix < wants->count; y++) {
        const bool c = needed_c(compact, y, wants, 0);
        uint32_t fitted = 1;
        while (fitted < wants->count && needed_c(compact, y, wants, fitted) == c) {
            fitted++;
        }
        if (fitted > *prefix) {
            best = y;
            *prefix = fitted;
        }
    }
    return best;
}

void rms_compact_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask) {
    uint32_t prefix = 0;
    const uint32_t y = rms_compact_search(masks->compact, wants, &prefix);
    const bool c = prefix > 0 && needed_c(masks->compact, y, wants, 0);
    rms_copy(mask, rms_mask(masks, 2 * y + c), masks->length);
}
