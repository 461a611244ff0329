/* What a linked, little-endian ELF file of 32 or 64 bits puts into memory. */
#ifndef RMSTUCK_INPUT_ELF_FILE_H
#define RMSTUCK_INPUT_ELF_FILE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { ELF_FIRST_BYTE = 0x7f }; /* no text starts with it */

typedef struct elf_part {
    uint64_t address;     /* the load address, which for .data may not be where it runs */
    uint64_t size;        /* 1 or more, and never leading past 2^64 */
    const uint8_t *bytes; /* NULL for memory that the program only reserves, such as .bss */
} elf_part;

typedef bool elf_visitor(const void *context, const elf_part *part);

/* Visits each part, until a visit fails. The stream may be a pipe. `name` is for messages. */
bool elf_file_read(FILE *stream, const char *name, elf_visitor *visit, const void *context);

#endif
