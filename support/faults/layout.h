/*
 * A fault map cut into a code's words. They lie end to end from bit 0. Where the memory has words
 * of its own, each of the code's starts at one of those, and leaves the rest of its last unused.
 */
#ifndef RMSTUCK_FAULTS_LAYOUT_H
#define RMSTUCK_FAULTS_LAYOUT_H

#include "input/fault_map.h"
#include "rmstuck.h"

/* {0} has no faulty word. */
typedef struct layout {
    size_t faulty_words;
    uint64_t *address;    /* of each faulty word, ascending */
    size_t *first;        /* faulty word i has cells[first[i]] up to cells[first[i + 1] - 1] */
    rmstuck_stuck *cells; /* ascending within each word */
    size_t most_stuck;    /* in one word */
    size_t unused_faults; /* in cells that no word uses */
} layout;

/* The memory's cells from the start of one word of `length` cells to the start of the next. */
uint32_t layout_pitch(const fault_map *map, uint32_t length);

layout layout_cut(const fault_map *map, uint32_t length, uint64_t words);

/* Returns the number of stuck cells in the word at `address`, and points *cells at them. */
size_t layout_find(const layout *memory, uint64_t address, const rmstuck_stuck **cells);

void layout_free(layout *memory);

#endif
