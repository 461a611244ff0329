#include "cli/help.h"

#include "allocate.h"
#include "cli/code_options.h"

#include <stdlib.h>
#include <string.h>

enum { PAGE_COLUMNS = 80, HELP_COLUMN = 24 };

/* Prints from column `indent`, where the cursor is, and ends the line. */
static void print_wrapped(const char *text, size_t indent) {
    size_t column = indent;
    while (*text != '\0') {
        const size_t length = 1 + strcspn(text + 1, " \n"); /* a word and what precedes it */
        const bool wrap = *text == '\n' || (*text == ' ' && column + length > PAGE_COLUMNS);
        if (wrap) {
            (void)printf("\n%*s", (int)indent, "");
            column = indent;
        }
        (void)printf("%.*s", (int)(length - wrap), text + wrap);
        column += length - wrap;
        text += length;
    }
    (void)putchar('\n');
}

/* Returns the columns used. */
static int print_syntax(const option *o) {
    if (o->kind == OPTION_OPERAND) {
        return printf("%s", o->value);
    }
    return o->kind == OPTION_FLAG ? printf("--%s", o->name) : printf("--%s %s", o->name, o->value);
}

static void print_options(const char *heading, const option *options) {
    (void)printf("\n%s:\n", heading);
    for (const option *o = options; o->name != NULL; o++) {
        int column = printf("  ");
        column += print_syntax(o);
        if (column + 2 > HELP_COLUMN) {
            (void)putchar('\n');
            column = 0;
        }
        (void)printf("%*s", HELP_COLUMN - column, "");
        char *text = o->fallback != NULL ? allocate_text("%s (default %s)", o->help, o->fallback)
                                         : allocate_text("%s", o->help);
        print_wrapped(text, HELP_COLUMN);
        free(text);
    }
}

static void print_usage(const command *chosen, const char *title) {
    (void)printf("usage: %s%s%s", title, chosen->uses_code ? " CODE" : "",
                 chosen->uses_hw ? " [HW]" : "");
    bool more = false;
    for (const option *o = chosen->options; o != NULL && o->name != NULL; o++) {
        if (o->required || o->kind == OPTION_OPERAND) {
            (void)fputs(o->required ? " " : " [", stdout);
            (void)print_syntax(o);
            (void)fputs(o->required ? "" : "]", stdout);
        } else {
            more = true;
        }
    }
    (void)puts(more ? " [OPTIONS]\n" : "\n");
}

void print_help(const command *chosen, const char *title) {
    print_usage(chosen, title);
    print_wrapped(chosen->description, 0);
    if (chosen->options != NULL) {
        print_options("options", chosen->options);
    }
    if (chosen->uses_code) {
        print_options("CODE is --preset, or --code, or the options after them", code_options);
    }
    if (chosen->uses_hw) {
        print_options("HW changes area and timing, never a stored bit", hw_options);
    }
    (void)puts("\nexample:");
    for (const char *line = chosen->example; *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        (void)printf("  %.*s\n", (int)length, line);
        line += length + (line[length] == '\n');
    }
}
