/*
 * The linear family: every sum of the first few of the functions 1, the bits of x, and the bits of
 * x^3, x^5, x^9, ... in GF(2^m). A function that depends on earlier ones on the cells in use is
 * passed over. By the BCH bound, any 3 cells can be given any values once all of x is in, any 5
 * with x^3, and any 7 with x^5. docs/masks.md specifies the basis and the choice of a mask.
 *
 * Every function has degree 2 at most, so it is held as its terms: bit i stands for the i-th
 * monomial of degree 2 or less, in ascending order. Monomial u is 1 at the cells x with x & u == u,
 * so it is 0 on all cells in use if u is not below the length.
 */
#include "masks/linear.h"

#include "bits.h"
#include "field.h"
#include "message.h"

#include <stdlib.h>

/* The functions so far, in reduced echelon form. */
typedef struct span {
    uint32_t terms;
    uint32_t monomial[RMS_KEY_BITS];
    uint32_t size;
    rms_key leads;             /* the terms that are the lowest of a row; no other row has them */
    rms_key row[RMS_KEY_BITS]; /* by its lowest term */
} span;

/* The functions come in groups: 0 is the constant, 1 is x, and k + 1 is x^(2^k + 1). */
static uint32_t group_at(uint32_t group, uint32_t x, uint32_t m) {
    if (group < 2) {
        return group == 0 ? 1 : x;
    }
    return rms_field_gold(x, group - 1, m);
}

/* A monomial's coefficient is the sum of the function over the cells that the monomial contains. */
static uint32_t coefficients(uint32_t group, uint32_t monomial, uint32_t m) {
    uint32_t sum = group_at(group, 0, m);
    for (uint32_t x = monomial; x != 0; x = (x - 1) & monomial) {
        sum ^= group_at(group, x, m);
    }
    return sum;
}

static void add_function(span *s, rms_key function) {
    for (uint32_t i = 0; i < s->terms; i++) {
        if (rmstuck_bit(s->leads.bits, i) && rmstuck_bit(function.bits, i)) {
            function = rms_key_xor(function, s->row[i]);
        }
    }
    uint32_t lead = 0;
    while (lead < s->terms && !rmstuck_bit(function.bits, lead)) {
        lead++;
    }
    if (lead == s->terms) {
        return;
    }
    for (uint32_t i = 0; i < lead; i++) {
        if (rmstuck_bit(s->row[i].bits, lead)) {
            s->row[i] = rms_key_xor(s->row[i], function);
        }
    }
    s->row[lead] = function;
    rmstuck_flip(s->leads.bits, lead);
    s->size++;
}

/* Spans the first `groups` groups, but stops at `most` functions. */
static span span_of(uint32_t m, uint32_t length, uint32_t groups, uint32_t most) {
    span s = {0};
    for (uint32_t monomial = 0; monomial < length; monomial++) {
        if (rms_popcount(monomial) <= 2) {
            s.monomial[s.terms++] = monomial;
        }
    }
    for (uint32_t group = 0; group < groups; group++) {
        rms_key function[RMSTUCK_MAX_M] = {0};
        for (uint32_t i = 0; i < s.terms; i++) {
            for (uint32_t bits = coefficients(group, s.monomial[i], m); bits != 0;
                 bits &= bits - 1) {
                rmstuck_flip(function[rms_lowest_bit(bits)].bits, i);
            }
        }
        for (uint32_t bit = 0; bit < m && s.size < most; bit++) {
            add_function(&s, function[bit]);
        }
    }
    return s;
}

/* The powers up to x^(2^(m/2) + 1) span all of RM(2,m). */
static uint32_t all_groups(uint32_t m) {
    return 2 + m / 2;
}

uint32_t rms_linear_shortest(uint32_t m, uint32_t length, uint32_t stuck) {
    return stuck == 0 ? 0 : span_of(m, length, 1 + stuck / 2, RMS_KEY_BITS).size;
}

