/*
 * Copies the modules that a core needs. A subfolder of a room of rtl/ holds one variant of some
 * modules, and the code picks among them. What a top needs is read from the modules' own text.
 */
#include "core/modules.h"

#include "allocate.h"
#include "output/format.h"

#include <stdlib.h>
#include <string.h>

#define NAME_LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

static bool lies_in(const char *path, const char *folder) {
    const size_t length = strlen(folder);
    return strncmp(path, folder, length) == 0 && strchr(path + length, '/') == NULL;
}

static bool is_for_code(const char *path, const rmstuck_info *info) {
    const bool linear = info->family == RMSTUCK_LINEAR;
    const bool recursive = !linear && has_recursive_masks(info);
    const struct {
        const char *folder;
        bool wanted;
    } folders[] = {
        {"rtl/common/", true},
        {"rtl/outer/", true},
        {"rtl/outer/locate0/", info->correct == 0},
        {"rtl/outer/locate1/", info->correct == 1},
        {"rtl/outer/locate2/", info->correct == 2},
        {"rtl/outer/locate3/", info->correct == 3},
        {"rtl/outer/reed/", info->correct > 3},
        {"rtl/outer/reed_muller/", info->order != RMSTUCK_BCH},
        {"rtl/masks/", true},
        {"rtl/masks/recursive/", recursive},
        {"rtl/masks/compact/", !recursive && !linear},
        {"rtl/masks/linear/", linear},
        {"rtl/codec/", true},
        {"rtl/memory/", true},
        {"rtl/memory/sweep/", !linear},
        {"rtl/memory/solve/", linear},
        {"rtl/nvm/", true},
        {"rtl/nvm/listed/", !linear},
        {"rtl/nvm/linear/", linear},
        {"rtl/axi/", core_has_axi(info)},
    };
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        if (lies_in(path, folders[i].folder)) {
            return folders[i].wanted;
        }
    }
    return false;
}

static const char *file_name(const embedded_file *file) {
    return strrchr(file->path, '/') + 1;
}

static bool is_module(const embedded_file *file, const rmstuck_info *info) {
    return is_for_code(file->path, info) && strcmp(strrchr(file->path, '.'), ".v") == 0;
}

/* Adds the module that `text` starts with, if the code has it, and all that it names in turn. */
static void reach(const char *text, const rmstuck_info *info, text_list *reached) {
    char *name = allocate_text("%.*s.v", (int)strspn(text, NAME_LETTERS), text);
    const embedded_file *file = embedded_files;
    while (file->path != NULL && !(strcmp(file_name(file), name) == 0 && is_module(file, info))) {
        file++;
    }
    const bool fresh = file->path != NULL && !list_has(reached, name);
    if (fresh) {
        LIST_ADD(reached, "%s", name);
    }
    free(name);
    for (const char *at = fresh ? file->text : ""; *at != '\0'; at += *at != '\0') {
        if (strncmp(at, "//", 2) == 0 || strncmp(at, "`include", 8) == 0) {
            at += strcspn(at, "\n");
        } else if (strncmp(at, TEMPLATE_PREFIX, strlen(TEMPLATE_PREFIX)) == 0) {
            reach(at + strlen(TEMPLATE_PREFIX), info, reached);
        }
    }
}

text_list core_files(const core *target, const top *which) {
    text_list reached = {0};
    text_list files = {0};
    if (which != NULL && !which->bare) {
        reach(which->module, target->info, &reached);
    }
    for (const embedded_file *file = embedded_files; file->path != NULL; file++) {
        if (is_module(file, target->info) &&
            (which == NULL || list_has(&reached, file_name(file)))) {
            LIST_ADD(&files, "%s_%s", target->name, file_name(file));
        }
    }
    list_free(&reached);
    return files;
}

static bool write_list(output_folder *folder, const core *target, const top *which) {
    text_list files = core_files(target, which);
    const bool wanted = files.count > 0;
    FILE *out = wanted ? folder_create(folder, "%s%s%s.f", target->name, which != NULL ? "_" : "",
                                       which != NULL ? which->module : "")
                       : NULL;
    for (size_t i = 0; out != NULL && i < files.count; i++) {
        (void)fprintf(out, "%s\n", files.items[i]);
    }
    list_free(&files);
    return out != NULL || !wanted;
}

bool core_write_source(output_folder *folder, const core *target, const embedded_file *file,
                       const template_value *values) {
    const char *name = file_name(file);
    char *stem = allocate_text("%.*s", (int)strcspn(name, "."), name);
    FILE *out = core_create_verilog(folder, target, stem, strrchr(name, '.') + 1);
    if (out != NULL) {
        template_expand(out, file->text, target->name, values);
    }
    free(stem);
    return out != NULL;
}

bool core_write_modules(output_folder *folder, const core *target) {
    bool ok = write_list(folder, target, NULL);
    for (const top *each = tops; ok && each < tops + TOPS; each++) {
        ok = write_list(folder, target, each);
    }
    for (const embedded_file *file = embedded_files; ok && file->path != NULL; file++) {
        ok =
            !is_for_code(file->path, target->info) || core_write_source(folder, target, file, NULL);
    }
    return ok;
}
