/*
 * Files and folders that vanish unless the work is completed, also when a signal or exit() ends the
 * program. file.c and folder.c build on this, and only the main thread may use them.
 */
#ifndef RMSTUCK_OUTPUT_SCRATCH_H
#define RMSTUCK_OUTPUT_SCRATCH_H

#include <stdbool.h>
#include <stdio.h>

/* What one output has created. It must stay in place from scratch_begin() to scratch_end(). */
typedef struct scratch {
    struct scratch *next;
    struct scratch_path *newest;
} scratch;

void scratch_begin(scratch *work);

/* Removes the files that were not renamed away, then the folders that are empty. */
void scratch_end(scratch *work);

/* Creates a hidden file in `folder`. Its *path lives until the end. On failure, errno says why. */
FILE *scratch_file(scratch *work, const char *folder, const char **path);

/* Creates the missing folders above `path`. */
bool scratch_parents(scratch *work, const char *path);

/* Signals wait between these two, which nest. */
void signals_hold(void);
void signals_release(void);

#endif
