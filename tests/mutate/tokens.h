/* Splits a Verilog file into tokens. Comments, attributes, directives and assertions give none. */
#ifndef RMSTUCK_MUTATE_TOKENS_H
#define RMSTUCK_MUTATE_TOKENS_H

#include <stdbool.h>
#include <stddef.h>

/* The letters of a name may start with a macro's backtick or a system function's dollar sign. */
typedef enum token_kind { TOKEN_NAME, TOKEN_LITERAL, TOKEN_SIGN, TOKEN_END } token_kind;

typedef struct token {
    token_kind kind;
    char *text;
    size_t offset; /* in the file */
    size_t line;
} token;

typedef struct source {
    char *path;
    char *text;
    token *tokens; /* the last is TOKEN_END */
    size_t count;
} source;

/* The tokens from `first` up to, but without, `end`. */
typedef struct span {
    size_t first, end;
} span;

/* A new text, or NULL without a message. */
char *read_text_file(const char *path);

bool source_read(source *file, const char *path);
void source_free(source *file);

/* A new text on one line, with one space wherever the file has a gap. */
char *source_quote(const source *file, span part);

#endif
