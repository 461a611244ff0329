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
const char *rom_name(rmstuck_rom rom);

/* Whether the masks are the paper's, as they are in both families up to two stuck cells. */
bool has_recursive_masks(const rmstuck_info *info);
/* The cells that are stored, but carry no label, parity or data. */
uint32_t spare_cells(const rmstuck_info *info);

#endif
