/* Splits a line of a table as spreadsheets write it. */
#ifndef RMSTUCK_INPUT_FIELDS_H
#define RMSTUCK_INPUT_FIELDS_H

#include "input/text.h"

enum { MAX_FIELDS = 256 };

typedef struct fields {
    const char *field[MAX_FIELDS]; /* without quotes and outer blanks */
    size_t count;                  /* less the empty fields at the end */
    size_t written;                /* with them */
    char storage[TEXT_MAX_LINE + 1];
} fields;

extern const char FIELDS_PAST_LIMIT[];

/*
 * A space as `separator` stands for any run of blanks. From field `comments_from` on, a comment
 * after a blank ends the line. Returns NULL, or what is wrong with the line, which may be
 * FIELDS_PAST_LIMIT.
 */
const char *fields_split(fields *row, const char *line, char separator, size_t comments_from);

/* Whether the line has that field, with nothing in it. */
bool fields_is_empty(const fields *row, size_t index);

/* Whether the text starts with # or //. A spreadsheet's error, such as #REF!, is no comment. */
bool is_comment(const char *text);

#endif
