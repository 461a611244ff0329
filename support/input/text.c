#include "input/text.h"

#include "allocate.h"
#include "input/foreign.h"
#include "output/spool.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK_BYTES = 1 << 14, MAX_CHARACTER_BYTES = 4 };

typedef enum encoding { UTF_8, UTF_16_LITTLE, UTF_16_BIG } encoding;

struct text_reader {
    FILE *stream;
    const char *name;
    encoding encoding;
    uint64_t line_number;
    bool after_cr;
    bool line_ended;
    bool failed;
    size_t chunk_size;
    size_t chunk_used;
    unsigned char chunk[CHUNK_BYTES];
    size_t line_size;
    char line[TEXT_MAX_LINE + MAX_CHARACTER_BYTES + 1];
};

void text_report(text_reader *reader, uint64_t line, const char *format, ...) {
    if (reader->failed) {
        return;
    }
    reader->failed = true;
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (line > 0) {
        report("%s:%" PRIu64 ": %s", reader->name, line, cause);
    } else {
        report("%s: %s", reader->name, cause);
    }
}

static bool refill(text_reader *reader) {
    reader->chunk_used = 0;
    reader->chunk_size =
        feof(reader->stream) ? 0 : fread(reader->chunk, 1, CHUNK_BYTES, reader->stream);
    if (ferror(reader->stream)) {
        text_report(reader, 0, "cannot read: %s", strerror(errno));
    }
    return reader->chunk_size > 0;
}

static bool starts_with(const text_reader *reader, const char *bytes) {
    return reader->chunk_size >= strlen(bytes) && memcmp(reader->chunk, bytes, strlen(bytes)) == 0;
}

/* Without a mark, UTF-16 shows in the zero half of each ASCII character. */
static encoding detect_encoding(const text_reader *reader) {
    if (starts_with(reader, "\xff\xfe")) {
        return UTF_16_LITTLE;
    }
    if (starts_with(reader, "\xfe\xff")) {
        return UTF_16_BIG;
    }
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < reader->chunk_size; i++) {
        zeros[i % 2] += reader->chunk[i] == 0;
    }
    if (4 * zeros[1] > reader->chunk_size) {
        return UTF_16_LITTLE;
    }
    return 4 * zeros[0] > reader->chunk_size ? UTF_16_BIG : UTF_8;
}

text_reader *text_adopt(FILE *stream, const char *name) {
    text_reader *reader = allocate(1, sizeof *reader);
    reader->stream = stream;
    reader->name = name;
    (void)refill(reader);
    reader->encoding = detect_encoding(reader);
    const char *advice = advice_on_binary(reader->chunk, reader->chunk_size);
    if (advice != NULL) {
        text_report(reader, 0, "%s", advice);
    }
    return reader;
}

FILE *input_open(const char *path, const char **name) {
    const bool standard = path == NULL || strcmp(path, "-") == 0;
    *name = standard ? "standard input" : path;
    if (standard && feof(stdin)) {
        report("standard input can serve only one input; name a file for the other");
        return NULL;
    }
    FILE *stream = standard ? stdin : fopen(path, "rb");
    if (stream == NULL) {
        report("cannot open %s: %s", path, strerror(errno));
    }
    return stream;
}

void input_close(FILE *stream) {
    if (stream != stdin) {
        (void)fclose(stream);
    }
}

text_reader *text_open(const char *path) {
    const char *name = NULL;
    FILE *stream = input_open(path, &name);
    return stream != NULL ? text_adopt(stream, name) : NULL;
}

static int32_t next_byte(text_reader *reader) {
    if (reader->chunk_used == reader->chunk_size && !refill(reader)) {
        return EOF;
    }
    return reader->chunk[reader->chunk_used++];
}

static int32_t next_unit(text_reader *reader) {
    const int32_t first = next_byte(reader);
    if (reader->encoding == UTF_8 || first == EOF) {
        return first;
    }
    const int32_t second = next_byte(reader);
    if (second == EOF) {
        (void)TEXT_FAIL(reader, "the file ends in the middle of a UTF-16 character");
        return EOF;
    }
    return reader->encoding == UTF_16_BIG ? first << 8 | second : second << 8 | first;
}

