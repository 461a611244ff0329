/* The record of which files a command wrote into a folder: lines of checksum and path. */
#ifndef RMSTUCK_OUTPUT_LISTING_H
#define RMSTUCK_OUTPUT_LISTING_H

#include "input/text.h"

typedef struct listed_file {
    char *name; /* from the folder, and never leading out of it */
    uint64_t checksum;
} listed_file;

/* Start from {0}. */
typedef struct listing {
    listed_file *files;
    size_t count;
} listing;

void listing_add(listing *list, const char *name, uint64_t checksum);
/* NULL, with no message, if it is not listed. */
const listed_file *listing_find(const listing *list, const char *name);
void listing_free(listing *list);

bool listing_read(text_reader *reader, listing *list);
void listing_print(FILE *out, const listing *list);

/* False, with no message, unless this is a plain file that can be read. */
bool file_checksum(const char *path, uint64_t *checksum);

#endif
