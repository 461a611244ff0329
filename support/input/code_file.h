/* Reads the JSON that code_json() writes. See docs/formats.md. */
#ifndef RMSTUCK_INPUT_CODE_FILE_H
#define RMSTUCK_INPUT_CODE_FILE_H

#include "input/text.h"
#include "rmstuck.h"

enum { CODE_FILE_MAX_BYTES = 1 << 20 };

/*
 * The caller destroys the code. The path "-" is standard input. The options of the core that the
 * file came with replace those in `recorded`.
 */
rmstuck_code *code_file_load(const char *path, rmstuck_hw_params *recorded);
rmstuck_code *code_file_read(text_reader *reader, rmstuck_hw_params *recorded);

#endif
