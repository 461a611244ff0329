#include "tokens.h"

#include "allocate.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define WORD "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

char *read_text_file(const char *path) {
    FILE *in = fopen(path, "rb");
    if (in == NULL) {
        return NULL;
    }
    char *text = NULL;
    size_t size = 0;
    const bool empty = getdelim(&text, &size, '\0', in) < 0;
    (void)fclose(in);
    if (empty) {
        free(text);
    }
    return empty ? allocate(1, 1) : text;
}

static bool starts(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const char *after(const char *text, const char *closer) {
    const char *found = strstr(text, closer);
    return found != NULL ? found + strlen(closer) : text + strlen(text);
}

static const char *after_arguments(const char *text) {
    int depth = 1;
    for (text = after(text, "("); *text != '\0' && depth > 0; text++) {
        depth += (*text == '(') - (*text == ')');
    }
    return text;
}

/* Past whatever starts here that is no token; `text` itself if a token starts here. */
static const char *after_gap(const char *text) {
    static const char *const to_line_end[] = {"//",     "`include", "`default_nettype", "`define",
                                              "`undef", "`ifdef",   "`ifndef",          "`elsif",
                                              "`else",  "`endif"};
    if (starts(text, "`ifdef RMSTUCK_ASSERTIONS")) {
        return after(text, "`endif");
    }
    if (starts(text, "`NAME_ASSERT")) {
        return after_arguments(text);
    }
    if (starts(text, "/*")) {
        return after(text + 2, "*/");
    }
    if (starts(text, "(*") && text[2] != ')') {
        return after(text, "*)");
    }
    for (size_t i = 0; i < sizeof to_line_end / sizeof *to_line_end; i++) {
        if (starts(text, to_line_end[i])) {
            return after(text, "\n");
        }
    }
    return text + strspn(text, " \t\r\n");
}

static size_t measure(const char *text, token_kind *kind) {
    static const char *const signs[] = {"===", "!==", "<<<", ">>>", "==", "!=", "<=", ">=", "&&",
                                        "||",  "<<",  ">>",  "~&",  "~|", "~^", "+:", "-:", "**"};
    *kind = TOKEN_LITERAL;
    if (*text == '"') {
        return (size_t)(after(text + 1, "\"") - text);
    }
    if (isdigit((unsigned char)*text) || *text == '\'') {
        return strspn(text, WORD "'");
    }
    if (strchr(WORD "`$", *text) != NULL) {
        *kind = TOKEN_NAME;
        return 1 + strspn(text + 1, WORD);
    }
    *kind = TOKEN_SIGN;
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++) {
        if (starts(text, signs[i])) {
            return strlen(signs[i]);
        }
    }
    return 1;
}

bool source_read(source *file, const char *path) {
    *file = (source){.path = allocate_text("%s", path), .text = read_text_file(path)};
    if (file->text == NULL) {
        return FAIL("cannot read %s", path);
    }
    file->tokens = allocate(strlen(file->text) + 1, sizeof *file->tokens);
    size_t line = 1;
    const char *at = file->text;
    while (*at != '\0') {
        const char *next = after_gap(at);
        if (next == at) {
            token *t = &file->tokens[file->count++];
            next += measure(at, &t->kind);
            t->text = allocate_text("%.*s", (int)(next - at), at);
            t->offset = (size_t)(at - file->text);
            t->line = line;
        }
        for (; at < next; at++) {
            line += *at == '\n';
        }
    }
    file->tokens[file->count++] =
        (token){TOKEN_END, allocate(1, 1), (size_t)(at - file->text), line + 1};
    return true;
}

void source_free(source *file) {
    for (size_t i = 0; i < file->count; i++) {
        free(file->tokens[i].text);
    }
    free(file->tokens);
    free(file->text);
    free(file->path);
}

char *source_quote(const source *file, span part) {
    const token *tokens = file->tokens;
    char *text = allocate(tokens[part.end].offset - tokens[part.first].offset + 1, 1);
    char *end = text;
    for (size_t i = part.first; i < part.end; i++) {
        const bool gap =
            i > part.first && tokens[i].offset > tokens[i - 1].offset + strlen(tokens[i - 1].text);
        end = stpcpy(stpcpy(end, gap ? " " : ""), tokens[i].text);
    }
    return text;
}
