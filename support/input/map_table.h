/*
 * Finds the header and the rows among a fault map's lines. Lines above a header are its title.
 * Without a header nothing is passed over, as it may be a damaged row; the columns are then those
 * that a comment names, or else bit_address and stuck_value.
 */
#ifndef RMSTUCK_INPUT_MAP_TABLE_H
#define RMSTUCK_INPUT_MAP_TABLE_H

#include "input/map_comment.h"

/* The caller sets the first two fields and zeroes the others. Only the next three are for it. */
typedef struct map_table {
    text_reader *reader;
    const map_format *format;

    map_header header;    /* its separator is 0 until there is one */
    uint64_t header_line; /* changes whenever the header does */
    fields row;

    bool has_rows;
    bool header_is_firm; /* standard or no comment: only a standard comment replaces it */
    map_header trial;
    fields trial_names;

    uint64_t title_line; /* the line passed over that is most like a header, or the first, or 0 */
    size_t title_known;  /* names in it */
    char title_problem[MAP_PROBLEM_SIZE];

    comment_kind comment; /* the weightiest since the last row */
    uint64_t comment_line;
    map_header commented;
    uint64_t strange_line; /* of a comment whose names were not used, or 0 */
    uint64_t section_line; /* of a comment between rows that names a place, or 0 */
} map_table;

/* Reads on to the next row. False at the end or on an error. */
bool map_table_next(map_table *table);

/* Tells the user of comments that were passed over on a guess. */
void map_table_note(const map_table *table);

#endif
