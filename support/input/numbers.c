#include "input/numbers.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

uint32_t hex_digit(char c) {
    if (c >= '0' && c <= '9') {
        return (uint32_t)(c - '0');
    }
    const int lower = c | ('a' - 'A');
    return lower >= 'a' && lower <= 'f' ? (uint32_t)(lower - 'a' + 10) : 16;
}

bool is_hex(const char *digits) {
    const size_t size = strspn(digits, HEX_CHARACTERS "_");
    return digits[size] == '\0' && strspn(digits, "_") < size;
}

bool hex_to_bits(const char *digits, uint32_t width, uint64_t *bits) {
    memset(bits, 0, (width + 63U) / 64U * sizeof *bits);
    size_t low = 0;
    for (size_t i = strlen(digits); i-- > 0;) {
        const uint64_t digit = hex_digit(digits[i]) % 16;
        if (digit != 0) {
            if (low >= width || (width - low < 4 && digit >> (width - low) != 0)) {
                return false;
            }
            bits[low / 64] |= digit << low % 64;
        }
        low += digits[i] == '_' ? 0 : 4;
    }
    return true;
}

bool has_hex_prefix(const char *text) {
    return text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
}

bool parse_number(const char *text, uint64_t *number) {
    const bool hex = has_hex_prefix(text);
    const uint32_t base = hex ? 16 : 10;
    bool after_digit = false;
    *number = 0;
    for (const char *c = hex ? text + 2 : text; *c != '\0'; c++) {
        if (*c == '_' && after_digit) {
            after_digit = false;
            continue;
        }
        const uint32_t digit = hex_digit(*c);
        if (digit >= base || *number > (UINT64_MAX - digit) / base) {
            return false;
        }
        *number = *number * base + digit;
        after_digit = true;
    }
    return after_digit;
}

bool parse_real(const char *text, double *real) {
    if (strspn(text, "0123456789.") == 0 || text[strspn(text, "0123456789.eE+-")] != '\0') {
        return false;
    }
    char *end = NULL;
    errno = 0;
    *real = strtod(text, &end);
    return *end == '\0' && errno == 0;
}

uint32_t hex_width_prefix(const char *text, const char **digits) {
    const size_t size = strspn(text, "0123456789");
    *digits = text;
    if (size > 9 || text[size] != '\'' || (text[size + 1] != 'h' && text[size + 1] != 'H')) {
        return 0;
    }
    const uint32_t width = size == 0 ? UINT32_MAX : (uint32_t)strtoul(text, NULL, 10);
    *digits += width > 0 ? size + 2 : 0;
    return width;
}
