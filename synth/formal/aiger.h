/* Reads a circuit in binary AIGER from standard input, for the programs that try every case. */
#ifndef AIGER_H
#define AIGER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Node 0 is false, then come the inputs, the registers and the AND gates. A literal is
 * 2 * node + inverted. Every register starts at 0. */
typedef struct aiger {
    uint32_t size, inputs, registers, outputs;
    uint32_t *left;   /* for each node: a gate's first operand, or a register's next value */
    uint32_t *right;  /* for each node: a gate's second operand */
    uint32_t *output; /* literals */
} aiger;

/* These end the program with status 2 on an error. */
void require(bool condition, const char *otherwise);
void *allocate(size_t count, size_t size);
aiger read_aiger(void);

#endif
