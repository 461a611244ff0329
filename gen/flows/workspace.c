#include "flows/workspace.h"

#include "allocate.h"
#include "output/scratch.h"
#include "output/spool.h"
#include "output/stream.h"

#include <dirent.h>
#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MARK ".rmstuck-work"

char *path_as_operand(const char *path) {
    return allocate_text("%s%s", path[0] == '-' ? "./" : "", path);
}

static bool has_file(const char *folder, const char *name) {
    char *path = allocate_text("%s/%s", folder, name);
    const bool found = access(path, F_OK) == 0;
    free(path);
    return found;
}

/* The command is ROOT/build/rmstuck. The installed bin/rmstuck is a link to such a file. */
static bool find_root(workspace *space) {
    char program[PATH_MAX] = "";
    if (readlink("/proc/self/exe", program, sizeof program - 1) < 0) {
        return FAIL("cannot find where rmstuck lies: %s", strerror(errno));
    }
    space->root = allocate_text("%s", dirname(dirname(program)));
    return has_file(space->root, "mk/core.bash") ||
           FAIL("this copy of rmstuck lacks its scripts and testbenches, which belong in %s; run "
                "the one that `make` or `make install` wrote, or a link to it",
                space->root);
}

static int is_child(const struct dirent *entry) {
    return strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
}

/* Follows no link: the workspace has links to the user's files. */
static void remove_tree(const char *path) {
    struct stat status;
    struct dirent **children = NULL;
    const bool folder = lstat(path, &status) == 0 && S_ISDIR(status.st_mode);
    for (int left = folder ? scandir(path, &children, is_child, NULL) : 0; left > 0; left--) {
        char *child = allocate_text("%s/%s", path, children[left - 1]->d_name);
        remove_tree(child);
        free(child);
        free(children[left - 1]);
    }
    free(children);
    (void)remove(path);
}

static bool is_empty(const char *path) {
    DIR *folder = opendir(path);
    if (folder == NULL) {
        return false;
    }
    const struct dirent *entry = readdir(folder);
    while (entry != NULL && !is_child(entry)) {
        entry = readdir(folder);
    }
    const bool empty = entry == NULL;
    (void)closedir(folder);
    return empty;
}

static bool take_folder(workspace *space, const char *path) {
    space->path = path_as_operand(path);
    if (mkdir(path, 0777) != 0 && errno != EEXIST) {
        return FAIL("cannot create the folder %s: %s", path, strerror(errno));
    }
    if (!is_empty(path) && !has_file(path, MARK)) {
        return FAIL("%s is in use; name a new or empty folder for the work files", path);
    }
    return workspace_write(space, MARK, "# rmstuck may replace any file here.\n");
}

static bool make_temporary(workspace *space) {
    const char *parent = spool_folder();
    char *path = allocate_text("%s/rmstuck-XXXXXX", parent);
    if (mkdtemp(path) != NULL) {
        space->path = path_as_operand(path);
    } else {
        report("cannot create a folder in %s: %s; set TMPDIR", parent, strerror(errno));
    }
    free(path);
    return space->path != NULL;
}

bool workspace_open(workspace *space, const char *keep) {
    *space = (workspace){.kept = keep != NULL};
    signals_hold();
    return find_root(space) && (keep != NULL ? take_folder(space, keep) : make_temporary(space));
}

void workspace_close(workspace *space) {
    if (space->path != NULL && !space->kept) {
        remove_tree(space->path);
    }
    free(space->path);
    free(space->root);
    signals_release();
}

bool workspace_write(const workspace *space, const char *name, const char *text) {
    char *path = allocate_text("%s/%s", space->path, name);
    FILE *out = fopen(path, "wb");
    if (out == NULL) {
        report("cannot write %s: %s", path, strerror(errno));
    } else {
        (void)fputs(text, out);
    }
    const bool written = out != NULL && stream_close(out, path, true);
    free(path);
    return written;
}
