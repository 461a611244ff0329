/* Prints a command's help from its tables. */
#ifndef RMSTUCK_CLI_HELP_H
#define RMSTUCK_CLI_HELP_H

#include "cli/definition.h"

/* `title` is the command as typed, such as "rmstuck info". */
void print_help(const command *chosen, const char *title);

#endif
