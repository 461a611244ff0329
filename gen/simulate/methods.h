/* The ways of storing data that `simulate --endurance` compares. */
#ifndef RMSTUCK_SIMULATE_METHODS_H
#define RMSTUCK_SIMULATE_METHODS_H

#include "faults/wear.h"

typedef enum method_kind {
    METHOD_SECDED,    /* one write of the codeword; it fails with two cells wrong */
    METHOD_POINTERS,  /* the plain data; a spare cell that never fails replaces each wrong one */
    METHOD_MEM,       /* NAME_mem */
    METHOD_NVM,       /* NAME_nvm, which is told of no stuck cell */
    METHOD_KEPT_LIST, /* NAME_nvm, which is told of those that the word's last write reported */
    METHODS
} method_kind;

typedef struct method {
    method_kind kind;
    const rmstuck_code *code; /* for pointers, the code whose data and stored bits they have */
    uint32_t search;          /* the SEARCH of NAME_nvm; the controllers have defaults otherwise */
} method;

/* The pointers that fit in the code's stored bits. Fewer than its data bits, or none would fail. */
uint32_t method_pointers(const rmstuck_info *info);

/* Writes word `number` until it fails. Any number of threads may do so at once. */
word_life method_wear_out(const method *way, const wear_model *model, uint64_t number);

#endif
