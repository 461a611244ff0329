/* Words as functions on the m-cube: cell x is the point whose variable i is bit i of x. */
#ifndef RMSTUCK_CUBE_H
#define RMSTUCK_CUBE_H

#include <stdint.h>

/* The cells x with (x & care) == value. A monomial's truth table is {monomial, monomial}. */
typedef struct rms_cube {
    uint32_t care;
    uint32_t value;
} rms_cube;

/* Sets the cube's cells below `length`, and clears the others. */
void rms_cube_cells(rms_cube cube, uint32_t length, uint64_t *word);

/* Adds to each cell that has `variable` clear its neighbour that has it set. */
void rms_fold(uint64_t *word, uint32_t m, uint32_t variable);

#endif
