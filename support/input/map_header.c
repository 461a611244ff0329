#include "input/map_header.h"

#include <stdarg.h>
#include <string.h>

static bool refuse(map_header *header, const char *format, ...) PRINTF_LIKE(2);

/* Keeps the first problem. */
static bool refuse(map_header *header, const char *format, ...) {
    if (header->problem[0] == '\0') {
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(header->problem, sizeof header->problem, format, arguments);
        va_end(arguments);
    }
    return false;
}

bool map_header_knows(const map_header *header, size_t column) {
    return header->names[column].match > MATCH_PART && header->names[column].kind > COLUMN_REMARK;
}

static void read_names(map_header *header, const fields *names, const map_format *format) {
    for (size_t i = 0; i < names->count; i++) {
        column_name *name = &header->names[i];
        *name = column_name_read(names->field[i]);
        if (name->text[0] == '\0') {
            (void)snprintf(name->text, sizeof name->text, "column_%zu", i + 1);
        }
        name->hex = name->hex && !format->lists[MAP_OPTION_HEX].given;
        header->claimed[i] = false;
        header->known += map_header_knows(header, i);
    }
}

static void assign(map_header *header, map_option role, size_t column) {
    header->roles[role].columns[header->roles[role].count++] = column;
    header->claimed[column] = true;
    header->first_read = column < header->first_read ? column : header->first_read;
    header->last_read = column > header->last_read ? column : header->last_read;
}

static bool claim_named(map_header *header, map_option which, const column_name *name) {
    size_t found = 0;
    for (size_t i = 0; i < header->columns; i++) {
        if (!column_names_equal(&header->names[i], name)) {
            continue;
        }
        found++;
        header->known++;
        if (which == MAP_OPTION_HEX) {
            header->names[i].hex = true;
        } else if (header->claimed[i]) {
            return refuse(header, "the options name the column %s twice", name->text);
        } else if (which == MAP_OPTION_IGNORE) {
            header->claimed[i] = true;
        } else if (found > 1) {
            return refuse(header, "two columns are named %s", name->text);
        } else {
            assign(header, which, i);
        }
    }
    /* Joined files need not all have a column that is ignored. */
    return found > 0 || which == MAP_OPTION_IGNORE ||
           refuse(header, "--%s names %s, but the header has no such column",
                  map_option_name(which), name->text);
}

/* The surest free column of this kind, or MAX_FIELDS. A tie is a problem. */
static size_t find_kind(map_header *header, column_kind kind, map_option remedy) {
    size_t best = MAX_FIELDS;
    size_t rival = MAX_FIELDS;
    for (size_t i = 0; i < header->columns; i++) {
        const column_name *name = &header->names[i];
        if (header->claimed[i] || name->kind != kind) {
            continue;
        }
        if (best == MAX_FIELDS || name->match > header->names[best].match) {
            best = i;
            rival = MAX_FIELDS;
        } else if (name->match == header->names[best].match) {
            rival = i;
        }
    }
    if (rival != MAX_FIELDS && column_names_equal(&header->names[best], &header->names[rival])) {
        (void)refuse(header, "two columns are named %s", header->names[best].text);
    } else if (rival != MAX_FIELDS) {
        (void)refuse(header,
                     "the columns %s and %s may mean the same; choose one with --%s. Between "
                     "blanks, a name of several words needs quotes",
                     header->names[best].text, header->names[rival].text, map_option_name(remedy));
    }
    return best;
}

static void claim_kind(map_header *header, map_option role, column_kind kind) {
    const size_t column = map_header_has(header, role) ? MAX_FIELDS : find_kind(header, kind, role);
    if (column != MAX_FIELDS) {
        assign(header, role, column);
    }
}

static void claim_value_or_data(map_header *header) {
    if (map_header_has(header, MAP_OPTION_DATA) || map_header_has(header, MAP_OPTION_VALUE)) {
        return;
    }
    if (map_header_has(header, MAP_OPTION_BIT)) {
        claim_kind(header, MAP_OPTION_VALUE, COLUMN_VALUE);
    }
    if (!map_header_has(header, MAP_OPTION_VALUE)) {
        const size_t expected = find_kind(header, COLUMN_EXPECTED, MAP_OPTION_DATA);
        const size_t read = find_kind(header, COLUMN_READ, MAP_OPTION_DATA);
        if (expected != MAX_FIELDS && read != MAX_FIELDS) {
            assign(header, MAP_OPTION_DATA, expected);
            assign(header, MAP_OPTION_DATA, read);
        } else {
            claim_kind(header, MAP_OPTION_VALUE, COLUMN_VALUE);
        }
    }
}

