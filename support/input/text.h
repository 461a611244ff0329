/*
 * The one reader that all input goes through. It hands out lines of UTF-8, whether the file is
 * UTF-8 or UTF-16, with or without a byte-order mark, and whether LF, CRLF or CR ends its lines.
 * Tabs stay, and no-break spaces become spaces. Bytes of other code pages pass through.
 */
#ifndef RMSTUCK_INPUT_TEXT_H
#define RMSTUCK_INPUT_TEXT_H

#include "cli/report.h"

#include <stdint.h>

enum { TEXT_MAX_LINE = 1 << 16 };

typedef struct text_reader text_reader;

/* Opens any input as bytes. NULL or "-" is standard input. *name is what messages call it. */
FILE *input_open(const char *path, const char **name);
void input_close(FILE *stream);

/* The same as text. The path must outlive the reader. */
text_reader *text_open(const char *path);
/* Reads an open stream, and closes it in the end. */
text_reader *text_adopt(FILE *stream, const char *name);

/* The next line without its ending, which the caller may change. NULL at the end or on an error. */
char *text_next(text_reader *reader);

/* Copies a new reader's text to a temporary file, so that text_rewind() works on a pipe too. */
bool text_keep(text_reader *reader);
void text_rewind(text_reader *reader);

const char *text_name(const text_reader *reader);
/* Whether the line last read had an ending. That of a file which was cut short has none. */
bool text_line_ended(const text_reader *reader);
bool text_line_ended_in_cr(const text_reader *reader);
/* The number of the line last read, from 1. */
uint64_t text_line(const text_reader *reader);

/* Reports "FILE:LINE: cause", or "FILE: cause" for line 0. After it, no more lines come. */
void text_report(text_reader *reader, uint64_t line, const char *format, ...) PRINTF_LIKE(3);
/* The same for the line last read; worth false. */
#define TEXT_FAIL(reader, ...) (text_report((reader), text_line(reader), __VA_ARGS__), false)

bool text_failed(const text_reader *reader);
/* Returns false if anything was reported. */
bool text_close(text_reader *reader);

#endif
