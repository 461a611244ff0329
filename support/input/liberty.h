/*
 * Reads Liberty files as far as choosing cells needs, and joins them: Yosys 0.23 maps to one file
 * alone, and cannot be told to leave a cell out.
 */
#ifndef RMSTUCK_INPUT_LIBERTY_H
#define RMSTUCK_INPUT_LIBERTY_H

#include <stdbool.h>
#include <stdio.h>

typedef struct liberty_cell {
    char *name;
    double area;
    bool excluded; /* at first, where the library says dont_use */
    size_t file;
} liberty_cell;

/* Starts as {0}. */
typedef struct liberty {
    struct liberty_file *files;
    size_t file_count;
    liberty_cell *cells; /* in the files' order */
    size_t cell_count;
} liberty;

/* Adds a file's cells. Its name and its text must outlive the library. */
bool liberty_add(liberty *library, const char *name, const char *text);

/* NULL if there is none. */
const liberty_cell *liberty_find(const liberty *library, const char *name);

/*
 * Writes one library: the first file's settings, and all cells that are not excluded. The files
 * follow each other line for line, so that a tool's line number leads back to the user's.
 */
void liberty_write(FILE *out, const liberty *library);

/* How many of those lines a file takes. */
size_t liberty_lines(const liberty *library, size_t file);

void liberty_free(liberty *library);

#endif
