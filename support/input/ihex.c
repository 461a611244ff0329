/* A record is a colon and these bytes in hex: count, offset (2), type, data, checksum. */
#include "input/ihex.h"

#include "input/fields.h"
#include "input/foreign.h"
#include "input/numbers.h"

#include <string.h>

enum { HEAD_BYTES = 4, SEGMENT_BYTES = 1 << 16 };
enum { DATA, END_OF_FILE, SEGMENT_BASE, SEGMENT_ENTRY, LINEAR_BASE, LINEAR_ENTRY, TYPES };

/* DOS tools end a text with Ctrl-Z. */
static const char blanks[] = " \t\x1a";

static bool is_empty(const char *text) {
    text += strspn(text, blanks);
    return *text == '\0' || is_comment(text);
}

static const char *next_line(text_reader *text) {
    const char *line = text_next(text);
    while (line != NULL && is_empty(line)) {
        line = text_next(text);
    }
    return line != NULL ? line + strspn(line, blanks) : NULL;
}

bool ihex_detect(text_reader *text) {
    const char *line = next_line(text);
    return line != NULL && line[0] == ':';
}

static uint8_t byte_at(const char *digits, size_t index) {
    return (uint8_t)(hex_digit(digits[2 * index]) << 4 | hex_digit(digits[2 * index + 1]));
}

static bool check_record(text_reader *text, const char *line) {
    if (line[0] != ':') {
        const char *advice = advice_on_line(line);
        return TEXT_FAIL(text, "%s",
                         advice != NULL ? advice : "an Intel HEX record starts with a colon");
    }
    const char *digits = line + 1;
    const size_t found = strspn(digits, HEX_CHARACTERS);
    if (!is_empty(digits + found)) {
        return TEXT_FAIL(text, "'%.20s' in the record is not hex", digits + found);
    }
    const size_t size = HEAD_BYTES + (found >= 2 ? byte_at(digits, 0) : 0U) + 1U;
    if (found != 2 * size) {
        return TEXT_FAIL(text, "the record %s: it has %zu digits, and its count asks for %zu",
                         found < 2 * size ? "is cut short" : "is too long", found, 2 * size);
    }
    uint8_t checksum = 0;
    for (size_t i = 0; i + 1 < size; i++) {
        checksum = (uint8_t)(checksum - byte_at(digits, i));
    }
    return checksum == byte_at(digits, size - 1) ||
           TEXT_FAIL(text, "the checksum is %02X, but the record's bytes give %02X",
                     byte_at(digits, size - 1), checksum);
}

/* Tools disagree on both cases that are refused here, so either reading could be wrong. */
static bool place_data(const ihex_reader *reader, uint32_t offset, ihex_data *data) {
    if ((reader->linear ? reader->segment_base : reader->linear_base) != 0) {
        return TEXT_FAIL(reader->text, "both a segment and a linear address record apply to this "
                                       "data; write the file with one kind");
    }
    if (data->size % reader->word_bytes != 0) {
        return TEXT_FAIL(reader->text,
                         "the record has %u bytes, and --width asks for whole words of %u",
                         data->size, reader->word_bytes);
    }
    const uint32_t words = data->size / reader->word_bytes;
    data->address = reader->segment_base + reader->linear_base + offset;
    const bool wraps =
        reader->linear ? words - 1 > UINT32_MAX - data->address : offset + words > SEGMENT_BYTES;
    return !wraps || TEXT_FAIL(reader->text, "the record runs past the end of %s",
                               reader->linear ? "the 32-bit addresses" : "its 64 KiB segment");
}

static bool take_control(ihex_reader *reader, uint32_t type, const ihex_data *data) {
    static const uint32_t sizes[TYPES] = {
        [SEGMENT_BASE] = 2, [SEGMENT_ENTRY] = 4, [LINEAR_BASE] = 2, [LINEAR_ENTRY] = 4};
    if (type >= TYPES) {
        return TEXT_FAIL(reader->text, "Intel HEX has no record type %02X", type);
    }
    if (data->size != sizes[type]) {
        return TEXT_FAIL(reader->text, "a record of type %02X has %u data bytes, not %u", type,
                         sizes[type], data->size);
    }
    reader->ended = type == END_OF_FILE;
    if (data->size == 2) { /* a segment or a linear base */
        const uint32_t value = (uint32_t)data->bytes[0] << 8 | data->bytes[1];
        reader->linear = type == LINEAR_BASE;
        if (reader->linear) {
            reader->linear_base = value << 16;
        } else {
            reader->segment_base = value << 4;
        }
    }
    return true;
}

bool ihex_next(ihex_reader *reader, ihex_data *data) {
    text_reader *text = reader->text;
    for (const char *line = next_line(text); line != NULL; line = next_line(text)) {
        if (reader->ended) {
            return TEXT_FAIL(text, "the file goes on after its end record; to join two files, "
                                   "drop the first one's last line");
        }
        if (!check_record(text, line)) {
            return false;
        }
        const char *digits = line + 1;
        const uint32_t offset = (uint32_t)byte_at(digits, 1) << 8 | byte_at(digits, 2);
        const uint32_t type = byte_at(digits, 3);
        data->size = byte_at(digits, 0);
        for (size_t i = 0; i < data->size; i++) {
            data->bytes[i] = byte_at(digits, HEAD_BYTES + i);
        }
        if (type != DATA) {
            (void)take_control(reader, type, data);
        } else if (data->size > 0) {
            return place_data(reader, offset, data);
        }
    }
    if (!reader->ended) {
        text_report(text, 0, "the file is cut short: it lacks the end record :00000001FF");
    }
    return false;
}

/*
 * Records of n bytes whose addresses lie k apart hold k words each. Their bytes overlap, but may
 * well agree, as zeros do, so the overlap alone would go unnoticed.
 */
bool ihex_check_counts_bytes(text_reader *text) {
    ihex_reader reader = {.text = text, .word_bytes = 1};
    ihex_data before = {0};
    ihex_data data;
    for (; ihex_next(&reader, &data); before = data) {
        const uint32_t step = data.address > before.address ? data.address - before.address
                                                            : before.address - data.address;
        if (step == before.size && before.size > 0) {
            return true;
        }
        if (step > 0 && step < before.size && before.size % step == 0 &&
            (data.size == before.size || (step > 1 && data.size % (before.size / step) == 0))) {
            const uint32_t bits = 8 * before.size / step;
            return TEXT_FAIL(text,
                             "the address has moved by %u after a record of %u bytes, so it seems "
                             "to count words of %u bits, as Quartus "
                             "writes it: give --width %u, or --width 8 if it counts bytes",
                             step, before.size, bits, bits);
        }
    }
    if (!text_failed(text) && before.size > 1) {
        report("note: taking the addresses of %s to count bytes; if they count words, as in "
               "Quartus, give --width",
               text_name(text));
    }
    return !text_failed(text);
}
