#include "flows/design.h"

#include "allocate.h"
#include "flows/workspace.h"
#include "input/code_file.h"
#include "input/fields.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define IDENTIFIER "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"
#define PLAIN_PATH IDENTIFIER "./-"

char *shell_word(const char *word) {
    if (word[strspn(word, PLAIN_PATH ",=")] == '\0') {
        return allocate_text("%s", word);
    }
    char *text = allocate(4 * strlen(word) + 3, 1);
    char *end = stpcpy(text, "'");
    for (; *word != '\0'; word++) {
        end = stpcpy(end, *word == '\'' ? "'\\''" : (char[]){*word, '\0'});
    }
    *end = '\'';
    return text;
}

/* A core is known by its NAME.f beside NAME_params.vh; users keep lists of their own there too. */
static bool find_name(design *d) {
    DIR *folder = opendir(d->path);
    if (folder == NULL) {
        return FAIL("cannot read the folder %s: %s", d->path, strerror(errno));
    }
    text_list names = {0};
    for (const struct dirent *entry = readdir(folder); entry != NULL; entry = readdir(folder)) {
        const int stem = (int)strspn(entry->d_name, IDENTIFIER);
        char *params = allocate_text("%s/%.*s_params.vh", d->path, stem, entry->d_name);
        if (strcmp(entry->d_name + stem, ".f") == 0 && access(params, F_OK) == 0) {
            LIST_ADD(&names, "%.*s", stem, entry->d_name);
        }
        free(params);
    }
    (void)closedir(folder);
    if (names.count == 0) {
        report("%s has no NAME.f with its NAME_params.vh; name a folder that `rmstuck gen` wrote",
               d->path);
    } else if (names.count > 1) {
        report("%s holds both %s and %s; give each core a folder of its own", d->path,
               names.items[0], names.items[1]);
    } else {
        d->name = allocate_text("%s", names.items[0]);
    }
    list_free(&names);
    return d->name != NULL;
}

/* The names go into the tools' scripts, so they must be plain. */
static bool take_file(design *d, text_reader *reader, const char *file) {
    if (file[strspn(file, PLAIN_PATH)] != '\0' || file[0] == '-' || file[0] == '/') {
        return TEXT_FAIL(reader, "'%.60s' is not the plain name of a file in the folder", file);
    }
    char *path = allocate_text("%s/%s", d->path, file);
    const bool readable =
        access(path, R_OK) == 0 || TEXT_FAIL(reader, "cannot read %s: %s", path, strerror(errno));
    free(path);
    LIST_ADD(&d->files, "%s", file);
    return readable;
}

static bool read_files(design *d) {
    char *path = allocate_text("%s/%s.f", d->path, d->name);
    text_reader *reader = text_open(path);
    bool ok = reader != NULL;
    for (const char *line = NULL; ok && (line = text_next(reader)) != NULL;) {
        text_list words = {0};
        list_add_words(&words, line, " \t");
        for (size_t i = 0; ok && i < words.count && !is_comment(words.items[i]); i++) {
            ok = take_file(d, reader, words.items[i]);
        }
        list_free(&words);
    }
    ok = reader != NULL && text_close(reader) && ok;
    d->release = tops[0].since;
    for (const top *each = tops; ok && each < tops + TOPS; each++) {
        if (!design_has(d, each)) {
            /* The encoder and the decoder are in every folder. */
            ok = strcmp(each->since, tops[0].since) != 0 || each->has_ram ||
                 FAIL("%s lacks %s_%s.v", path, d->name, each->module);
        } else if (strcmp(each->since, d->release) > 0) {
            d->release = each->since;
        }
    }
    for (const top *each = tops; each < tops + TOPS; each++) {
        d->old = d->old || strcmp(each->since, d->release) > 0;
    }
    free(path);
    return ok;
}

static bool read_code(design *d) {
    char *path = allocate_text("%s/%s.json", d->path, d->name);
    rmstuck_hw_params recorded = RMSTUCK_HW_PARAMS_INIT;
    rmstuck_message message;
    d->code = code_file_load(path, &recorded);
    bool ok = d->code != NULL;
    if (ok && (recorded.stages == RMSTUCK_AUTO || recorded.slots == RMSTUCK_AUTO)) {
        ok = FAIL("%s lacks the options under \"hardware\" that gen records; repeat the command at "
                  "the top of %s_params.vh",
                  path, d->name);
    }
    if (ok && rmstuck_get_hw_info(d->code, &recorded, &d->hw, &message) != RMSTUCK_SUCCESS) {
        ok = FAIL("%s: %s", path, message.text);
    }
    if (ok) {
        d->flags = code_flags(rmstuck_get_info(d->code), &d->hw.params, LABEL_LISTED);
    }
    free(path);
    return ok;
}

bool design_open(design *d, const char *path) {
    *d = (design){.path = path_as_operand(path)};
    return find_name(d) && read_files(d) && read_code(d);
}

void design_close(design *d) {
    rmstuck_destroy(d->code);
    list_free(&d->files);
    free(d->name);
    free(d->path);
}

bool design_has(const design *d, const top *which) {
    char *file = allocate_text("%s_%s.v", d->name, which->module);
    const bool listed = list_has(&d->files, file);
    free(file);
    return listed;
}

char *design_top_path(const design *d, const top *which) {
    return allocate_text("%s/%s_%s.v", d->path, d->name, which->module);
}

void design_report_old(const design *d, const char *missing) {
    char *out = shell_word(d->path);
    report("%s is from release %s, which had no %s. This renews it, and changes no stored word:",
           d->path, d->release, missing);
    report("  rmstuck gen %s --name %s --out %s", d->flags.text, d->name, out);
    free(out);
}
