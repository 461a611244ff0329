/*
 * Knows the files that are often given to the wrong reader. Each advice is a sentence that names
 * the format and the remedy, or NULL.
 */
#ifndef RMSTUCK_INPUT_FOREIGN_H
#define RMSTUCK_INPUT_FOREIGN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BINARY_ADVICE "`rmstuck image --from bin` takes a raw binary"

/* From the first bytes of a file. */
const char *advice_on_binary(const unsigned char *start, size_t size);

/* From a line that a reader could not take. */
const char *advice_on_line(const char *line);

/* Whether a number is spelled as $writememb spells one of `width` bits, and not as hex would be. */
bool looks_like_bits(const char *digits, uint32_t width);

/* Sees each number of a list. Start from {0}. */
typedef struct bit_watch {
    size_t size;        /* of the last number, in digits */
    bool other;         /* some number has another size, or other digits than $writememb's */
    bool radix_matters; /* some number is more than 1 */
} bit_watch;

void bit_watch_add(bit_watch *watch, const char *digits);

/* A $writememb dump can be valid hex too, so it gets a warning, and no error. */
void bit_watch_warn(const bit_watch *watch, uint32_t width, const char *name);

#endif
