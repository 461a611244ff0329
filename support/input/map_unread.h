/* Watches the columns of a fault map that are not read, in case one is part of the address. */
#ifndef RMSTUCK_INPUT_MAP_UNREAD_H
#define RMSTUCK_INPUT_MAP_UNREAD_H

#include "input/map_header.h"

typedef struct unread_column {
    column_name name;
    uint64_t first; /* the hash of its first field; 0 until there is one */
    bool varies;
} unread_column;

/* Starts as {0}. It outlasts a header, since joined files have several. */
typedef struct map_unread {
    uint64_t next_number; /* in a first column without a name, if that numbers the rows */
    bool numbering_broken;
    size_t count;
    unread_column columns[MAX_FIELDS];
    unread_column *under[MAX_FIELDS]; /* for each column of today's header; NULL if it is claimed */
} map_unread;

/* Hashes of a row's unread fields. */
typedef struct row_print {
    uint64_t remarks;
    uint64_t others;
} row_print;

bool map_unread_follow(map_unread *unread, const map_header *header, text_reader *reader);

/* Fails where a column that may be part of the address varies. */
bool map_unread_take(map_unread *unread, const map_header *header, const fields *row,
                     text_reader *reader, row_print *print);

typedef struct name_list {
    char text[160];
} name_list;

/* The columns that vary, between commas: the remarks, or the others. */
name_list map_unread_varying(const map_unread *unread, bool remarks);

/* Tells the user of the columns that were left out on a guess. */
void map_unread_note(const map_unread *unread);

#endif
