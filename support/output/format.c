#include "output/format.h"

char *format_hex(char *text, const uint64_t *bits, size_t width) {
    for (size_t digit = HEX_DIGITS(width); digit-- > 0;) {
        const size_t left = width - 4 * digit;
        const uint64_t kept = left < 4 ? (1U << left) - 1 : 0xf;
        *text++ = "0123456789abcdef"[(bits[digit / 16] >> (digit % 16 * 4)) & kept];
    }
    return text;
}

void print_hex(FILE *out, const uint64_t *bits, size_t width) {
    char text[HEX_DIGITS(RMSTUCK_MAX_LENGTH)];
    while (width > 0) {
        const size_t low = (width - 1) / RMSTUCK_MAX_LENGTH * RMSTUCK_MAX_LENGTH;
        const char *end = format_hex(text, bits + low / 64, width - low);
        (void)fwrite(text, 1, (size_t)(end - text), out);
        width = low;
    }
}

void print_cells(FILE *out, const uint32_t *cells, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        (void)fprintf(out, "%s%u", i > 0 ? "," : "", cells[i]);
    }
}

const char *status_name(rmstuck_status status) {
    static const char *const names[] = {"ok", "corrected", "uncorrectable"};
    return names[status];
}

const char *family_name(rmstuck_family family) {
    static const char *const names[] = {"recursive", "compact", "linear"};
    return names[family];
}

const char *outer_name(const rmstuck_info *info) {
    return info->order == RMSTUCK_BCH ? "bch" : "reed-muller";
}

short_text outer_text(const rmstuck_info *info) {
    short_text name = {"BCH"};
    if (info->order != RMSTUCK_BCH) {
        (void)snprintf(name.text, sizeof name.text, "RM(%u,%u)", info->order, info->m);
    }
    return name;
}

short_text masks_text(const rmstuck_info *info) {
    short_text count;
    (void)snprintf(count.text, sizeof count.text, "%s%u", info->masks > 0 ? "" : "2^",
                   info->masks > 0 ? info->masks : info->label_size);
    return count;
}

const char *rom_name(rmstuck_rom rom) {
    return rom == RMSTUCK_ROM_FULL ? "full" : "tree";
}

bool has_recursive_masks(const rmstuck_info *info) {
    return info->family == RMSTUCK_RECURSIVE ||
           (info->family == RMSTUCK_COMPACT && info->stuck <= 2);
}

uint32_t spare_cells(const rmstuck_info *info) {
    return info->length - info->data_bits - info->label_size - info->parity_size;
}
