/* Golden vectors and traces for a core, as `vectors` and `gen` write them. */
#ifndef RMSTUCK_VECTORS_H
#define RMSTUCK_VECTORS_H

#include "output/folder.h"
#include "rmstuck.h"

#define VECTORS_DEFAULT_SEED 1
#define VECTORS_DEFAULT_COUNT 1000

typedef struct vector_plan {
    const rmstuck_code *code;
    const rmstuck_hw_info *hw;
    uint64_t seed;
    uint64_t count;  /* random vectors in each file, after the directed ones */
    uint64_t cycles; /* in each trace; 0: enough for some words */
} vector_plan;

/*
 * Each file's name starts with `prefix`. Returns the counts and the coverage as text for the caller
 * to free, or NULL.
 */
char *vectors_write(output_folder *folder, const char *prefix, const vector_plan *plan);

#endif
