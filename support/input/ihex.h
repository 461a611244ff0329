/* Intel HEX, with 16-bit, segment and linear addresses. They count bytes, or as in Quartus, words.
 */
#ifndef RMSTUCK_INPUT_IHEX_H
#define RMSTUCK_INPUT_IHEX_H

#include "input/text.h"

/* Start from {.text = reader, .word_bytes = 1 or more}. */
typedef struct ihex_reader {
    text_reader *text;
    uint32_t word_bytes; /* what an address counts */
    uint32_t segment_base;
    uint32_t linear_base;
    bool linear; /* the last address record was a linear one */
    bool ended;
} ihex_reader;

typedef struct ihex_data {
    uint32_t address;
    uint32_t size; /* in bytes: one or more whole words, never leading past address 2^32 */
    uint8_t bytes[UINT8_MAX];
} ihex_data;

/* Whether the first line that is neither blank nor a comment starts as a record does. */
bool ihex_detect(text_reader *text);

/* Reads on until two records that follow each other show what the addresses count, and refuses the
 * text if that is words. If none do, a note says that bytes are assumed. */
bool ihex_check_counts_bytes(text_reader *text);

/* The next data record. False at the end, and after an error, which text_failed() tells apart. */
bool ihex_next(ihex_reader *reader, ihex_data *data);

#endif
