/* From a code back to the options that select it. */
#ifndef RMSTUCK_CLI_CODE_FLAGS_H
#define RMSTUCK_CLI_CODE_FLAGS_H

#include "rmstuck.h"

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
