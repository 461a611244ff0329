#include "input/word_list.h"

#include "input/fields.h"
#include "input/foreign.h"
#include "input/numbers.h"

#include <string.h>

static const char separators[] = " \t,;\"";

#define IMAGE_ADVICE "`rmstuck image` takes a memory image, and with --reverse a dump"

static bool refuse_number(text_reader *reader, const char *text) {
    if (text[0] == '@' || strncmp(text, "/*", 2) == 0) {
        return TEXT_FAIL(reader, "'%.40s' belongs in a $readmemh file, not in a word list; %s",
                         text, IMAGE_ADVICE);
    }
    if (text[strspn(text, HEX_CHARACTERS "_xXzZ")] == '\0' && strpbrk(text, "xXzZ") != NULL &&
        !(has_hex_prefix(text) && text[2] == '\0')) {
        return TEXT_FAIL(reader, "'%.40s' is not a hex number: it has x or z digits; %s", text,
                         IMAGE_ADVICE);
    }
    return TEXT_FAIL(reader, "'%.40s' is not a hex number", text);
}

static bool parse_bits(text_reader *reader, const char *text, uint32_t width, uint64_t *bits) {
    const char *digits = text;
    const uint32_t stated = hex_width_prefix(text, &digits);
    if (stated == 0 && has_hex_prefix(text)) {
        digits += 2;
    }
    const uint32_t room = stated > 0 && stated < width ? stated : width;
    memset(bits, 0, RMSTUCK_LIMBS(width) * sizeof *bits);
    if (is_hex(digits) && hex_to_bits(digits, room, bits)) {
        return true;
    }
    if (!is_hex(digits)) {
        return refuse_number(reader, text);
    }
    const bool binary = strlen(text) >= 4 && text[strspn(text, "01")] == '\0';
    return TEXT_FAIL(reader, "'%.40s' is too wide for %s %u bits%s", text,
                     room < width ? "its stated" : "this code's", room,
                     binary ? "; if this is a $writememb dump, dump with $writememh" : "");
}

/* `seen[v]` has the cells listed so far as stuck at v. */
static bool parse_stuck(text_reader *reader, char *text, uint32_t cells,
                        uint64_t seen[2][RMSTUCK_MAX_LIMBS], word_line *line) {
    char *colon = strchr(text, ':');
    if (colon == NULL) {
        return TEXT_FAIL(reader, "'%.40s' is not a stuck cell: write CELL:VALUE, such as 5:1%s",
                         text,
                         is_hex(text) ? "; for several words a line, use `rmstuck image`" : "");
    }
    *colon = '\0';
    uint64_t cell = 0;
    uint64_t value = 0;
    if (!parse_number(text, &cell)) {
        return TEXT_FAIL(reader, "'%.40s' is not a cell number", text);
    }
    if (cell >= cells) {
        return TEXT_FAIL(reader, "cell %.40s is out of range: the cells are 0 to %u", text,
                         cells - 1);
    }
    if (!parse_number(colon + 1, &value) || value > 1) {
        return TEXT_FAIL(reader, "a stuck value is 0 or 1, not '%.40s'", colon + 1);
    }
    if (rmstuck_bit(seen[1 - value], (size_t)cell)) {
        return TEXT_FAIL(reader, "cell %.40s is stuck both ways, at 0 and at 1", text);
    }
    if (!rmstuck_bit(seen[value], (size_t)cell)) {
        rmstuck_flip(seen[value], (size_t)cell);
        line->stuck[line->stuck_count++] = (rmstuck_stuck){(uint32_t)cell, value == 1};
    }
    return true;
}

static void cut_comment(char *text) {
    text += strcspn(text, "#/");
    while (*text != '\0' && !is_comment(text)) {
        text++;
    }
    *text = '\0';
}

static bool parse_line(text_reader *reader, char *text, uint32_t width, uint32_t cells,
                       word_line *line) {
    char *rest = NULL;
    char *item = strtok_r(text, separators, &rest);
    uint64_t seen[2][RMSTUCK_MAX_LIMBS] = {{0}};
    line->stuck_count = 0;
    bool ok = parse_bits(reader, item, width, line->bits);
    bit_watch_add(&line->watch, item);
    while (ok && (item = strtok_r(NULL, separators, &rest)) != NULL) {
        ok = cells > 0 ? parse_stuck(reader, item, cells, seen, line)
                       : TEXT_FAIL(reader,
                                   "unexpected '%.40s' after the word; give one word a line "
                                   "(`cut -d' ' -f1` takes the words from encode's output, and "
                                   "`rmstuck image --reverse` a dump with several words a line)",
                                   item);
    }
    return ok;
}

bool word_list_next(text_reader *reader, uint32_t width, uint32_t cells, word_line *line) {
    for (char *text = text_next(reader); text != NULL; text = text_next(reader)) {
        cut_comment(text);
        if (text[strspn(text, separators)] != '\0') {
            const char *advice = advice_on_line(text);
            return advice != NULL ? TEXT_FAIL(reader, "%s", advice)
                                  : parse_line(reader, text, width, cells, line);
        }
    }
    if (!text_failed(reader)) {
        bit_watch_warn(&line->watch, width, text_name(reader));
    }
    return false;
}
