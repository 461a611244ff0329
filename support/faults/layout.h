/* A fault map cut into words, which lie end to end from bit 0. */
#ifndef RMSTUCK_SIMULATE_LAYOUT_H
#define RMSTUCK_SIMULATE_LAYOUT_H

#include "input/fault_map.h"
#include "rmstuck.h"

/* {0} has no faulty word. */
typedef struct layout {
    size_t faulty_words;
    size_t *first;        /* faulty word i has cells[first[i]] up to cells[first[i + 1] - 1] */
    rmstuck_stuck *cells; /* ascending within each word */
    size_t most_stuck;    /* in one word */
    size_t unused_faults; /* past the last whole word */
} layout;

layout layout_cut(const fault_map *map, uint32_t length, uint64_t words);
void layout_free(layout *memory);

#endif
