/* What cosim and synth both take from the user: a folder, some of its tops, and their parameters.
 */
#ifndef RMSTUCK_FLOWS_SELECTION_H
#define RMSTUCK_FLOWS_SELECTION_H

#include "flows/design.h"
#include "flows/parameters.h"

enum { FLOW_FOLDER, FLOW_MODULE, FLOW_PARAM, FLOW_JSON, FLOW_OPTION_COUNT };

/* The first rows in the table of either command. */
/* clang-format off */
#define FLOW_OPTIONS                                                                               \
    {.name = "dir", .kind = OPTION_OPERAND, .value = "DIR", .required = true,                      \
     .help = "a folder that `rmstuck gen` wrote"},                                                 \
    {.name = "module", .kind = OPTION_TEXT, .value = "LIST", .repeats = true,                      \
     .help = "of " TOP_NAMES "; by default all that the folder has"},                              \
    {.name = "param", .kind = OPTION_TEXT, .value = "NAME=N", .repeats = true,                     \
     .help = "set a parameter in each module that has it; may be repeated"},                       \
    {.name = "json", .kind = OPTION_FLAG, .help = "print JSON"}
/* clang-format on */

typedef struct selection {
    design design;
    bool chosen[TOPS];
    parameters parameters;
} selection;

/*
 * `modules` stands for the texts of --module, and may name a bare top only if `with_bare`.
 * selection_close() is due in any case.
 */
bool selection_open(selection *s, const option_value *values, const char *const *modules,
                    bool with_bare);
void selection_close(selection *s);

#endif
