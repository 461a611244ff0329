/* Reads a file into a store. A word takes whole bytes there, lowest first. */
#ifndef RMSTUCK_IMAGE_LOAD_H
#define RMSTUCK_IMAGE_LOAD_H

#include "image/store.h"

/* The first three are in the order of --from. */
typedef enum image_format {
    FORMAT_BIN,
    FORMAT_IHEX,
    FORMAT_READMEMH,
    FORMAT_DUMP, /* stored words, as $writememh writes them */
    FORMAT_UNSTATED
} image_format;

typedef struct image_source {
    const char *path; /* NULL or "-": standard input */
    image_format format;
    uint32_t word_bits;
    uint32_t number_bits; /* of a readmemh file; 0: as its layout shows */
    uint64_t base;        /* the byte address of word 0 */
    uint64_t depth;       /* 0: as many words as the file needs, up to max_depth */
    uint64_t max_depth;
} image_source;

/* *words is the depth, or else the number of words up to the last one given. */
bool image_load(const image_source *source, byte_store *store, uint64_t *words);

#endif
