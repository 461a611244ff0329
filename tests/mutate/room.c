#include "room.h"

#include "input/text.h"
#include "logic.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

/* Frees the pattern. */
static void add_matches(text_list *paths, char *pattern) {
    glob_t found = {0};
    (void)glob(pattern, 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        LIST_ADD(paths, "%s", found.gl_pathv[i]);
    }
    globfree(&found);
    free(pattern);
}

static bool take_design(room *r, text_reader *reader, const char *line) {
    enum { FIELDS = 3 };
    text_list fields = {0};
    list_add_words(&fields, line, "|");
    bool ok = r->design_count < MOST_DESIGNS || TEXT_FAIL(reader, "too many designs");
    if (ok) {
        test_design *d = &r->designs[r->design_count++];
        text_list *lists[FIELDS] = {&d->bench, &d->options, &d->parameters};
        d->line = allocate_text("%s", line);
        for (size_t i = 0; i < fields.count && i < FIELDS; i++) {
            list_add_words(lists[i], fields.items[i], " ");
        }
        ok = (fields.count <= FIELDS && d->bench.count == 1 && d->options.count > 0) ||
             TEXT_FAIL(reader, "a design is: BENCH | OPTIONS OF GEN | PARAMETERS");
    }
    list_free(&fields);
    return ok;
}

/* `waiting` holds the IDs since the last reason. */
static bool take_line(room *r, text_reader *reader, const char *line, text_list *waiting) {
    const char *text = line + strspn(line, " \t");
    const bool same = strncmp(text, "same: ", 6) == 0;
    if (same || strncmp(text, "missed: ", 8) == 0) {
        for (size_t i = 0; i < waiting->count; i++) {
            LIST_ADD(same ? &r->same : &r->missed, "%s", waiting->items[i]);
        }
        list_free(waiting);
    } else if (strncmp(line, "design ", 7) == 0) {
        return take_design(r, reader, line + 7);
    } else if (strspn(line, "0123456789abcdef") == ID_DIGITS) {
        LIST_ADD(waiting, "%.*s", ID_DIGITS, line);
    } else if (text == line && *line != '\0' && *line != '#') {
        return TEXT_FAIL(reader, "this is no design, survivor or reason");
    }
    return true;
}

static bool read_list(room *r, const char *path) {
    text_reader *reader = text_open(path);
    text_list waiting = {0};
    bool ok = reader != NULL;
    for (const char *line = NULL; ok && (line = text_next(reader)) != NULL;) {
        ok = take_line(r, reader, line, &waiting);
    }
    ok = ok && (waiting.count == 0 || TEXT_FAIL(reader, "%s has no reason", waiting.items[0]));
    list_free(&waiting);
    return reader != NULL && text_close(reader) && ok;
}

bool room_open(room *r, const char *name, const char *folder) {
    text_list sources = {0};
    text_list lists = {0};
    add_matches(&sources, allocate_text("rtl/%s/*.v", name));
    add_matches(&sources, allocate_text("rtl/%s/*/*.v", name));
    add_matches(&lists, allocate_text("%s/%s*.txt", folder, name));
    *r = (room){.name = name, .files = allocate(sources.count + 1, sizeof *r->files)};
    bool ok = sources.count > 0 || FAIL("there is no Verilog in rtl/%s", name);
    for (size_t i = 0; ok && i < sources.count; i++) {
        source *file = &r->files[r->file_count++];
        ok = source_read(file, sources.items[i]) && mutate_logic(file, &r->mutants);
    }
    for (size_t i = 0; ok && i < lists.count; i++) {
        ok = read_list(r, lists.items[i]);
    }
    list_free(&sources);
    list_free(&lists);
    return ok && (r->design_count > 0 || FAIL("%s/%s.txt names no design", folder, name));
}

void room_close(room *r) {
    for (size_t i = 0; i < r->design_count; i++) {
        free(r->designs[i].line);
        list_free(&r->designs[i].bench);
        list_free(&r->designs[i].options);
        list_free(&r->designs[i].parameters);
    }
    mutants_truncate(&r->mutants, 0);
    free(r->mutants.items);
    for (size_t i = 0; i < r->file_count; i++) {
        source_free(&r->files[i]);
    }
    free(r->files);
    list_free(&r->same);
    list_free(&r->missed);
}

bool room_explains(const room *r, const char *id) {
    return list_has(&r->same, id) || list_has(&r->missed, id);
}
