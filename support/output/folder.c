/*
 * Files are written under hidden names. At the end the old ones are renamed aside and the new ones
 * into place, with signals held; if one rename fails, the others are undone.
 */
#include "output/folder.h"

#include "allocate.h"
#include "output/listing.h"
#include "output/scratch.h"
#include "output/stream.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A hidden file and the visible name that it stands for. */
typedef struct pair {
    char *path;
    const char *hidden;
    FILE *stream;
} pair;

typedef struct pairs {
    pair *items;
    size_t count;
} pairs;

struct output_folder {
    char *path;
    char *listing_path;
    listing earlier;
    pairs incoming;
    pairs outgoing;
    scratch work;
    bool failed;
};

static bool exists(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

static const char *name_within(const output_folder *folder, const char *path) {
    return path + strlen(folder->path) + 1;
}

static FILE *add_pair(output_folder *folder, pairs *list, const char *path) {
    const char *hidden = NULL;
    FILE *stream = scratch_file(&folder->work, folder->path, &hidden);
    if (stream == NULL) {
        report("cannot write %s: %s", path, strerror(errno));
        return NULL;
    }
    list->items = reallocate(list->items, list->count + 1, sizeof *list->items);
    list->items[list->count++] = (pair){allocate_text("%s", path), hidden, stream};
    return stream;
}

static bool close_pair(pair *file, bool wanted) {
    FILE *stream = file->stream;
    file->stream = NULL;
    return stream == NULL || stream_close(stream, file->path, wanted);
}

static void free_pairs(pairs *list) {
    for (size_t i = 0; i < list->count; i++) {
        (void)close_pair(&list->items[i], false);
        free(list->items[i].path);
    }
    free(list->items);
}

static bool read_earlier(output_folder *folder) {
    if (!exists(folder->listing_path)) {
        return true;
    }
    text_reader *reader = text_open(folder->listing_path);
    if (reader == NULL) {
        return false;
    }
    (void)listing_read(reader, &folder->earlier);
    return text_close(reader);
}

output_folder *folder_open(const char *path, const char *owner) {
    size_t length = strlen(path);
    while (length > 0 && path[length - 1] == '/') {
        length--;
    }
    output_folder *folder = allocate(1, sizeof *folder);
    folder->path = allocate_text("%.*s", (int)length, path);
    folder->listing_path = allocate_text("%s/.rmstuck-%s", folder->path, owner);
    scratch_begin(&folder->work);
    if (scratch_parents(&folder->work, folder->listing_path) && read_earlier(folder)) {
        return folder;
    }
    (void)folder_finish(folder, false);
    return NULL;
}

static bool check_not_foreign(const output_folder *folder, const char *path) {
    return !exists(path) || listing_find(&folder->earlier, name_within(folder, path)) != NULL ||
           FAIL("will not overwrite %s, which this command did not write; move it, or choose "
                "another folder",
                path);
}

FILE *folder_create(output_folder *folder, const char *format, ...) {
    char name[256];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(name, sizeof name, format, arguments);
    va_end(arguments);
    char *path = allocate_text("%s/%s", folder->path, name);
    FILE *stream = NULL;
    if (!folder->failed && check_not_foreign(folder, path)) {
        stream = add_pair(folder, &folder->incoming, path);
    }
    folder->failed = stream == NULL;
    free(path);
    return stream;
}

const char *folder_file_name(const output_folder *folder, size_t index) {
    return index < folder->incoming.count ? name_within(folder, folder->incoming.items[index].path)
                                          : NULL;
}

/* Closes the new files and lists them. */
static bool seal(output_folder *folder, listing *written) {
    for (size_t i = 0; i < folder->incoming.count; i++) {
        pair *file = &folder->incoming.items[i];
        const char *name = name_within(folder, file->path);
        uint64_t checksum = 0;
        if (!close_pair(file, true) || !check_not_foreign(folder, file->path)) {
            return false;
        }
        if (listing_find(written, name) != NULL) {
            return FAIL("two of the files would be named %s", file->path);
        }
        if (!file_checksum(file->hidden, &checksum)) {
            return FAIL("cannot read back %s: %s", file->path, strerror(errno));
        }
        listing_add(written, name, checksum);
    }
    return true;
}

static bool retire(output_folder *folder, const char *path) {
    return !exists(path) || (add_pair(folder, &folder->outgoing, path) != NULL &&
                             close_pair(&folder->outgoing.items[folder->outgoing.count - 1], true));
}

/* Picks the earlier files that go. An edited one stays, and so must not be in the way. */
static bool retire_earlier(output_folder *folder, const listing *written) {
    bool ok = true;
    for (size_t i = 0; ok && i < folder->earlier.count; i++) {
        const listed_file *file = &folder->earlier.files[i];
        char *path = allocate_text("%s/%s", folder->path, file->name);
        uint64_t checksum = 0;
        if (file_checksum(path, &checksum) && checksum == file->checksum) {
            ok = retire(folder, path);
        } else if (exists(path) && listing_find(written, file->name) != NULL) {
            ok = FAIL("will not overwrite %s, which has been edited; move it, or choose another "
                      "folder",
                      path);
        }
        free(path);
    }
    return ok && retire(folder, folder->listing_path);
}

static bool add_listing(output_folder *folder, const listing *written) {
    FILE *stream = add_pair(folder, &folder->incoming, folder->listing_path);
    if (stream == NULL) {
        return false;
    }
    listing_print(stream, written);
    return close_pair(&folder->incoming.items[folder->incoming.count - 1], true);
}

static bool move(const pair *file, bool show) {
    return (show ? rename(file->hidden, file->path) : rename(file->path, file->hidden)) == 0 ||
           FAIL("cannot write %s: %s", file->path, strerror(errno));
}

/* Shows or hides all of the files, or none. */
static bool move_all(const pairs *list, bool show) {
    for (size_t done = 0; done < list->count; done++) {
        if (!move(&list->items[done], show)) {
            while (done-- > 0) {
                (void)move(&list->items[done], !show);
            }
            return false;
        }
    }
    return true;
}

/* Removes the subfolders that dropping these files has emptied. */
static void prune(const output_folder *folder, const pairs *dropped) {
    for (size_t i = 0; i < dropped->count; i++) {
        char *path = dropped->items[i].path;
        for (char *slash = strrchr(path, '/'); slash > path + strlen(folder->path);
             slash = strrchr(path, '/')) {
            *slash = '\0';
            (void)rmdir(path);
        }
    }
}

static bool swap(output_folder *folder) {
    for (size_t i = 0; i < folder->incoming.count; i++) {
        if (!scratch_parents(&folder->work, folder->incoming.items[i].path)) {
            return false;
        }
    }
    if (!move_all(&folder->outgoing, false)) {
        return false;
    }
    if (!move_all(&folder->incoming, true)) {
        (void)move_all(&folder->outgoing, true);
        return false;
    }
    prune(folder, &folder->outgoing);
    return true;
}

bool folder_finish(output_folder *folder, bool keep) {
    listing written = {0};
    bool ok = keep && !folder->failed && seal(folder, &written) &&
              retire_earlier(folder, &written) && add_listing(folder, &written);
    signals_hold();
    ok = ok && swap(folder);
    free_pairs(&folder->incoming);
    free_pairs(&folder->outgoing);
    scratch_end(&folder->work);
    signals_release();
    listing_free(&written);
    listing_free(&folder->earlier);
    free(folder->listing_path);
    free(folder->path);
    free(folder);
    return ok;
}
