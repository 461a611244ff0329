/*
 * The first line that is a header or a row of numbers fixes the separator and the columns. Lines
 * above a header are its title. Without a header nothing is passed over, as it may be a damaged
 * row.
 */
#include "input/fault_map.h"

#include "allocate.h"
#include "input/fields.h"
#include "input/numbers.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct row {
    fault cell;
    uint64_t line;
} row;

typedef struct layout {
    char separator; /* 0 until it is known */
    size_t address;
    size_t value;
    size_t columns;
} layout;

typedef struct parser {
    text_reader *reader;
    uint64_t memory_bits;
    layout layout;
    uint64_t title_line; /* the first line that was passed over, or 0 */
    row *rows;
    size_t count;
    size_t room;
    fields fields;
} parser;

static const char separators[] = ",;\t ";

/* Whether the field is one of `names`, in any case and with any marks between its words. */
static bool is_named(const char *field, const char *const *names) {
    char letters[16] = "";
    for (size_t size = 0; *field != '\0' && size + 1 < sizeof letters; field++) {
        if (isalnum((unsigned char)*field)) {
            letters[size++] = (char)tolower((unsigned char)*field);
        }
    }
    while (*names != NULL && strcmp(*names, letters) != 0) {
        names++;
    }
    return *names != NULL;
}

/* Counts the fields of that name, and sets the last one's column. */
static size_t find_column(const fields *header, const char *const *names, size_t *column) {
    size_t found = 0;
    for (size_t i = 0; i < header->count; i++) {
        if (is_named(header->field[i], names)) {
            *column = i;
            found++;
        }
    }
    return found;
}

/*
 * A plain "address" counts only in a table of two columns: beside others, it may be a word's. A
 * comment that has both names among other words is prose.
 */
static bool take_header(parser *p, const char *line, bool commented) {
    static const char *const addresses[] = {"bitaddress", "bitaddr", NULL};
    static const char *const plain_addresses[] = {"bitaddress", "bitaddr", "address", "addr", NULL};
    static const char *const values[] = {"stuckvalue", "stuckat", NULL};
    static const char *const plain_values[] = {"stuckvalue", "stuckat", "stuck", "value", NULL};
    for (const char *separator = separators; *separator != '\0'; separator++) {
        if (fields_split(&p->fields, line, *separator, 1) != NULL) {
            continue;
        }
        layout found = {.separator = *separator, .columns = p->fields.count};
        const bool plain = found.columns == 2;
        const size_t a =
            find_column(&p->fields, plain ? plain_addresses : addresses, &found.address);
        const size_t v = find_column(&p->fields, plain ? plain_values : values, &found.value);
        if (a > 0 && v > 0 && (plain || !commented || *separator != ' ')) {
            if (a > 1 || v > 1) {
                (void)TEXT_FAIL(p->reader, "two columns are named %s",
                                a > 1 ? "bit_address" : "stuck_value");
            }
            p->layout = found;
            return true;
        }
    }
    return false;
}

/* Loosely, so that a bad number gets its own message. Dates and times are not numbers. */
static bool looks_numeric(const char *field) {
    return isdigit((unsigned char)*field) && strpbrk(field, "-/: \t") == NULL;
}

static bool take_first_row(parser *p, const char *line) {
    for (const char *separator = separators; *separator != '\0'; separator++) {
        if (fields_split(&p->fields, line, *separator, 1) == NULL && p->fields.count >= 2 &&
            looks_numeric(p->fields.field[0]) && looks_numeric(p->fields.field[1]) &&
            strchr(p->fields.field[1], ';') == NULL) {
            p->layout = (layout){.separator = *separator, .address = 0, .value = 1, .columns = 2};
            return true;
        }
    }
    return false;
}

/* Also takes 12.0 and 12.00, as data frames write them. 12.000 may be twelve thousand. */
static bool parse_cell(const char *text, uint64_t *number) {
    char digits[64];
    const char *tick = strchr(text, '\'');
    const size_t whole = strcspn(text, ".");
    if (tick != NULL) {
        const uint32_t width = hex_width_prefix(text, &text);
        return width > 0 && strlen(text) + 2 < sizeof digits &&
               snprintf(digits, sizeof digits, "0x%s", text) > 0 && parse_number(digits, number) &&
               (width >= 64 || *number >> width == 0);
    }
    if (whole < sizeof digits &&
        (strcmp(text + whole, ".0") == 0 || strcmp(text + whole, ".00") == 0)) {
        (void)snprintf(digits, sizeof digits, "%.*s", (int)whole, text);
        return parse_number(digits, number);
    }
    return parse_number(text, number);
}

static bool parse_address(parser *p, const char *text, uint64_t *address) {
    if (parse_cell(text, address)) {
        return *address < p->memory_bits ||
               TEXT_FAIL(p->reader,
                         "address %.40s is out of range: the memory has %" PRIu64 " bits", text,
                         p->memory_bits);
    }
    if (strstr(text, "E+") != NULL || strstr(text, "e+") != NULL) {
        return TEXT_FAIL(
            p->reader,
            "address '%.40s' was rounded by a spreadsheet; export it with all its digits", text);
    }
    return TEXT_FAIL(
        p->reader, "'%.40s' is not an address: write plain decimal digits, or hex after 0x", text);
}

