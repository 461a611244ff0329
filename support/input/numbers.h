/* Strict number parsers. They take the whole text or nothing, and report nothing. */
#ifndef RMSTUCK_INPUT_NUMBERS_H
#define RMSTUCK_INPUT_NUMBERS_H

#include <stdbool.h>
#include <stdint.h>

/* Decimal, or hex after 0x, with underscores between digits. False also past 64 bits. */
bool parse_number(const char *text, uint64_t *number);

/* A finite decimal such as 0.25 or 1e-6, without a sign. */
bool parse_real(const char *text, double *real);

/*
 * Passes over a Verilog prefix such as 64'h, and returns its width: UINT32_MAX if it states none.
 * Without such a prefix it returns 0, and *digits is the whole text.
 */
uint32_t hex_width_prefix(const char *text, const char **digits);

#define HEX_CHARACTERS "0123456789abcdefABCDEF"

/* Whether the text is hex digits, with or without underscores. */
bool is_hex(const char *digits);

/*
 * Sets the limbs of `width` bits from hex digits, or fails if the value needs more. Underscores are
 * passed over, and any other character counts as 0.
 */
bool hex_to_bits(const char *digits, uint32_t width, uint64_t *bits);

/* Whether the text starts with 0x or 0X. */
bool has_hex_prefix(const char *text);

/* The value of a hex digit in either case, or 16. */
uint32_t hex_digit(char c);

#endif
