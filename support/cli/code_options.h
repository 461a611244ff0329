/* The option groups CODE and HW: from options to a code, and back. */
#ifndef RMSTUCK_CLI_CODE_OPTIONS_H
#define RMSTUCK_CLI_CODE_OPTIONS_H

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

/* Options on one line. They hold no text of the user's, so any comment or script may quote them. */
typedef struct flags_text {
    char text[256 + 5 * RMSTUCK_MAX_LABEL];
} flags_text;

typedef enum label_style {
    LABEL_LISTED, /* right for every code */
    LABEL_DEFAULT /* shorter, for a code known to have its default label */
} label_style;

/* NULL if the code is no preset. */
const char *code_preset_name(const rmstuck_info *info);

/* What selects this code: its preset if it is one. `hw` may be NULL; AUTO fields are left out. */
flags_text code_flags(const rmstuck_info *info, const rmstuck_hw_params *hw, label_style style);

#endif