static bool take_row(parser *p, const char *line) {
    const layout *at = &p->layout;
    const size_t last = at->address > at->value ? at->address : at->value;
    const char *problem = fields_split(&p->fields, line, at->separator, last);
    if (problem != NULL) {
        return TEXT_FAIL(p->reader, "%s", problem);
    }
    if (p->fields.count <= last) {
        return TEXT_FAIL(p->reader, "the row needs a bit_address and a stuck_value: '%.40s'", line);
    }
    if (p->fields.count > at->columns) {
        return TEXT_FAIL(p->reader, "the row has %zu columns, not %zu; a header must name them all",
                         p->fields.count, at->columns);
    }
    uint64_t address = 0;
    uint64_t value = 0;
    if (!parse_address(p, p->fields.field[at->address], &address)) {
        return false;
    }
    if (!parse_cell(p->fields.field[at->value], &value) || value > 1) {
        return TEXT_FAIL(p->reader, "a stuck value is 0 or 1, not '%.40s'",
                         p->fields.field[at->value]);
    }
    if (p->count == FAULT_MAP_MAX_ROWS) {
        return TEXT_FAIL(p->reader, "the map has more than the limit of %d rows",
                         FAULT_MAP_MAX_ROWS);
    }
    if (p->count == p->room) {
        p->room = 2 * p->room + 1024;
        p->rows = reallocate(p->rows, p->room, sizeof *p->rows);
    }
    p->rows[p->count++] = (row){{address, value == 1}, text_line(p->reader)};
    return true;
}

/* A row may start with # too: a spreadsheet's #### or #YOK, or "#7" in an extra first column. */
static bool could_be_row(const parser *p, const char *line) {
    const size_t hashes = strspn(line, "#");
    const bool extra_first = p->layout.address > 0 && p->layout.value > 0;
    const size_t end = hashes + strspn(line + hashes, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_");
    return (end > 2 && (line[end] == ',' || line[end] == ';') &&
            (end == hashes || isdigit((unsigned char)line[end + 1]))) ||
           (extra_first && hashes == 1 && isdigit((unsigned char)line[1]));
}

static void take_line(parser *p, const char *line) {
    const char *text = line + strspn(line, " \t");
    const bool started = p->layout.separator != '\0';
    if (text[strspn(text, " \t,;\"")] == '\0') {
        return;
    }
    if (is_comment(text) && !could_be_row(p, text)) {
        /* NumPy writes its header as a comment. */
        (void)(!started && take_header(p, text + strspn(text, "#/"), true));
        return;
    }
    /* Joined files repeat their header. Rows of plain numbers, the usual case, skip that test. */
    if (text[strspn(text, "0123456789,; \t")] != '\0' && take_header(p, line, false)) {
        p->title_line = 0;
    } else if (started || (take_first_row(p, line) && p->title_line == 0)) {
        (void)take_row(p, line);
    } else if (p->title_line == 0) {
        p->title_line = text_line(p->reader);
    }
}

static int by_address_then_line(const void *left, const void *right) {
    const row *a = left;
    const row *b = right;
    if (a->cell.address != b->cell.address) {
        return a->cell.address < b->cell.address ? -1 : 1;
    }
    return (a->line > b->line) - (a->line < b->line);
}

static void merge_rows(const parser *p, fault_map *map) {
    if (p->count > 0) {
        qsort(p->rows, p->count, sizeof *p->rows, by_address_then_line);
    }
    map->faults = allocate(p->count, sizeof *map->faults);
    for (size_t i = 0; i < p->count; i++) {
        const row *each = &p->rows[i];
        if (i == 0 || each[-1].cell.address != each->cell.address) {
            map->faults[map->count++] = each->cell;
        } else if (each[-1].cell.value != each->cell.value) {
            text_report(p->reader, each->line,
                        "address %" PRIu64 " is stuck both ways, here and on line %" PRIu64,
                        each->cell.address, each[-1].line);
        }
    }
}

bool fault_map_read(text_reader *reader, uint64_t memory_bits, fault_map *map) {
    parser *p = allocate(1, sizeof *p);
    p->reader = reader;
    p->memory_bits = memory_bits;
    for (const char *line = text_next(reader); line != NULL; line = text_next(reader)) {
        take_line(p, line);
        if (p->title_line > 0 && p->layout.separator != '\0') {
            break;
        }
    }
    if (p->title_line > 0) {
        text_report(reader, p->title_line,
                    "this line is not a row, and no header names bit_address and stuck_value");
    } else if (p->layout.separator == '\0') {
        text_report(reader, 0,
                    "the fault map is empty; a memory without faults needs the header "
                    "bit_address,stuck_value");
    }
    *map = (fault_map){0};
    if (!text_failed(reader)) {
        merge_rows(p, map);
    }
    if (text_failed(reader)) {
        free(map->faults);
        *map = (fault_map){0};
    }
    free(p->rows);
    free(p);
    return !text_failed(reader);
}

bool fault_map_load(const char *path, uint64_t memory_bits, fault_map *map) {
    *map = (fault_map){0};
    text_reader *reader = text_open(path);
    if (reader == NULL) {
        return false;
    }
    (void)fault_map_read(reader, memory_bits, map);
    return text_close(reader);
}

bool fault_map_load_as(const char *path, const option_value *format, uint32_t length,
                       uint64_t memory_bits, fault_map *map) {
    (void)format;
    (void)length;
    return fault_map_load(path, memory_bits, map);
}
