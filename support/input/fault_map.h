/* A measured memory's stuck cells, from a table or a self-test's log. See docs/formats.md. */
#ifndef RMSTUCK_INPUT_FAULT_MAP_H
#define RMSTUCK_INPUT_FAULT_MAP_H

#include "input/map_options.h"
#include "input/text.h"

enum { FAULT_MAP_MAX_ROWS = 1 << 24 };

typedef struct fault {
    uint64_t address;
    bool value;
} fault;

/* By ascending address, each address once. The caller frees `faults`, NULL after a failure. */
typedef struct fault_map {
    fault *faults;
    size_t count;
    uint32_t word_bits; /* bit b of word w has address w * word_bits + b; 0 if there are no words */
} fault_map;

/*
 * `format` points at the values of MAP_OPTIONS. `length` is the code's, and the default for
 * word_bits. Every address must lie below `memory_bits`. The path "-" is standard input.
 */
bool fault_map_load(const char *path, const option_value *format, uint32_t length,
                    uint64_t memory_bits, fault_map *map);
bool fault_map_read(text_reader *reader, const map_format *format, uint64_t memory_bits,
                    fault_map *map);

#endif
