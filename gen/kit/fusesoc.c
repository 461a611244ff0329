/* The FuseSoC file is fusesoc.core, then a target for each top, and then the filesets. */
#include "kit/fusesoc.h"

#include "core/modules.h"

#include <string.h>

static void start_fileset(FILE *out, const char *name) {
    (void)fprintf(out, "\n  %s:\n    file_type: verilogSource\n    files:\n", name);
}

static void write_fileset(FILE *out, const char *name, const text_list *files) {
    start_fileset(out, name);
    for (size_t i = 0; i < files->count; i++) {
        (void)fprintf(out, "      - %s\n", files->items[i]);
    }
}

/* The folder's files that end so, and are no modules of the core. */
static void write_others(FILE *out, const output_folder *folder, const text_list *modules,
                         const char *extension) {
    const char *name = NULL;
    for (size_t i = 0; (name = folder_file_name(folder, i)) != NULL; i++) {
        const char *end = strrchr(name, '.');
        if (end == NULL || strcmp(end, extension) != 0 || list_has(modules, name)) {
            continue;
        }
        (void)fprintf(out, "      - %s", name);
        if (strcmp(end, ".hex") == 0) {
            (void)fprintf(out, ": {file_type: user, copyto: %s}", name);
        }
        (void)fputs(strcmp(end, ".vh") == 0 ? ": {is_include_file: true}\n" : "\n", out);
    }
}

bool fusesoc_write(output_folder *folder, const core *target, const template_value *values) {
    FILE *out = folder_create(folder, "%s.core", target->name);
    if (out == NULL || !template_write(out, "gen/templates/fusesoc.core", target->name, values)) {
        return false;
    }
    text_list files[TOPS];
    for (size_t i = 0; i < TOPS; i++) {
        files[i] = core_files(target, &tops[i]);
        const template_value top_values[] = {{"top", tops[i].module}, {NULL, NULL}};
        if (files[i].count > 0) {
            (void)template_write(out, "gen/templates/fusesoc_top.core", target->name, top_values);
        }
    }
    (void)template_write(out, "gen/templates/fusesoc_filesets.core", target->name, values);
    text_list modules = core_files(target, NULL);
    start_fileset(out, "includes");
    write_others(out, folder, &modules, ".vh");
    write_fileset(out, "rtl", &modules);
    start_fileset(out, "tb");
    write_others(out, folder, &modules, ".v");
    write_others(out, folder, &modules, ".hex");
    for (size_t i = 0; i < TOPS; i++) {
        if (files[i].count > 0) {
            write_fileset(out, tops[i].module, &files[i]);
        }
        list_free(&files[i]);
    }
    list_free(&modules);
    return true;
}
