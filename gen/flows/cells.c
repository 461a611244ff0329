#include "flows/cells.h"

#include "flows/jobs.h"
#include "flows/outcome.h"
#include "input/liberty.h"

#include <errno.h>
#include <fnmatch.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define OSU_CELLS "/usr/share/qflow/tech/osu018/osu018_stdcells.lib"

/* gzip passes a plain file through. */
static bool read_files(const char *const *files, job *readers, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (access(files[i], R_OK) != 0) {
            return FAIL("no Liberty file at '%s': %s", files[i],
                        strcmp(files[i], OSU_CELLS) == 0
                            ? "install the package qflow-tech-osu018, or name your own cells"
                            : strerror(errno));
        }
        list_add_words(&readers[i].words, "gzip -dcf --", " ");
        LIST_ADD(&readers[i].words, "%s", files[i]);
    }
    return jobs_succeed(readers, count);
}

static void mark_cells(liberty *library, const char *const *texts, bool excluded, bool typed) {
    text_list patterns = list_of_option(texts);
    for (size_t i = 0; i < patterns.count; i++) {
        size_t matches = 0;
        for (size_t k = 0; k < library->cell_count; k++) {
            if (fnmatch(patterns.items[i], library->cells[k].name, 0) == 0) {
                library->cells[k].excluded = excluded;
                matches++;
            }
        }
        if (typed && matches == 0) {
            report("note: no cell's whole name matches '%.60s'", patterns.items[i]);
        }
    }
    list_free(&patterns);
}

static const liberty_cell *smallest(const liberty *library, const char *pattern, bool usable) {
    regex_t names;
    if (regcomp(&names, pattern, REG_EXTENDED | REG_ICASE | REG_NOSUB) != 0) {
        exit_out_of_memory();
    }
    const liberty_cell *best = NULL;
    for (size_t i = 0; i < library->cell_count; i++) {
        const liberty_cell *cell = &library->cells[i];
        if (!(usable && cell->excluded) && regexec(&names, cell->name, 0, NULL, 0) == 0 &&
            (best == NULL || cell->area < best->area)) {
            best = cell;
        }
    }
    regfree(&names);
    return best;
}

static const liberty_cell *find_driver(const liberty *library, const char *name) {
    const liberty_cell *cell =
        name != NULL ? liberty_find(library, name) : smallest(library, "(^|_)buf", true);
    if (cell != NULL && !cell->excluded) {
        return cell;
    }
    if (name == NULL) {
        report("no usable cell is named like a buffer; give all files of the library, or name the "
               "cell that drives the inputs with --driver (DRIVER, for make)");
    } else {
        report("the cell '%.60s' %s; name a buffer with --driver (DRIVER, for make)", name,
               cell != NULL ? "is excluded" : "is not in the library");
    }
    return NULL;
}

/* A line for each of the user's files: how many lines of cells.lib are its, and its name. */
static bool write_origins(const workspace *space, const liberty *library,
                          const char *const *files) {
    text_list rows = {0};
    for (size_t i = 0; files[i] != NULL; i++) {
        LIST_ADD(&rows, "%zu %s\n", liberty_lines(library, i), files[i]);
    }
    char *text = list_join(&rows, "");
    const bool ok = workspace_write(space, "cells.origins", text);
    free(text);
    list_free(&rows);
    return ok;
}

static bool write_inputs(const workspace *space, const liberty *library, const char *driver) {
    char *joined = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&joined, &size);
    if (out == NULL) {
        exit_out_of_memory();
    }
    liberty_write(out, library);
    if (fclose(out) != 0) {
        exit_out_of_memory();
    }
    /* Without a driver and a load ABC buffers nothing. */
    char *limits = allocate_text("set_driving_cell %s\nset_load 0.01\n", driver);
    const bool ok =
        workspace_write(space, "cells.lib", joined) && workspace_write(space, "map.constr", limits);
    free(limits);
    free(joined);
    return ok;
}

static void record(json_t *figures, const char *const *files, const liberty *library) {
    text_list names = {0};
    for (; *files != NULL; files++) {
        const char *slash = strrchr(*files, '/');
        LIST_ADD(&names, "%s", slash != NULL ? slash + 1 : *files);
    }
    char *joined = list_join(&names, " ");
    (void)json_object_set_new(figures, "liberty", json_plain_text(joined));
    free(joined);
    list_free(&names);
    json_t *excluded = json_array();
    for (size_t i = 0; i < library->cell_count; i++) {
        if (library->cells[i].excluded) {
            (void)json_array_append_new(excluded, json_plain_text(library->cells[i].name));
        }
    }
    (void)json_object_set_new(figures, "excluded", excluded);
}

bool cells_prepare(const workspace *space, const cell_options *options, json_t *figures,
                   double *nand_area) {
    static const char *const osu[] = {OSU_CELLS, NULL};
    const char *const *files = options->files[0] != NULL ? options->files : osu;
    size_t count = 0;
    while (files[count] != NULL) {
        count++;
    }
    job *readers = allocate(count, sizeof *readers);
    liberty library = {0};
    bool ok = read_files(files, readers, count);
    for (size_t i = 0; ok && i < count; i++) {
        ok = liberty_add(&library, files[i], readers[i].output);
    }
    if (ok) {
        mark_cells(&library, (const char *const[]){DEFAULT_EXCLUDED, NULL}, true, false);
        mark_cells(&library, options->excluded, true, true);
        mark_cells(&library, options->allowed, false, true);
        const liberty_cell *driver = find_driver(&library, options->driver);
        const liberty_cell *nand = smallest(&library, "(nand2|(^|[^a])nd2)([^0-9b]|$)", false);
        *nand_area = nand != NULL ? nand->area : 0;
        ok = driver != NULL && write_origins(space, &library, files) &&
             write_inputs(space, &library, driver->name) &&
             workspace_write(space, "driver.txt", options->driver != NULL ? driver->name : "");
        (void)json_object_set_new(figures, "driver_timed", json_boolean(options->driver != NULL));
        (void)json_object_set_new(figures, "driver", json_plain_text(ok ? driver->name : ""));
        record(figures, files, &library);
    }
    liberty_free(&library);
    jobs_free(readers, count);
    free(readers);
    return ok;
}
