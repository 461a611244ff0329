/* A nameless file under TMPDIR, for what may be too large for memory. fclose() removes it. */
#ifndef RMSTUCK_OUTPUT_SPOOL_H
#define RMSTUCK_OUTPUT_SPOOL_H

#include <stdbool.h>
#include <stdio.h>

/* TMPDIR, or /tmp if that is not set. */
const char *spool_folder(void);

FILE *spool_open(void);

/* Whether all that was written has arrived. */
bool spool_flush(FILE *spool);

#endif
