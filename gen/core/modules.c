/*
 * Copies the modules that a core needs. A subfolder of a room of rtl/ holds one variant of some
 * modules, and the code picks one folder for its masks and one for its flips.
 */
#include "core/modules.h"

#include "allocate.h"
#include "core/embedded.h"
#include "core/template.h"
#include "output/format.h"

#include <stdlib.h>
#include <string.h>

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

/* The module's name after its prefix, to be freed; NULL if the file is not for this code. */
static char *module_stem(const char *path, const rmstuck_info *info) {
    const char *file = strrchr(path, '/') + 1;
    return is_for_code(path, info) ? allocate_text("%.*s", (int)strcspn(file, "."), file) : NULL;
}

bool core_write_modules(output_folder *folder, const core *target) {
    FILE *list = folder_create(folder, "%s.f", target->name);
    bool written = list != NULL;
    for (const embedded_file *file = embedded_files; written && file->path != NULL; file++) {
        char *stem = module_stem(file->path, target->info);
        if (stem != NULL) {
            const char *extension = strrchr(file->path, '.') + 1;
            FILE *out = core_create_verilog(folder, target, stem, extension);
            written = out != NULL;
            if (written) {
                template_expand(out, file->text, target->name, NULL);
            }
            if (strcmp(extension, "v") == 0) {
                (void)fprintf(list, "%s_%s.v\n", target->name, stem);
            }
        }
        free(stem);
    }
    return written;
}
