#include "core/template.h"

#include "allocate.h"
#include "core/embedded.h"

#include <string.h>

/* The value whose @key@ starts `text`, or NULL. */
static const template_value *match(const char *text, const template_value *values) {
    for (; *text == '@' && values != NULL && values->key != NULL; values++) {
        const size_t length = strlen(values->key);
        if (strncmp(text + 1, values->key, length) == 0 && text[length + 1] == '@') {
            return values;
        }
    }
    return NULL;
}

void template_expand(FILE *out, const char *text, const char *name, const template_value *values) {
    while (*text != '\0') {
        const template_value *value = match(text, values);
        if (value != NULL) {
            (void)fputs(value->text, out);
            text += strlen(value->key) + 2;
        } else if (strncmp(text, TEMPLATE_PREFIX, strlen(TEMPLATE_PREFIX)) == 0) {
            (void)fprintf(out, "%s_", name);
            text += strlen(TEMPLATE_PREFIX);
        } else {
            (void)fputc(*text++, out);
        }
    }
}

bool template_write(FILE *out, const char *path, const char *name, const template_value *values) {
    for (const embedded_file *file = embedded_files; file->path != NULL; file++) {
        if (strcmp(file->path, path) == 0) {
            template_expand(out, file->text, name, values);
            return true;
        }
    }
    return FAIL("%s was not built into this program", path);
}

char *template_text(const char *path, const char *name, const template_value *values) {
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (out == NULL) {
        exit_out_of_memory();
    }
    (void)template_write(out, path, name, values);
    if (fclose(out) != 0) {
        exit_out_of_memory();
    }
    return text;
}