static void append_utf16(text_reader *reader, int32_t unit) {
    uint32_t point = (uint32_t)unit;
    if (point >> 11 == 0xd800 >> 11) {
        const uint32_t low = (uint32_t)next_unit(reader);
        if (point >= 0xdc00 || low >> 10 != 0xdc00 >> 10) {
            (void)TEXT_FAIL(reader, "this is not valid UTF-16");
            return;
        }
        point = 0x10000 + ((point & 0x3ff) << 10 | (low & 0x3ff));
    }
    uint32_t trailing = 1U + (point >= 0x800) + (point >= 0x10000);
    reader->line[reader->line_size++] = (char)(0xff80U >> trailing | point >> 6 * trailing);
    while (trailing-- > 0) {
        reader->line[reader->line_size++] = (char)(0x80 | (point >> 6 * trailing & 0x3f));
    }
}

static bool drop_suffix(text_reader *reader, const char *bytes) {
    const size_t size = strlen(bytes);
    const bool found = reader->line_size >= size &&
                       memcmp(reader->line + reader->line_size - size, bytes, size) == 0;
    reader->line_size -= found ? size : 0;
    return found;
}

static void append(text_reader *reader, int32_t unit) {
    if (unit == 0) {
        (void)TEXT_FAIL(reader, "a NUL byte: this is not text in UTF-8 or UTF-16; " BINARY_ADVICE);
    } else if (unit < 0x80 || reader->encoding == UTF_8) {
        reader->line[reader->line_size++] = (char)unit;
    } else {
        append_utf16(reader, unit);
    }
    if (unit >= 0x80 && drop_suffix(reader, "\xc2\xa0")) {
        reader->line[reader->line_size++] = ' ';
    } else if (unit >= 0x80 && reader->line_size == 3) {
        /* Files joined with cat have a byte-order mark on later lines too. */
        (void)drop_suffix(reader, "\xef\xbb\xbf");
    }
    if (reader->line_size > TEXT_MAX_LINE) {
        (void)TEXT_FAIL(reader, "the line is longer than the limit of %d bytes", TEXT_MAX_LINE);
    }
}

char *text_next(text_reader *reader) {
    if (reader->failed) {
        return NULL;
    }
    reader->line_number++;
    reader->line_size = 0;
    int32_t unit = next_unit(reader);
    if (unit == '\n' && reader->after_cr) {
        unit = next_unit(reader);
    }
    if (unit == EOF) {
        reader->line_number--;
        return NULL;
    }
    while (unit != EOF && unit != '\n' && unit != '\r' && !reader->failed) {
        append(reader, unit);
        unit = next_unit(reader);
    }
    reader->after_cr = unit == '\r';
    reader->line_ended = unit != EOF;
    reader->line[reader->line_size] = '\0';
    return reader->failed ? NULL : reader->line;
}

bool text_keep(text_reader *reader) {
    FILE *copy = reader->failed ? NULL : spool_open();
    if (copy == NULL) {
        reader->failed = true;
        return false;
    }
    while (!ferror(copy) && text_next(reader) != NULL) {
        (void)fprintf(copy, "%s%s%s", reader->line, reader->after_cr ? "\r" : "",
                      reader->line_ended ? "\n" : "");
    }
    reader->failed = reader->failed || !spool_flush(copy);
    input_close(reader->stream);
    reader->stream = copy;
    reader->encoding = UTF_8;
    text_rewind(reader);
    return !reader->failed;
}

void text_rewind(text_reader *reader) {
    if (fseek(reader->stream, 0, SEEK_SET) != 0) {
        text_report(reader, 0, "cannot read: %s", strerror(errno));
    }
    reader->line_number = 0;
    reader->after_cr = false;
    reader->chunk_size = 0;
    reader->chunk_used = 0;
}

const char *text_name(const text_reader *reader) {
    return reader->name;
}

bool text_line_ended(const text_reader *reader) {
    return reader->line_ended;
}

bool text_line_ended_in_cr(const text_reader *reader) {
    return reader->after_cr;
}

uint64_t text_line(const text_reader *reader) {
    return reader->line_number;
}

bool text_failed(const text_reader *reader) {
    return reader->failed;
}

bool text_close(text_reader *reader) {
    const bool ok = !reader->failed;
    input_close(reader->stream);
    free(reader);
    return ok;
}
