/* The options by which a user says what the columns of a fault map mean. */
#ifndef RMSTUCK_INPUT_MAP_OPTIONS_H
#define RMSTUCK_INPUT_MAP_OPTIONS_H

#include "cli/options.h"
#include "input/map_names.h"

typedef enum map_option {
    MAP_OPTION_WORD,
    MAP_OPTION_BIT,
    MAP_OPTION_VALUE,
    MAP_OPTION_DATA,
    MAP_OPTION_IGNORE,
    MAP_OPTION_HEX,
    MAP_OPTION_WORD_BITS,
    MAP_OPTION_COUNT
} map_option;

enum { MAP_MAX_WORD_BITS = 1 << 16, MAP_MAX_LISTED = 32 };

/*
 * The last rows in the table of a command that has --fault-map: write `[MAP_FORMAT] = MAP_OPTIONS,`
 * before its {0}, and give &values[MAP_FORMAT] to fault_map_load().
 */
/* clang-format off */
#define MAP_OPTIONS                                                                                \
    {.name = "map-word", .kind = OPTION_TEXT, .value = "COLUMNS", .needs = "fault-map",            \
     .help = "the map's columns that make up the word's address, highest first, and the size of "  \
             "each but the first: bank,row:1024,col:8"},                                           \
    {.name = "map-bit", .kind = OPTION_TEXT, .value = "COLUMNS", .needs = "fault-map",             \
     .help = "likewise for the bit in that word, or in the memory if no column gives a word"},     \
    {.name = "map-value", .kind = OPTION_TEXT, .value = "COLUMN", .needs = "fault-map",            \
     .help = "the column of the stuck value", .excludes = "map-data"},                             \
    {.name = "map-data", .kind = OPTION_TEXT, .value = "EXPECTED,READ", .needs = "fault-map",      \
     .help = "the columns of a test's expected and read data"},                                    \
    {.name = "map-ignore", .kind = OPTION_TEXT, .value = "COLUMNS", .needs = "fault-map",          \
     .help = "columns that are no part of the address"},                                           \
    {.name = "map-hex", .kind = OPTION_TEXT, .value = "COLUMNS", .needs = "fault-map",             \
     .help = "the columns whose plain digits are hex, or `none`; the others are decimal"},         \
    {.name = "map-word-bits", .kind = OPTION_NUMBER, .value = "N", .needs = "fault-map",           \
     .help = "the cells in a word of the tested memory, else the code's length",                   \
     .min = 1, .max = MAP_MAX_WORD_BITS}
/* clang-format on */

typedef struct column_list {
    bool given;
    size_t count;
    column_name names[MAP_MAX_LISTED];
    uint64_t sizes[MAP_MAX_LISTED]; /* the number of a column's values; 0 if not stated */
} column_list;

/* Those options, parsed. */
typedef struct map_format {
    column_list lists[MAP_OPTION_WORD_BITS]; /* indexed by map_option */
    uint32_t word_bits;
    bool word_bits_given;
} map_format;

/* `length` is the code's. */
bool map_format_parse(const option_value *values, uint32_t length, map_format *format);

const char *map_option_name(map_option which);

#endif
