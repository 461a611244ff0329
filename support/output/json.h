/* JSON output, through Jansson. */
#ifndef RMSTUCK_OUTPUT_JSON_H
#define RMSTUCK_OUTPUT_JSON_H

#include "allocate.h"
#include "rmstuck.h"

#include <jansson.h>
#include <stdio.h>

/* The `format` of the code files that this release writes, and the newest that it reads. */
/* Format 2 adds the BCH code and the linear family. Other codes stay in format 1. */
enum { CODE_FILE_FORMAT = 2 };

/* Makes Jansson exit without memory, as allocate() does, where it would leave a value out. */
void require_json_memory(void);

/* `count` must be below 2^63. */
void set_count(json_t *object, const char *key, uint64_t count);

/* A new object: the code file of this code. Readers pass over keys that a caller adds. */
json_t *code_json(const rmstuck_code *code);

/* A new object: a core's options and timing, which go under the key "hardware". */
json_t *hw_json(const rmstuck_hw_info *hw);

/*
 * Prints an object with one key a line, and a list of objects with one object a line. Takes over
 * the caller's reference.
 */
void print_json(FILE *out, json_t *object);

#endif
