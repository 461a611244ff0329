/* The results of a co-simulation, for people and for CI servers. */
#ifndef RMSTUCK_FLOWS_OUTCOME_H
#define RMSTUCK_FLOWS_OUTCOME_H

#include <jansson.h>
#include <stdio.h>

/* A new string of any bytes. Those that a terminal or an XML file cannot take become '?'. */
json_t *json_plain_text(const char *text);

/* These take the object that `cosim --json` prints, as docs/cosim.md describes it. */
void outcome_print(FILE *out, const json_t *outcome);
void outcome_print_direct(FILE *out, const json_t *outcome); /* with no headings and no total */
void outcome_print_junit(FILE *out, const json_t *outcome);

#endif
