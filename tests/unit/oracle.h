/* Slow, literal computations that share no code with the model, to hold it against. */
#ifndef RMSTUCK_TESTS_ORACLE_H
#define RMSTUCK_TESTS_ORACLE_H

#include "rmstuck.h"

/* Distinct words of `length` cells, in an order of the oracle's own. */
typedef struct word_set {
    uint32_t length;
    size_t count;
    uint64_t *bits;
} word_set;

static inline uint64_t *set_word(const word_set *set, size_t index) {
    return set->bits + index * RMSTUCK_LIMBS(set->length);
}

/* The caller frees `bits` of each. */
word_set oracle_equation2(uint32_t stuck, uint32_t m);
word_set set_of_masks(const rmstuck_code *code);
word_set set_cut(const word_set *set, uint32_t length);

bool set_holds(const word_set *set, const uint64_t *word);

/* Whether the words all differ on these cells, of which there are at most 128. */
bool oracle_is_label(const word_set *set, const uint32_t *cells, uint32_t size);

/* Whether the word, padded with zeros, is orthogonal to all of RM(m - order - 1, m). */
bool oracle_is_codeword(uint32_t m, uint32_t order, uint32_t length, const uint64_t *word);

/* x^power in GF(2^m), by long multiplication and division with the moduli of docs/masks.md. */
uint32_t oracle_power(uint32_t x, uint32_t power, uint32_t m);

/* Whether the word's cells sum to zero in 1, x and x^3. */
bool oracle_is_bch_codeword(uint32_t m, uint32_t length, const uint64_t *word);

/* Steps through the ascending lists of `size` cells below `length`, from 0, 1, 2, ... on. */
void first_subset(uint32_t *cells, uint32_t size);
bool next_subset(uint32_t *cells, uint32_t size, uint32_t length);

/* The word's bits on up to 64 cells, the first cell lowest. */
uint64_t read_cells(const uint64_t *word, const uint32_t *cells, uint32_t size);

#endif
