/* What the name of a fault map's column says that it holds. */
#ifndef RMSTUCK_INPUT_MAP_NAMES_H
#define RMSTUCK_INPUT_MAP_NAMES_H

#include <stdbool.h>
#include <stddef.h>

enum { COLUMN_NAME_SIZE = 64 };

typedef enum column_kind {
    COLUMN_UNKNOWN,
    COLUMN_REMARK,   /* when or how the fault was seen: time, voltage, note */
    COLUMN_PLACE,    /* one coordinate among others: bank, row, chip */
    COLUMN_POSITION, /* of anything in anything: offset, cell */
    COLUMN_ADDRESS,  /* a word's beside a bit, and a bit's on its own */
    COLUMN_WORD,
    COLUMN_BIT,
    COLUMN_VALUE,
    COLUMN_EXPECTED,
    COLUMN_READ
} column_kind;

/* Of two columns of a kind, the surer one is read. */
typedef enum column_match {
    MATCH_PART,  /* by one word of the name at most */
    MATCH_RADIX, /* as a whole, but for a last word "hex" or "dec" */
    MATCH_WHOLE,
    MATCH_STANDARD /* bit_address and stuck_value, and their short forms */
} column_match;

typedef struct column_name {
    char text[COLUMN_NAME_SIZE]; /* in lower case, with an underscore between words */
    column_kind kind;
    column_match match;
    bool hex; /* the name ends in "hex" */
} column_name;

column_name column_name_read(const char *field);

/* Whether they are equal but for the marks between their words. */
bool column_names_equal(const column_name *a, const column_name *b);

static inline bool column_locates(column_kind kind) {
    return kind >= COLUMN_PLACE && kind <= COLUMN_BIT;
}

#endif
