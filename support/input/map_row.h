/* The numbers in a row of a fault map. */
#ifndef RMSTUCK_INPUT_MAP_ROW_H
#define RMSTUCK_INPUT_MAP_ROW_H

#include "input/map_header.h"
#include "rmstuck.h"

/* The caller sets the first four fields, and zeroes the others. */
typedef struct row_reader {
    text_reader *text;
    const map_format *format;
    const map_header *header;
    uint64_t memory_bits;
    uint64_t doubtful_line; /* the first with data that may be hex or decimal, or 0 */
    bool hex_letters;       /* some data without a prefix has one */
    uint32_t widest_data;   /* in bits, as written */
    uint64_t address_bits;  /* all those of a log's plain "address" column, ORed */
} row_reader;

/* Cell `address` + i is stuck at bit i of `values`, for each bit i of `stuck` below `cells`. */
typedef struct map_row {
    uint64_t address;
    uint32_t cells;
    uint64_t stuck[RMSTUCK_LIMBS(MAP_MAX_WORD_BITS)];
    uint64_t values[RMSTUCK_LIMBS(MAP_MAX_WORD_BITS)];
} map_row;

bool map_row_read(row_reader *reader, const fields *line, map_row *row);

/* After the last row. Fails if the radix of the data never became clear. */
bool map_rows_end(const row_reader *reader);

/* Tells the user where a log's words may not be what they were taken for. */
void map_rows_note(const row_reader *reader);

#endif
