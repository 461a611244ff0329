/* One output that arrives whole or not at all. */
#ifndef RMSTUCK_OUTPUT_FILE_H
#define RMSTUCK_OUTPUT_FILE_H

#include <stdbool.h>
#include <stdio.h>

typedef struct output_file output_file;

/* Whether writing to `path` would overwrite the file `input`. Either may be NULL or "-". */
bool file_overwrites(const char *path, const char *input);

/* NULL or "-" is standard output. A file of that name is replaced. The path must outlive this. */
output_file *file_open(const char *path);
FILE *file_stream(const output_file *file);

/* Delivers what was written if `keep`, else drops it. Frees `file`. Returns whether it did. */
bool file_finish(output_file *file, bool keep);

#endif
