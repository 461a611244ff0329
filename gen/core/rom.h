/* Prints a ROM as an include: its pages, and the constant functions that read them. */
#ifndef RMSTUCK_ROM_H
#define RMSTUCK_ROM_H

#include "rmstuck.h"

#include <stdio.h>

/* The functions are <stem>_page(), which gives a page, and <stem>(), which gives a row. */
void rom_print(FILE *out, const rmstuck_table *table, const char *stem);

#endif
