/* The circuit whose one output can rise if, and only if, a mutant changes what a design does. */
#ifndef RMSTUCK_MUTATE_MITER_H
#define RMSTUCK_MUTATE_MITER_H

#include <stdbool.h>
#include <stdint.h>

/* A design as AND gates and registers, with the selector of mutants among its inputs. */
typedef struct netlist netlist;

/*
 * Reads what design.sh has written. The file `payloads` names the outputs that count only while
 * another is high. NULL on an error.
 */
netlist *netlist_read(const char *path, const char *payloads);
void netlist_free(netlist *design);

/*
 * Writes the design and its mutant side by side, in binary AIGER. Both power up in the same
 * arbitrary state, are reset in the first clock, and get the same arbitrary inputs, later resets
 * too.
 */
bool miter_write(const netlist *design, uint32_t mutant_number, const char *path);

#endif
