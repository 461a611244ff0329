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

static const char *locator_folder(uint32_t correct) {
    switch (correct) {
    case 0:
        return "rtl/outer/locate0/";
    case 1:
        return "rtl/outer/locate1/";
    case 3:
        return "rtl/outer/locate3/";
    default:
        return "rtl/outer/reed/";
    }
}

/* The module's name after its prefix, to be freed; NULL if the file is not for this code. */
static char *module_stem(const char *path, const rmstuck_info *info) {
    const char *const folders[] = {
        "rtl/common/",
        "rtl/outer/",
        "rtl/codec/",
        "rtl/memory/",
        "rtl/nvm/",
        core_has_axi(info) ? "rtl/axi/" : "",
        has_recursive_masks(info) ? "rtl/masks/recursive/" : "rtl/masks/compact/",
        locator_folder(info->correct),
    };
    const char *file = strrchr(path, '/') + 1;
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        if (path + strlen(folders[i]) == file &&
            strncmp(path, folders[i], strlen(folders[i])) == 0) {
            return allocate_text("%.*s", (int)strcspn(file, "."), file);
        }
    }
    return NULL;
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
