#include "input/readmem.h"

#include "input/fields.h"
#include "input/foreign.h"
#include "input/numbers.h"
#include "output/format.h"

#include <string.h>

#define BLANKS " \t\f"
#define DIGITS HEX_CHARACTERS "xXzZ"

static bool opens_comment(const char *text) {
    return is_comment(text) || strncmp(text, "/*", 2) == 0;
}

/* Passes over blanks and comments. False at the end of the text. */
static bool find_item(readmem_reader *reader) {
    for (;;) {
        if (reader->rest == NULL) {
            reader->line = text_next(reader->text);
            reader->rest = reader->line;
            reader->names_srecord |=
                reader->line != NULL && strstr(reader->line, "srecord") != NULL;
        }
        if (reader->rest == NULL) {
            return false;
        }
        const char *at = reader->rest + strspn(reader->rest, BLANKS);
        if (reader->comment_line != 0) {
            const char *end = strstr(at, "*/");
            reader->comment_line = end != NULL ? 0 : reader->comment_line;
            reader->rest = end != NULL ? end + 2 : NULL;
        } else if (*at == '\0' || is_comment(at)) {
            reader->rest = NULL;
        } else if (opens_comment(at)) {
            reader->comment_line = text_line(reader->text);
            reader->rest = at + 2;
        } else {
            reader->rest = at;
            return true;
        }
    }
}

static bool refuse_item(const readmem_reader *reader, const char *what) {
    const char *advice = advice_on_line(reader->line);
    if (advice != NULL) {
        return TEXT_FAIL(reader->text, "%s", advice);
    }
    const size_t size = strcspn(reader->rest, BLANKS);
    return TEXT_FAIL(reader->text,
                     "'%.*s' is not %s; a $readmemh file has only hex numbers and @ addresses "
                     "between blanks, and " BINARY_ADVICE,
                     size < 40 ? (int)size : 40, reader->rest, what);
}

/* Copies the digits that start at `from`, and moves on behind them. */
static bool take_digits(readmem_reader *reader, const char *from, const char *what,
                        readmem_number *number) {
    const size_t span = strspn(from, DIGITS "_");
    const char *end = from + span;
    if (strspn(from, "_") == span || (strchr(BLANKS, *end) == NULL && !opens_comment(end))) {
        return refuse_item(reader, what);
    }
    number->size = 0;
    for (; from < end; from++) {
        if (*from == '_') {
            continue;
        }
        if (number->size == READMEM_MAX_DIGITS) {
            return TEXT_FAIL(reader->text, "a number's limit is %d digits", READMEM_MAX_DIGITS);
        }
        number->digits[number->size++] = *from;
    }
    number->digits[number->size] = '\0';
    reader->rest = end;
    return true;
}

static void drop_prefix(readmem_number *number) {
    if (has_hex_prefix(number->digits) && is_hex(number->digits + 2)) {
        number->size -= 2;
        memmove(number->digits, number->digits + 2, number->size + 1);
    }
}

static bool take_address(readmem_reader *reader, readmem_number *number) {
    if (!take_digits(reader, reader->rest + 1, "an address", number)) {
        return false;
    }
    drop_prefix(number);
    if (!is_hex(number->digits) || !hex_to_bits(number->digits, 64, &reader->next_address)) {
        return TEXT_FAIL(reader->text, "'@%.40s' is not a hex address of up to 64 bits",
                         number->digits);
    }
    number->address_digits = number->size;
    reader->addressed = true;
    reader->exhausted = false;
    return true;
}

/* Icarus writes a digit with only some bits unknown as X or Z. A word of those is rare. */
static readmem_state state_of(const readmem_number *number) {
    if (strspn(number->digits, "xz") == number->size ||
        strspn(number->digits, "XZ") == number->size) {
        return READMEM_UNKNOWN;
    }
    return is_hex(number->digits) ? READMEM_KNOWN : READMEM_PARTLY_KNOWN;
}

static bool take_number(readmem_reader *reader, readmem_number *number) {
    if (!take_digits(reader, reader->rest, "a hex number", number)) {
        return false;
    }
    if (reader->exhausted) {
        return TEXT_FAIL(reader->text, "the address has passed the limit of 64 bits");
    }
    if (number->size != HEX_DIGITS(reader->width)) {
        drop_prefix(number);
    }
    number->state = state_of(number);
    number->address_on_line = reader->line[strspn(reader->line, BLANKS)] == '@';
    number->ends_line = *reader->rest == '\0';
    number->ends_file = number->ends_line && !text_line_ended(reader->text);
    number->blank_ends_line = strcmp(reader->rest, " ") == 0;
    number->addressed = reader->addressed;
    number->address = reader->next_address;
    reader->exhausted = number->address == UINT64_MAX;
    reader->next_address += reader->exhausted ? 0 : 1;
    return true;
}

bool readmem_next(readmem_reader *reader, readmem_number *number) {
    number->address_digits = 0;
    while (!text_failed(reader->text) && find_item(reader)) {
        if (*reader->rest != '@') {
            return take_number(reader, number);
        }
        (void)take_address(reader, number);
    }
    if (reader->comment_line != 0) {
        text_report(reader->text, reader->comment_line, "this comment is never closed");
    }
    return false;
}
