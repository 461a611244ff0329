/* Tells a comment that names the columns of a table, as NumPy writes one, from prose. */
#ifndef RMSTUCK_INPUT_MAP_COMMENT_H
#define RMSTUCK_INPUT_MAP_COMMENT_H

#include "input/map_header.h"

/* In ascending order of weight. */
typedef enum comment_kind {
    COMMENT_PROSE,
    COMMENT_STRANGE,  /* a list of names that say little */
    COMMENT_AGREES,   /* names that fit a bit's address and then its value */
    COMMENT_POSSIBLE, /* a header, or prose that has a header's words */
    COMMENT_DIFFERS,  /* names of other columns, which do not locate a stuck cell */
    COMMENT_COMPLETE, /* a header */
    COMMENT_STANDARD  /* one with the standard names */
} comment_kind;

/* Reads the text behind the comment's mark into *header. `names` is room to work in. */
comment_kind map_comment_read(const char *text, const map_format *format, fields *names,
                              map_header *header);

/* Whether a table under these names would be misread as bit_address,stuck_value. */
bool map_comment_differs(const map_header *header);

/* Whether it may head one of several sections, as "bank 1" does. */
bool map_comment_names_a_place(const char *text);

#endif
