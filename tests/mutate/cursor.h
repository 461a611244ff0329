/* A place in a file's tokens, with what the search for mutants knows of the file's names. */
#ifndef RMSTUCK_MUTATE_CURSOR_H
#define RMSTUCK_MUTATE_CURSOR_H

#include "flows/list.h"
#include "mutants.h"

typedef struct cursor {
    const source *file;
    mutant_list *found;
    size_t at;
    text_list counters;  /* genvars and integers, which are constant once loops are unrolled */
    bool *runs;          /* for each token: it calls a function with signals, in mutated logic */
    const char *trouble; /* what was expected, at the first error */
    size_t trouble_at;
} cursor;

const token *cursor_token(const cursor *c);

/* Whether the text is one of `words`, which spaces separate. */
bool is_among(const char *text, const char *words);
bool cursor_sees(const cursor *c, const char *words);

/* Steps past the token if it is one of `words`. */
bool cursor_takes(cursor *c, const char *words);

/* These move to the end of the file on an error. */
void cursor_expect(cursor *c, const char *word);
void cursor_fail(cursor *c, const char *expected);

/* Steps past one token, or past a whole group in brackets of any kind. */
void cursor_skip(cursor *c);

/* Steps up to the first of `words` outside brackets. */
void cursor_skip_to(cursor *c, const char *words);

#endif