uint32_t rms_linear_longest(uint32_t m, uint32_t length, uint32_t degree) {
    return span_of(m, length, degree < 2 ? degree + 1 : all_groups(m), RMS_KEY_BITS).size;
}

static void tabulate(const rms_masks *masks, const span *s) {
    rms_linear_set *set = masks->linear;
    rms_key terms_of[RMS_KEY_BITS];
    for (uint32_t i = 0; i < s->terms; i++) {
        if (rmstuck_bit(s->leads.bits, i)) {
            terms_of[set->size] = s->row[i];
            set->label[set->size++] = s->monomial[i];
        }
    }
    for (uint32_t x = 0; x < 1U << masks->m; x++) {
        rms_key ones = {0};
        for (uint32_t i = 0; i < s->terms; i++) {
            rms_put(ones.bits, i, (x & s->monomial[i]) == s->monomial[i]);
        }
        for (uint32_t j = 0; j < set->size; j++) {
            const bool bit = rms_key_dot(terms_of[j], ones);
            rms_put(set->column[x].bits, j, bit);
            rms_put(set->basis[j], x, bit && x < masks->length);
        }
    }
}

rmstuck_error rms_linear_build(rms_masks *masks, rmstuck_message *message) {
    const uint32_t size = masks->key_bits;
    masks->linear = calloc(1, sizeof *masks->linear);
    if (masks->linear == NULL) {
        return RMS_NO_MEMORY(message);
    }
    const span s = span_of(masks->m, masks->length, all_groups(masks->m), size);
    tabulate(masks, &s);
    masks->count = size <= rms_highest_bit(RMSTUCK_MAX_MASKS) ? 1U << size : 0;
    masks->stuck = RMS_LINEAR_MAX_STUCK;
    while (masks->stuck > 1 && rms_linear_shortest(masks->m, masks->length, masks->stuck) > size) {
        masks->stuck -= 2;
    }
    return RMSTUCK_SUCCESS;
}

void rms_linear_label(const rms_masks *masks, rmstuck_label *label) {
    label->size = masks->linear->size;
    memcpy(label->cells, masks->linear->label, label->size * sizeof *label->cells);
}

void rms_linear_mask(const rms_masks *masks, rms_key key, uint64_t *mask) {
    rms_clear(mask, masks->length);
    for (uint32_t j = 0; j < masks->linear->size; j++) {
        if (rmstuck_bit(key.bits, j)) {
            rms_xor(mask, rms_linear_basis(masks, j), masks->length);
        }
    }
}

/* Basis mask j is the last that is 1 at label cell j, so the key follows bit by bit. */
rms_key rms_linear_key(const rms_masks *masks, const uint64_t *word) {
    const rms_linear_set *set = masks->linear;
    rms_key key = {0};
    for (uint32_t j = 0; j < set->size; j++) {
        const uint32_t cell = set->label[j];
        rms_put(key.bits, j, rms_key_dot(key, set->column[cell]) != rmstuck_bit(word, cell));
    }
    return key;
}

/* Each cell is one equation. In ascending order, a cell stays wrong only if earlier ones force it.
 */
void rms_linear_choose(const rms_masks *masks, const rms_wants *wants, uint64_t *mask) {
    uint64_t listed[RMSTUCK_MAX_LIMBS] = {0};
    uint64_t wanted[RMSTUCK_MAX_LIMBS] = {0};
    for (uint32_t i = 0; i < wants->count; i++) {
        rms_put(listed, wants->cell[i], true);
        rms_put(wanted, wants->cell[i], wants->bit[i]);
    }
    rms_equations equations = {0};
    for (uint32_t x = 0; x < masks->length; x++) {
        if (rmstuck_bit(listed, x)) {
            (void)rms_equations_add(&equations, masks->linear->column[x], rmstuck_bit(wanted, x));
        }
    }
    rms_linear_mask(masks, rms_equations_solve(&equations, (rms_key){0}), mask);
}
