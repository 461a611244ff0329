#include "input/word_list.h"

#include "input/fields.h"
#include "input/numbers.h"

#include <string.h>

static const char separators[] = " \t,;\"";

static bool parse_bits(text_reader *reader, const char *text, uint32_t width, uint64_t *bits) {
    const char *digits = text;
    const uint32_t stated = hex_width_prefix(text, &digits);
    if (stated == 0 && has_hex_prefix(text)) {
        digits += 2;
    }
    const size_t size = strspn(digits, "0123456789abcdefABCDEF_");
    if (digits[size] != '\0' || strspn(digits, "_") == size) {
        return TEXT_FAIL(reader, "'%.40s' is not a hex number", text);
    }
    memset(bits, 0, RMSTUCK_LIMBS(width) * sizeof *bits);
    const uint32_t room = stated > 0 && stated < width ? stated : width;
    size_t low = 0;
    for (size_t i = size; i-- > 0;) {
        if (digits[i] == '_') {
            continue;
        }
        const uint64_t digit = hex_digit(digits[i]);
        if (digit != 0 && (low >= room || (room - low < 4 && digit >> (room - low) != 0))) {
            return TEXT_FAIL(reader, "'%.40s' is too wide for %s %u bits", text,
                             room < width ? "its stated" : "this code's", room);
        }
        if (digit != 0) {
            bits[low / 64] |= digit << low % 64;
        }
        low += 4;
    }
    return true;
}

/* `seen[v]` has the cells listed so far as stuck at v. */
static bool parse_stuck(text_reader *reader, char *text, uint32_t cells,
                        uint64_t seen[2][RMSTUCK_MAX_LIMBS], word_line *line) {
    char *colon = strchr(text, ':');
    if (colon == NULL) {
        return TEXT_FAIL(reader, "'%.40s' is not a stuck cell: write CELL:VALUE, such as 5:1",
                         text);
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
    if (rmstuck_bit(seen[1 - value], cell)) {
        return TEXT_FAIL(reader, "cell %.40s is stuck both ways, at 0 and at 1", text);
    }
    if (!rmstuck_bit(seen[value], cell)) {
        rmstuck_flip(seen[value], cell);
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

bool word_list_next(text_reader *reader, uint32_t width, uint32_t cells, word_line *line) {
    char *item = NULL;
    char *rest = NULL;
    while (item == NULL) {
        char *text = text_next(reader);
        if (text == NULL) {
            return false;
        }
        cut_comment(text);
        item = strtok_r(text, separators, &rest);
    }
    uint64_t seen[2][RMSTUCK_MAX_LIMBS] = {{0}};
    line->stuck_count = 0;
    bool ok = parse_bits(reader, item, width, line->bits);
    while (ok && (item = strtok_r(NULL, separators, &rest)) != NULL) {
        ok = cells > 0 ? parse_stuck(reader, item, cells, seen, line)
                       : TEXT_FAIL(reader,
                                   "unexpected '%.40s' after the word; give one word a line "
                                   "(`cut -d' ' -f1` takes the words from encode's output)",
                                   item);
    }
    return ok;
}
