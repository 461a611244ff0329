/* From data to the words that a RAM holds, and back. */
#ifndef RMSTUCK_IMAGE_CONVERT_H
#define RMSTUCK_IMAGE_CONVERT_H

#include "faults/layout.h"
#include "image/store.h"

typedef struct image {
    const rmstuck_code *code;
    const rmstuck_info *info;
    bool guarded; /* only for a code that has a guard */
    uint64_t base;
    uint64_t fill[RMSTUCK_MAX_LIMBS]; /* the data of a word that is not given */
    layout faults;
    byte_store *store; /* data to encode, or stored words to decode */
    uint64_t words;
} image;

/*
 * Both write every word and list those that need a look. They return false if some word is lost,
 * and leave failures of `out` and of the store to the caller.
 */
bool image_encode(const image *memory, FILE *out);
bool image_decode(const image *memory, FILE *out);

#endif
