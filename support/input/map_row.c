#include "input/map_row.h"

#include "input/numbers.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

static const char DECIMAL_DIGITS[] = "0123456789_";
static const char HEX_DIGITS[] = "0123456789abcdefABCDEF_";

static bool made_of(const char *text, const char *characters) {
    return *text != '\0' && text[strspn(text, characters)] == '\0';
}

/* Whether plain digits have one value in hex and another in decimal. */
static bool depends_on_radix(const char *text) {
    return made_of(text, HEX_DIGITS) && strlen(text + strspn(text, "0_")) > 1;
}

static bool parse_hex(const char *digits, uint64_t *number) {
    char text[64];
    return strlen(digits) + 2 < sizeof text && snprintf(text, sizeof text, "0x%s", digits) > 0 &&
           parse_number(text, number);
}

/* Also takes 12.0 and 12.00, as data frames write them. 12.000 may be twelve thousand. */
static bool parse_cell(const char *text, bool hex, uint64_t *number) {
    char digits[64];
    const size_t whole = strcspn(text, ".");
    if (strchr(text, '\'') != NULL) {
        const uint32_t width = hex_width_prefix(text, &text);
        return width > 0 && parse_hex(text, number) && (width >= 64 || *number >> width == 0);
    }
    if (hex && !has_hex_prefix(text)) {
        return parse_hex(text, number);
    }
    if (whole < sizeof digits &&
        (strcmp(text + whole, ".0") == 0 || strcmp(text + whole, ".00") == 0)) {
        (void)snprintf(digits, sizeof digits, "%.*s", (int)whole, text);
        return parse_number(digits, number);
    }
    return parse_number(text, number);
}

static bool radix_is_stated(const row_reader *reader, size_t column) {
    const column_name *name = &reader->header->names[column];
    return reader->format->lists[MAP_OPTION_HEX].given || name->hex || name->match == MATCH_RADIX;
}

/* A tester that pads its addresses, or prints data without 0x, may well print them in hex. */
static bool may_be_hex(const row_reader *reader, const fields *line, size_t column) {
    const map_header *header = reader->header;
    const char *text = line->field[column];
    const map_role *data = &header->roles[MAP_OPTION_DATA];
    const bool flat =
        !map_header_has(header, MAP_OPTION_WORD) && header->roles[MAP_OPTION_BIT].count == 1;
    const bool plain_data = data->count > 0 && !map_header_has(header, MAP_OPTION_BIT) &&
                            made_of(line->field[data->columns[0]], HEX_DIGITS);
    return !flat && !radix_is_stated(reader, column) && (text[0] == '0' || plain_data) &&
           depends_on_radix(text);
}

static bool read_part(const row_reader *reader, const fields *line, size_t column, uint64_t *part) {
    const char *text = line->field[column];
    const column_name *name = &reader->header->names[column];
    if (parse_cell(text, name->hex, part)) {
        return !may_be_hex(reader, line, column) ||
               TEXT_FAIL(reader->text,
                         "%s '%.40s' may be hex or decimal: list all columns of hex digits in "
                         "--map-hex, or give --map-hex none",
                         name->text, text);
    }
    if (strstr(text, "E+") != NULL || strstr(text, "e+") != NULL) {
        return TEXT_FAIL(
            reader->text,
            "address '%.40s' was rounded by a spreadsheet; export it with all its digits", text);
    }
    return TEXT_FAIL(reader->text,
                     "'%.40s' is not an address: write plain decimal digits, or hex after 0x, or "
                     "list a column of hex digits in --map-hex",
                     text);
}

/* Saturates, so that an overflow is out of every range. */
static uint64_t append_part(uint64_t high, uint64_t size, uint64_t low) {
    return size > 0 && high > (UINT64_MAX - low) / size ? UINT64_MAX : high * size + low;
}

static bool read_address(const row_reader *reader, const fields *line, map_option which,
                         uint64_t *address) {
    const map_role *role = &reader->header->roles[which];
    *address = 0;
    for (size_t i = 0; i < role->count; i++) {
        const uint64_t size = reader->format->lists[which].sizes[i];
        uint64_t part = 0;
        if (!read_part(reader, line, role->columns[i], &part)) {
            return false;
        }
        if (size > 0 && part >= size) {
            return TEXT_FAIL(
                reader->text, "%s %" PRIu64 " is out of range: --%s gives it the size %" PRIu64,
                reader->header->names[role->columns[i]].text, part, map_option_name(which), size);
        }
        *address = append_part(*address, size, part);
    }
    return true;
}

