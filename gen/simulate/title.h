/* What a plot's legend calls the user's code. */
#ifndef RMSTUCK_SIMULATE_TITLE_H
#define RMSTUCK_SIMULATE_TITLE_H

#include "rmstuck.h"

typedef struct title_text {
    char text[32];
} title_text;

/* "word80 (80,64)" for a preset, else "rmstuck (80,64)". */
title_text code_title(const rmstuck_code *code);

#endif