/* In a table of two columns, the plain names count as standard too. */
static bool is_standard(const map_header *header, map_option role) {
    if (!map_header_has(header, role)) {
        return false;
    }
    const column_name *name = &header->names[header->roles[role].columns[0]];
    const bool plain = strcmp(name->text, "address") == 0 || strcmp(name->text, "addr") == 0 ||
                       strcmp(name->text, "value") == 0 || strcmp(name->text, "stuck") == 0;
    return name->match == MATCH_STANDARD || (plain && header->columns == 2);
}

static size_t count_free(const map_header *header) {
    size_t count = 0;
    for (size_t i = 0; i < header->columns; i++) {
        count += !header->claimed[i];
    }
    return count;
}

/* A plain "address" or "bit" counts through the whole memory only if it stands beside no other. */
static bool claim_address(map_header *header, const map_format *format) {
    const bool data = map_header_has(header, MAP_OPTION_DATA);
    claim_kind(header, MAP_OPTION_WORD, COLUMN_WORD);
    if (data || map_header_has(header, MAP_OPTION_BIT)) {
        claim_kind(header, MAP_OPTION_WORD, COLUMN_ADDRESS);
    } else if (count_free(header) == 1 && !map_header_has(header, MAP_OPTION_WORD)) {
        claim_kind(header, MAP_OPTION_BIT, COLUMN_ADDRESS);
    }
    if (!data && !map_header_has(header, MAP_OPTION_BIT)) {
        return refuse(header,
                      "no column is known to give the bit: name it with --map-bit COLUMN, and the "
                      "word's columns with their sizes as in --map-word bank,row:1024; or name a "
                      "log's data with --map-data EXPECTED,READ");
    }
    const bool flat = map_header_has(header, MAP_OPTION_BIT) &&
                      (format->lists[MAP_OPTION_BIT].given || count_free(header) == 0 ||
                       is_standard(header, MAP_OPTION_BIT));
    return flat || map_header_has(header, MAP_OPTION_WORD) ||
           refuse(header, "no column is known to give the word: name its columns with their sizes, "
                          "as in --map-word bank,row:1024,col:8; or give --map-bit COLUMN if that "
                          "counts through the whole memory");
}

/* bit_address_hex beside bit_address says the same again. */
static void pass_over_restatements(map_header *header) {
    for (size_t i = 0; i < header->columns; i++) {
        for (size_t j = 0; header->names[i].match == MATCH_RADIX && j < header->columns; j++) {
            if (!header->claimed[i] && header->claimed[j] &&
                header->names[j].kind == header->names[i].kind &&
                header->names[j].kind > COLUMN_POSITION) {
                header->names[i].kind = COLUMN_UNKNOWN;
            }
        }
    }
}

bool map_header_resolve(map_header *header, const fields *names, char separator,
                        const map_format *format) {
    header->separator = separator;
    header->columns = names->count;
    header->first_read = MAX_FIELDS;
    header->last_read = 0;
    header->known = 0;
    header->standard = false;
    header->problem[0] = '\0';
    for (map_option role = 0; role < MAP_OPTION_IGNORE; role++) {
        header->roles[role].count = 0;
    }
    read_names(header, names, format);
    for (map_option which = 0; which < MAP_OPTION_WORD_BITS; which++) {
        for (size_t i = 0; i < format->lists[which].count; i++) {
            (void)claim_named(header, which, &format->lists[which].names[i]);
        }
    }
    claim_kind(header, MAP_OPTION_BIT, COLUMN_BIT);
    claim_value_or_data(header);
    if (!map_header_has(header, MAP_OPTION_VALUE) && !map_header_has(header, MAP_OPTION_DATA)) {
        return refuse(header, "no column is known to give the stuck value: name it with "
                              "--map-value COLUMN, or a log's data with --map-data EXPECTED,READ; "
                              "if there is none, add a column stuck_value");
    }
    if (!claim_address(header, format) || header->problem[0] != '\0') {
        return false;
    }
    pass_over_restatements(header);
    header->standard = is_standard(header, MAP_OPTION_BIT) && is_standard(header, MAP_OPTION_VALUE);
    return true;
}

bool map_header_finds_empty(const map_header *header, const fields *row,
                            char problem[MAP_PROBLEM_SIZE]) {
    for (size_t role = 0; role < MAP_OPTION_IGNORE; role++) {
        for (size_t i = 0; i < header->roles[role].count; i++) {
            const size_t column = header->roles[role].columns[i];
            if (fields_is_empty(row, column)) {
                (void)snprintf(problem, MAP_PROBLEM_SIZE,
                               "column %zu, %s, is empty; fill it in, or delete the row",
                               column + 1, header->names[column].text);
                return true;
            }
        }
    }
    return false;
}
