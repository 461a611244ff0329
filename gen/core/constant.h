/* Prints tables and their comments as Verilog, in lines that a style checker accepts. */
#ifndef RMSTUCK_CONSTANT_H
#define RMSTUCK_CONSTANT_H

#include "rmstuck.h"

#include <stdio.h>

/* Wraps the text into // lines. A newline in it starts a paragraph. */
void constant_print_comment(FILE *out, const char *text);

/*
 * `count` rows from `first` on as one concatenation, with the first row in its lowest bits.
 * `newline` ends a line, which in a macro takes a backslash.
 */
void constant_print_rows(FILE *out, const rmstuck_table *table, uint32_t first, uint32_t count,
                         const char *newline);

#endif
