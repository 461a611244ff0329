/*
 * A command is a table of options and a function. gen/commands/NAME.c defines
 * `const command NAME_command`; masks.c is a short example.
 */
#ifndef RMSTUCK_CLI_DEFINITION_H
#define RMSTUCK_CLI_DEFINITION_H

#include "cli/options.h"
#include "cli/report.h"
#include "rmstuck.h"

typedef struct invocation {
    option_value values[MAX_OPTIONS]; /* indexed as the command's own options are */
    const rmstuck_code *code;         /* with uses_code: built before run(), destroyed after it */
    const rmstuck_info *info;
    const char *code_file;        /* NULL without --code */
    rmstuck_hw_params hw_options; /* with uses_hw: AUTO where the user gave nothing */
    rmstuck_hw_info hw;           /* the core that they select for this code */
    bool hw_given;
} invocation;

typedef struct command {
    const char *name;
    const char *summary;     /* a phrase for the list of commands */
    const char *description; /* the help wraps it; a newline starts a new line */
    const char *example;     /* whole shell commands, one a line */
    const option *options;   /* may be NULL */
    bool uses_code;          /* takes --preset, --code, --m and so on */
    bool advises;            /* a costly default in those gets a note */
    bool uses_hw;            /* takes --stages, --lanes, --slots and --rom; needs uses_code */
    exit_code (*run)(const invocation *call);
} command;

#endif
