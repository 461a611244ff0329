/* The text that $readmemh reads and $writememh writes: hex numbers, @ addresses and comments. */
#ifndef RMSTUCK_INPUT_READMEM_H
#define RMSTUCK_INPUT_READMEM_H

#include "input/text.h"
#include "rmstuck.h"

enum { READMEM_MAX_DIGITS = RMSTUCK_MAX_LENGTH };

/* Start from {.text = reader, .width = bits}. */
typedef struct readmem_reader {
    text_reader *text;
    uint32_t width;        /* of the memory's word; it tells the prefix 0x from an x digit */
    const char *line;      /* the one being read */
    const char *rest;      /* of it */
    uint64_t comment_line; /* where the open block comment began, or 0 */
    uint64_t next_address;
    bool names_srecord; /* some comment does */
    bool addressed;
    bool exhausted; /* the last number had the highest address there is */
} readmem_reader;

typedef enum readmem_state {
    READMEM_KNOWN,
    READMEM_PARTLY_KNOWN, /* some bits are x or z */
    READMEM_UNKNOWN       /* all are */
} readmem_state;

typedef struct readmem_number {
    uint64_t address;      /* counts numbers, not bytes */
    bool addressed;        /* some @ came before it */
    size_t address_digits; /* of the @ right before it, or 0 */
    bool address_on_line;  /* its line starts with an @ */
    bool ends_line;        /* nothing follows it on its line */
    bool ends_file;        /* not even a line ending follows it */
    bool blank_ends_line;  /* one blank follows it, and then the line ends */
    readmem_state state;
    size_t size;
    char digits[READMEM_MAX_DIGITS + 1]; /* without prefix and underscores */
} readmem_number;

/* False at the end, and after an error, which text_failed() tells apart. */
bool readmem_next(readmem_reader *reader, readmem_number *number);

#endif
