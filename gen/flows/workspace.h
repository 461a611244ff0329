/* Where a flow finds its scripts, and where it works. */
#ifndef RMSTUCK_FLOWS_WORKSPACE_H
#define RMSTUCK_FLOWS_WORKSPACE_H

#include <stdbool.h>

typedef struct workspace {
    char *root; /* holds verilator_tb/ and synth/: a checkout, or what `make install` copied */
    char *path;
    bool kept;
} workspace;

/*
 * Makes a temporary folder, or takes the folder `keep`, which must be new, empty or from an earlier
 * run. Signals that end the program wait until workspace_close(), which is due in any case.
 */
bool workspace_open(workspace *space, const char *keep);
void workspace_close(workspace *space);

/* Writes a file of the workspace. */
bool workspace_write(const workspace *space, const char *name, const char *text);

/* A copy, to be freed, that no program takes for an option. */
char *path_as_operand(const char *path);

#endif