/* 0 or 1, or as test tools write them. */
static bool parse_value(const char *text, uint64_t *value) {
    static const char *const prefixes[] = {"sa", "s-a-", "stuck-at-", "stuck_at_", "1'b"};
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++) {
        if (strncasecmp(text, prefixes[i], strlen(prefixes[i])) == 0) {
            return parse_number(text + strlen(prefixes[i]), value) && *value <= 1;
        }
    }
    return parse_cell(text, false, value) && *value <= 1;
}

/* One cell: its stuck value, or its expected and read values. */
static bool read_cell(const row_reader *reader, const fields *line, map_row *row) {
    const map_header *header = reader->header;
    row->cells = 1;
    row->stuck[0] = 1;
    if (map_header_has(header, MAP_OPTION_VALUE)) {
        const char *text = line->field[header->roles[MAP_OPTION_VALUE].columns[0]];
        const bool gap = header->columns == 2 && line->written == 3;
        return parse_value(text, row->values) ||
               TEXT_FAIL(reader->text, "a stuck value is 0 or 1, not '%.40s'%s", text,
                         gap ? "; if the row is word, bit and value, its value is empty, and the "
                               "table needs a header that names all three"
                             : "");
    }
    const size_t *data = header->roles[MAP_OPTION_DATA].columns;
    if (!parse_value(line->field[data[0]], row->stuck) ||
        !parse_value(line->field[data[1]], row->values)) {
        return TEXT_FAIL(reader->text,
                         "beside a bit's column, the expected and read data are 0 or 1; for whole "
                         "words, give --map-ignore %s",
                         header->names[header->roles[MAP_OPTION_BIT].columns[0]].text);
    }
    row->stuck[0] ^= row->values[0];
    return true;
}

static bool refuse_wide_data(const row_reader *reader, const char *text) {
    return TEXT_FAIL(reader->text,
                     "the data '%.40s' is wider than a word of %" PRIu32
                     " bits; give the tested memory's width with --map-word-bits",
                     text, reader->format->word_bits);
}

static bool read_hex_data(row_reader *reader, const char *text, const char *digits,
                          uint32_t stated_width, uint64_t *bits) {
    uint32_t width = 0;
    for (size_t i = strlen(digits); i-- > 0;) {
        const uint32_t digit = hex_digit(digits[i]);
        for (uint32_t bit = 0; digit < 16 && bit < 4; bit++, width++) {
            if ((digit >> bit & 1U) == 0) {
                continue;
            }
            if (stated_width > 0 && width >= stated_width) {
                return TEXT_FAIL(reader->text, "'%.40s' is too wide for its stated width", text);
            }
            if (width >= reader->format->word_bits) {
                return refuse_wide_data(reader, text);
            }
            rmstuck_flip(bits, width);
        }
    }
    reader->widest_data = width > reader->widest_data ? width : reader->widest_data;
    return true;
}

static bool read_data(row_reader *reader, const char *text, size_t column, uint64_t *bits) {
    const uint32_t word_bits = reader->format->word_bits;
    memset(bits, 0, RMSTUCK_LIMBS(word_bits) * sizeof *bits);
    const char *digits = text;
    const uint32_t stated_width = hex_width_prefix(text, &digits);
    digits += has_hex_prefix(text) ? 2 : 0;
    const bool plain = digits == text;
    if (plain && radix_is_stated(reader, column) && !reader->header->names[column].hex) {
        if (!parse_cell(text, false, bits)) {
            return TEXT_FAIL(reader->text,
                             "'%.40s' is not decimal data of up to 64 bits; list a column of hex "
                             "digits in --map-hex",
                             text);
        }
        return word_bits >= 64 || *bits >> word_bits == 0 || refuse_wide_data(reader, text);
    }
    if (!made_of(digits, HEX_DIGITS) || *digits == '_') {
        return TEXT_FAIL(reader->text, "'%.40s' is not hex data", text);
    }
    if (plain && !radix_is_stated(reader, column)) {
        /* The b of 0b1010 is no sign of hex. */
        const char *rest = strncasecmp(text, "0b", 2) == 0 ? text + 2 : text;
        reader->hex_letters = reader->hex_letters || rest[strspn(rest, DECIMAL_DIGITS)] != '\0';
        if (reader->doubtful_line == 0 && depends_on_radix(text)) {
            reader->doubtful_line = text_line(reader->text);
        }
    }
    return read_hex_data(reader, text, digits, stated_width, bits);
}

