/*
 * A plain file is written beside its place and renamed. Standard output, a device, a pipe or a link
 * cannot be replaced so; their text waits in a nameless file and is copied.
 */
#include "output/file.h"

#include "allocate.h"
#include "cli/report.h"
#include "output/scratch.h"
#include "output/spool.h"
#include "output/stream.h"

#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

struct output_file {
    const char *path;      /* NULL: standard output */
    const char *temporary; /* NULL: the file is nameless */
    FILE *stream;
    scratch work;
};

static FILE *open_beside(output_file *file) {
    char *copy = allocate_text("%s", file->path);
    FILE *stream = scratch_file(&file->work, dirname(copy), &file->temporary);
    if (stream == NULL) {
        report("cannot write %s: %s", file->path, strerror(errno));
    }
    free(copy);
    return stream;
}

static bool names_a_file(const char *path) {
    return path != NULL && strcmp(path, "-") != 0;
}

bool file_overwrites(const char *path, const char *input) {
    struct stat written;
    struct stat read;
    return names_a_file(path) && names_a_file(input) && stat(path, &written) == 0 &&
           stat(input, &read) == 0 && S_ISREG(read.st_mode) && written.st_dev == read.st_dev &&
           written.st_ino == read.st_ino;
}

output_file *file_open(const char *path) {
    output_file *file = allocate(1, sizeof *file);
    file->path = names_a_file(path) ? path : NULL;
    scratch_begin(&file->work);
    struct stat status;
    const bool exists = file->path != NULL && lstat(file->path, &status) == 0;
    if (exists && S_ISDIR(status.st_mode)) {
        report("cannot write %s: %s", path, strerror(EISDIR));
    } else if (file->path == NULL || (exists && !S_ISREG(status.st_mode))) {
        file->stream = spool_open();
    } else {
        file->stream = open_beside(file);
    }
    if (file->stream == NULL) {
        scratch_end(&file->work);
        free(file);
        return NULL;
    }
    return file;
}

FILE *file_stream(const output_file *file) {
    return file->stream;
}

/* A failure of `to` is left for whoever finishes that stream. */
static bool copy_stream(FILE *from, FILE *to) {
    char chunk[1 << 16];
    rewind(from);
    for (size_t size = 1; size > 0 && !ferror(to);) {
        size = fread(chunk, 1, sizeof chunk, from);
        (void)fwrite(chunk, 1, size, to);
    }
    return !ferror(from) || FAIL("cannot read a temporary file: %s", strerror(errno));
}

static bool deliver_copy(const output_file *file) {
    const bool spooled = spool_flush(file->stream);
    if (!spooled || file->path == NULL) {
        return spooled && copy_stream(file->stream, stdout);
    }
    FILE *target = fopen(file->path, "wb");
    if (target == NULL) {
        return FAIL("cannot write %s: %s", file->path, strerror(errno));
    }
    return stream_close(target, file->path, copy_stream(file->stream, target));
}

bool file_finish(output_file *file, bool keep) {
    bool ok = false;
    if (file->temporary == NULL) {
        ok = keep && deliver_copy(file);
        (void)fclose(file->stream);
    } else if (stream_close(file->stream, file->path, keep)) {
        ok = rename(file->temporary, file->path) == 0 ||
             FAIL("cannot write %s: %s", file->path, strerror(errno));
    }
    scratch_end(&file->work);
    free(file);
    return ok;
}
