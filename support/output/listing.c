#include "output/listing.h"

#include "allocate.h"
#include "input/numbers.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char heading[] = "# rmstuck wrote these files, and may replace those left unchanged.";

void listing_add(listing *list, const char *name, uint64_t checksum) {
    list->files = reallocate(list->files, list->count + 1, sizeof *list->files);
    list->files[list->count++] = (listed_file){allocate_text("%s", name), checksum};
}

const listed_file *listing_find(const listing *list, const char *name) {
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->files[i].name, name) == 0) {
            return &list->files[i];
        }
    }
    return NULL;
}

void listing_free(listing *list) {
    for (size_t i = 0; i < list->count; i++) {
        free(list->files[i].name);
    }
    free(list->files);
    *list = (listing){0};
}

static bool read_entry(char *line, listing *list) {
    char *name = strchr(line, ' ');
    if (name == NULL) {
        return false;
    }
    *name++ = '\0';
    uint64_t checksum = 0;
    if (!parse_number(line, &checksum) || *name == '\0' || *name == '/' ||
        strstr(name, "..") != NULL) {
        return false;
    }
    listing_add(list, name, checksum);
    return true;
}

bool listing_read(text_reader *reader, listing *list) {
    char *line = text_next(reader);
    bool ok = line != NULL && strcmp(line, heading) == 0;
    while (ok && (line = text_next(reader)) != NULL) {
        ok = read_entry(line, list);
    }
    if (!ok) {
        return TEXT_FAIL(reader, "this list of generated files is damaged; choose another folder, "
                                 "or remove the list and the generated files");
    }
    return !text_failed(reader);
}

void listing_print(FILE *out, const listing *list) {
    (void)fprintf(out, "%s\n", heading);
    for (size_t i = 0; i < list->count; i++) {
        (void)fprintf(out, "0x%016" PRIx64 " %s\n", list->files[i].checksum, list->files[i].name);
    }
}

/* 64-bit FNV-1a: it has to notice edits, not forgeries. */
bool file_checksum(const char *path, uint64_t *checksum) {
    struct stat status;
    FILE *stream = lstat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
    if (stream == NULL) {
        return false;
    }
    uint64_t sum = 0xcbf29ce484222325U;
    unsigned char chunk[1 << 16];
    for (size_t size = 1; size > 0;) {
        size = fread(chunk, 1, sizeof chunk, stream);
        for (size_t i = 0; i < size; i++) {
            sum = (sum ^ chunk[i]) * 0x100000001b3U;
        }
    }
    *checksum = sum;
    const bool ok = !ferror(stream);
    (void)fclose(stream);
    return ok;
}
