/* The checks on an output stream. */
#ifndef RMSTUCK_OUTPUT_STREAM_H
#define RMSTUCK_OUTPUT_STREAM_H

#include <stdbool.h>
#include <stdio.h>

/*
 * Single writes need no check, since a stream remembers its failure. A long output stops once
 * ferror() is set, and whoever finishes the stream reports it. This flushes, and says whether all
 * that was written has arrived.
 */
bool stream_flush(FILE *stream, const char *name);
/* Closes the stream. Returns whether it is `wanted` and all of it has arrived. */
bool stream_close(FILE *stream, const char *name, bool wanted);

#endif
