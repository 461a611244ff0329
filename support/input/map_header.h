/* Which column of a fault map gives what: as the options say, else as the names do. */
#ifndef RMSTUCK_INPUT_MAP_HEADER_H
#define RMSTUCK_INPUT_MAP_HEADER_H

#include "input/fields.h"
#include "input/map_options.h"

enum { MAP_PROBLEM_SIZE = 400 };

/* The columns that give one thing, in the order of its option. */
typedef struct map_role {
    size_t count;
    size_t columns[MAP_MAX_LISTED];
} map_role;

typedef struct map_header {
    char separator;
    size_t columns;
    column_name names[MAX_FIELDS];
    bool claimed[MAX_FIELDS];          /* by a role or by --map-ignore */
    map_role roles[MAP_OPTION_IGNORE]; /* the word, the bit, the value and the data */
    size_t first_read;                 /* of the columns that have a role */
    size_t last_read;
    size_t known;  /* names that mean something to a fault map */
    bool standard; /* bit_address and stuck_value, or two columns like them */
    char problem[MAP_PROBLEM_SIZE];
} map_header;

/* False if the names do not locate a stuck cell; `problem` then has the remedy. Reports nothing. */
bool map_header_resolve(map_header *header, const fields *names, char separator,
                        const map_format *format);

static inline bool map_header_has(const map_header *header, map_option role) {
    return header->roles[role].count > 0;
}

/* Whether the row has nothing in a column that gives an address or a value. Then `problem` names
 * it. */
bool map_header_finds_empty(const map_header *header, const fields *row,
                            char problem[MAP_PROBLEM_SIZE]);

/* Whether the column's name, as a whole, is that of an address, a value or data. */
bool map_header_knows(const map_header *header, size_t column);

#endif
