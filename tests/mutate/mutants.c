#include "mutants.h"

#include "allocate.h"
#include "rmstuck.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* design.sh finds the mutants in Verilator's C++ by these high digits. */
enum { FIRST_NUMBER = 0x5e1e0000 };

/* Verilator takes it from $MUTANT, and for a proof it becomes an input. */
static const char selector_declaration[] =
    " `ifdef VERILATOR reg [31:0] " SELECTOR "; initial " SELECTOR
    " = $c32(\"strtoul(getenv(\\\"MUTANT\\\"), 0, 0)\");"
    " `else (* keep *) wire [31:0] " SELECTOR "; `endif ";

uint64_t hash_text(const char *text) {
    uint64_t state = 0;
    for (; *text != '\0'; text++) {
        state ^= (unsigned char)*text;
        state = rmstuck_random(&state);
    }
    return state;
}

static char *quote_line(const source *file, size_t at) {
    span line = {at, at};
    while (line.first > 0 && file->tokens[line.first - 1].line == file->tokens[at].line) {
        line.first--;
    }
    while (file->tokens[line.end].line == file->tokens[at].line) {
        line.end++;
    }
    return source_quote(file, line);
}

void mutants_add(mutant_list *list, const source *file, span replaced, size_t at, char *replacement,
                 char *change) {
    char *line = quote_line(file, at);
    char *title = allocate_text("%s: %s, in: %s", file->path, change, line);
    const size_t length = strlen(title);
    size_t twins = 0;
    for (size_t i = 0; i < list->count; i++) {
        const char *other = list->items[i].title;
        twins += strncmp(other, title, length) == 0 &&
                 (other[length] == '\0' || strncmp(other + length, "  (", 3) == 0);
    }
    list->items = reallocate(list->items, list->count + 1, sizeof *list->items);
    mutant *m = &list->items[list->count];
    *m = (mutant){.file = file, .replaced = replaced, .verdict = VERDICT_OPEN};
    m->replacement = replacement;
    m->number = FIRST_NUMBER + (uint32_t)list->count++;
    m->title =
        twins > 0 ? allocate_text("%s  (%zu)", title, twins + 1) : allocate_text("%s", title);
    (void)snprintf(m->id, sizeof m->id, "%08" PRIx32, (uint32_t)hash_text(m->title));
    free(title);
    free(line);
    free(change);
}

void mutants_truncate(mutant_list *list, size_t count) {
    for (; list->count > count; list->count--) {
        free(list->items[list->count - 1].replacement);
        free(list->items[list->count - 1].title);
    }
}

static int widest_first(const void *a, const void *b) {
    const mutant *left = a;
    const mutant *right = b;
    if (left->replaced.end != right->replaced.end) {
        return left->replaced.end > right->replaced.end ? -1 : 1;
    }
    return left->number < right->number ? -1 : 1;
}

size_t mutants_write(FILE *out, const source *file, const mutant_list *list) {
    mutant *open = allocate(list->count + 1, sizeof *open);
    size_t count = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i].file == file && list->items[i].verdict == VERDICT_OPEN) {
            open[count++] = list->items[i];
        }
    }
    qsort(open, count, sizeof *open, widest_first);

    size_t copied = 0;
    bool in_header = false;
    for (size_t at = 0; at < file->count; at++) {
        const token *t = &file->tokens[at];
        (void)fwrite(file->text + copied, 1, t->offset - copied, out);
        copied = t->offset + strlen(t->text);
        for (size_t i = 0; i < count; i++) {
            if (open[i].replaced.first == at) {
                (void)fprintf(out, "(" SELECTOR " == 32'h%" PRIx32 " ? (%s) : ", open[i].number,
                              open[i].replacement);
            }
        }
        (void)fputs(t->text, out);
        for (size_t i = 0; i < count; i++) {
            (void)fputs(open[i].replaced.end == at + 1 ? ")" : "", out);
        }
        in_header = in_header || strcmp(t->text, "module") == 0;
        if (in_header && strcmp(t->text, ";") == 0) {
            (void)fputs(count > 0 ? selector_declaration : "", out);
            in_header = false;
        }
    }
    free(open);
    return count;
}