/* A whole word: each bit that was read wrong is stuck at the value read. */
static bool read_word(row_reader *reader, const fields *line, map_row *row) {
    const size_t *data = reader->header->roles[MAP_OPTION_DATA].columns;
    if (!read_data(reader, line->field[data[0]], data[0], row->stuck) ||
        !read_data(reader, line->field[data[1]], data[1], row->values)) {
        return false;
    }
    row->cells = reader->format->word_bits;
    for (size_t i = 0; i < RMSTUCK_LIMBS(row->cells); i++) {
        row->stuck[i] ^= row->values[i];
    }
    return true;
}

static bool locate_in_word(const row_reader *reader, uint64_t word, uint64_t bit, map_row *row) {
    const map_header *header = reader->header;
    const uint32_t word_bits = reader->format->word_bits;
    if (bit >= word_bits) {
        return TEXT_FAIL(reader->text,
                         "bit %" PRIu64 " is outside a word of %" PRIu32
                         " bits; give the tested memory's width with --map-word-bits, or "
                         "--map-ignore %s if the bits count through the whole memory",
                         bit, word_bits,
                         header->names[header->roles[MAP_OPTION_WORD].columns[0]].text);
    }
    row->address = append_part(word, word_bits, bit);
    const uint64_t last = append_part(row->address, 1, row->cells - 1);
    return last < reader->memory_bits ||
           TEXT_FAIL(reader->text,
                     "word %" PRIu64 " is out of range: the memory has %" PRIu64
                     " words of %" PRIu32 " bits",
                     word, reader->memory_bits / word_bits, word_bits);
}

static bool check_shape(const row_reader *reader, const fields *line) {
    const map_header *header = reader->header;
    char problem[MAP_PROBLEM_SIZE];
    if (map_header_finds_empty(header, line, problem)) {
        return TEXT_FAIL(reader->text, "%s", problem);
    }
    if (line->count <= header->last_read) {
        return TEXT_FAIL(reader->text, "the row needs %zu columns, up to %s, and has %zu",
                         header->last_read + 1, header->names[header->last_read].text, line->count);
    }
    /* Between blanks, a name of two words would shift every column after it. */
    const bool shifted =
        header->separator == ' ' && !header->standard && line->count < header->columns;
    return (line->count <= header->columns && !shifted) ||
           TEXT_FAIL(reader->text, "the row has %zu columns, not %zu; a header must name %s",
                     line->count, header->columns,
                     shifted ? "each with one word, or in quotes" : "them all");
}

bool map_row_read(row_reader *reader, const fields *line, map_row *row) {
    uint64_t word = 0;
    uint64_t bit = 0;
    if (!check_shape(reader, line) || !read_address(reader, line, MAP_OPTION_WORD, &word) ||
        !read_address(reader, line, MAP_OPTION_BIT, &bit) ||
        !(map_header_has(reader->header, MAP_OPTION_BIT) ? read_cell(reader, line, row)
                                                         : read_word(reader, line, row))) {
        return false;
    }
    if (map_header_has(reader->header, MAP_OPTION_WORD)) {
        const size_t column = reader->header->roles[MAP_OPTION_WORD].columns[0];
        reader->address_bits |= reader->header->names[column].kind == COLUMN_ADDRESS ? word : 0;
        return locate_in_word(reader, word, bit, row);
    }
    row->address = bit;
    return bit < reader->memory_bits ||
           TEXT_FAIL(reader->text,
                     "address %" PRIu64 " is out of range: the memory has %" PRIu64 " bits", bit,
                     reader->memory_bits);
}

bool map_rows_end(const row_reader *reader) {
    if (reader->doubtful_line > 0 && !reader->hex_letters) {
        text_report(reader->text, reader->doubtful_line,
                    "the data may be hex, decimal or binary: list all columns of hex digits in "
                    "--map-hex, or give --map-hex none for decimal; convert binary to hex");
    }
    return !text_failed(reader->text);
}

void map_rows_note(const row_reader *reader) {
    const map_format *format = reader->format;
    if (!format->word_bits_given && reader->widest_data > 0 &&
        reader->widest_data < format->word_bits) {
        report("note: the log's data has up to %" PRIu32
               " bits, and its words are taken to have %" PRIu32
               "; give --map-word-bits if they are narrower",
               reader->widest_data, format->word_bits);
    }
    /* A processor's memory test prints byte addresses. */
    const uint32_t bytes = (format->word_bits_given ? format->word_bits : reader->widest_data) / 8;
    if (reader->widest_data > 0 && bytes > 1 && (bytes & (bytes - 1)) == 0 &&
        reader->address_bits != 0 && reader->address_bits % bytes == 0 &&
        !format->lists[MAP_OPTION_WORD].given) {
        report("note: the log's addresses are all multiples of %" PRIu32
               ", and are taken to count words; if they count bytes, divide them first, and if "
               "not, name their column in --map-word",
               bytes);
    }
}
