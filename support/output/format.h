/* How words, cell lists and enumerations are spelled in every output. */
#ifndef RMSTUCK_OUTPUT_FORMAT_H
#define RMSTUCK_OUTPUT_FORMAT_H

#include "rmstuck.h"

#include <stdio.h>

#define HEX_DIGITS(bits) (((size_t)(bits) + 3U) / 4U)

/* Writes HEX_DIGITS(width) lower-case digits, highest first, unterminated. Returns the end. */
char *format_hex(char *text, const uint64_t *bits, size_t width);
/* The same to a stream, for any width. */
void print_hex(FILE *out, const uint64_t *bits, size_t width);

/* Prints "0,3,5", as --label takes it. */
void print_cells(FILE *out, const uint32_t *cells, uint32_t count);

const char *status_name(rmstuck_status status);
const char *family_name(rmstuck_family family);
/* As --outer takes it. */
const char *outer_name(const rmstuck_info *info);
const char *rom_name(rmstuck_rom rom);

typedef struct short_text {
    char text[32];
} short_text;

/* "RM(5,7)" or "BCH". */
short_text outer_text(const rmstuck_info *info);
/* The number of masks: "512", or "2^53" for a set too big to list. */
short_text masks_text(const rmstuck_info *info);

/* Whether the masks are the paper's, as the compact family's are up to two stuck cells. */
bool has_recursive_masks(const rmstuck_info *info);
/* The cells that are stored, but carry no label, parity or data. */
uint32_t spare_cells(const rmstuck_info *info);

#endif
