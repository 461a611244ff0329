#include "input/foreign.h"

#include "cli/report.h"
#include "input/numbers.h"

#include <string.h>
#include <strings.h>

const char *advice_on_binary(const unsigned char *start, size_t size) {
    if (size >= 4 && memcmp(start, "\177ELF", 4) == 0) {
        return "this is an ELF file, which `rmstuck image --from elf` takes";
    }
    if (size >= 3 && memcmp(start, "\x1f\x8b\x08", 3) == 0) {
        return "this is a gzip file; unpack it with `gunzip`";
    }
    return NULL;
}

static bool starts_with(const char *text, const char *start) {
    return strncasecmp(text, start, strlen(start)) == 0;
}

static bool assigns(const char *line, const char *keyword) {
    if (!starts_with(line, keyword)) {
        return false;
    }
    line += strlen(keyword);
    return line[strspn(line, " \t")] == '=';
}

static bool has_controls(const char *line) {
    for (; *line != '\0'; line++) {
        if (((unsigned char)*line < ' ' && *line != '\t') || *line == '\x7f') {
            return true;
        }
    }
    return false;
}

const char *advice_on_line(const char *line) {
    line += strspn(line, " \t");
    if (line[0] == ':' && strspn(line + 1, HEX_CHARACTERS) >= 10) {
        return "this is Intel HEX, which `rmstuck image --from ihex` takes";
    }
    if (line[0] == 'S' && strspn(line + 1, HEX_CHARACTERS) >= 9) {
        return "these are Motorola S-records; convert them with `objcopy -I srec -O ihex`, then "
               "use `rmstuck image`";
    }
    if (starts_with(line, "memory_initialization_") || assigns(line, "radix") ||
        (line[0] == ';' && line[strspn(line, HEX_CHARACTERS "xXhH'_:;,\" \t")] != '\0')) {
        return "this looks like a Xilinx .coe file; keep only the numbers of its vector, in hex "
               "and without commas, then use `rmstuck image`";
    }
    if (assigns(line, "depth") || assigns(line, "width") || starts_with(line, "--")) {
        return "this looks like an Intel .mif file; save it from Quartus as Intel HEX, then use "
               "`rmstuck image --width BITS`";
    }
    return has_controls(line) ? "these bytes are not text; " BINARY_ADVICE : NULL;
}

static bool is_bits(const char *digits) {
    return digits[strspn(digits, "01xXzZ")] == '\0' && !has_hex_prefix(digits);
}

bool looks_like_bits(const char *digits, uint32_t width) {
    return width > 1 && strlen(digits) == width && is_bits(digits);
}

void bit_watch_add(bit_watch *watch, const char *digits) {
    const size_t size = strlen(digits);
    const char *one = strchr(digits, '1');
    watch->other |= !is_bits(digits) || (watch->size != 0 && size != watch->size);
    watch->radix_matters |= one != NULL && one[1] != '\0';
    watch->size = size;
}

void bit_watch_warn(const bit_watch *watch, uint32_t width, const char *name) {
    if (!watch->other && watch->radix_matters && (watch->size >= 8 || watch->size == width)) {
        report("warning: reading %s as hex, but each number is %zu zeros and ones, as in a "
               "$writememb dump; if it is one, dump with $writememh",
               name, watch->size);
    }
}
