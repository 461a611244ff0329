/*
 * A folder of generated files that arrives whole or not at all, also on SIGINT or SIGTERM. It
 * replaces what the same owner wrote there before, and drops what is no longer written. It never
 * overwrites or removes any other file, nor one of its own that has since been edited.
 */
#ifndef RMSTUCK_OUTPUT_FOLDER_H
#define RMSTUCK_OUTPUT_FOLDER_H

#include "cli/report.h"

typedef struct output_folder output_folder;

/* `owner`, such as "gen", names the list of files: `.rmstuck-OWNER`. Missing folders are made. */
output_folder *folder_open(const char *path, const char *owner);

/*
 * Starts a file, named as printf would; the name may have subfolders. Several may be open at once.
 * The folder closes the stream and reports write errors. After a failure it takes no more files.
 */
FILE *folder_create(output_folder *folder, const char *format, ...) PRINTF_LIKE(2);

/* The name of file 0, 1, ... of those started so far, and NULL after the last. */
const char *folder_file_name(const output_folder *folder, size_t index);

/* Puts all files in place if `keep`, else none. Frees `folder`. Returns whether it did. */
bool folder_finish(output_folder *folder, bool keep);

#endif
