/* Copies an embedded file, filling in a core's name and other values. */
#ifndef RMSTUCK_OUTPUT_TEMPLATE_H
#define RMSTUCK_OUTPUT_TEMPLATE_H

#include <stdbool.h>
#include <stdio.h>

#define TEMPLATE_PREFIX "NAME_"

/* A NULL key ends a list. */
typedef struct template_value {
    const char *key;
    const char *text;
} template_value;

/*
 * Each `NAME_` becomes `name` and an underscore, and each `@key@` its text. Any other @ stays, as
 * Verilog and make use it. What is filled in is not scanned again. `values` may be NULL.
 */
void template_expand(FILE *out, const char *text, const char *name, const template_value *values);

/* The same for an embedded file, such as "gen/templates/tb.v". Fails if there is none. */
bool template_write(FILE *out, const char *path, const char *name, const template_value *values);

/* The same as a new text. */
char *template_text(const char *path, const char *name, const template_value *values);

#endif
