/* The option groups CODE and HW: from options to a code. */
#ifndef RMSTUCK_CLI_CODE_OPTIONS_H
#define RMSTUCK_CLI_CODE_OPTIONS_H

#include "cli/code_flags.h"
#include "cli/options.h"
#include "rmstuck.h"

extern const option code_options[];
extern const option hw_options[];

typedef struct code_origin {
    const char *file;           /* NULL without --code */
    rmstuck_hw_params recorded; /* in that file; the defaults where it has none */
} code_origin;

/* The caller destroys the code. */
rmstuck_code *code_from_options(const option_value *values, code_origin *origin);

/* Names options that beat the defaults, if there are any. `info` is NULL if no code was built. */
void note_cheaper_code(const option_value *values, const rmstuck_info *info);

/* Returns whether any of the options was given. */
bool hw_from_options(const option_value *values, rmstuck_hw_params *hw);

/* Tells the user where a default has taken the place of what the code file records. */
void note_dropped_hw(const option_value *values, const code_origin *origin,
                     const rmstuck_hw_params *used);

#endif
