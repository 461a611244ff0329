/* Runs a command. A separate program's main() is `return command_main(&it, argc, argv);`. */
#ifndef RMSTUCK_CLI_COMMAND_H
#define RMSTUCK_CLI_COMMAND_H

#include "cli/definition.h"

int command_main(const command *program, int argc, char *const *argv);

/* `title` is the command as typed, such as "rmstuck info", and `words` are what follows it. */
exit_code command_run(const command *chosen, const char *title, int count, char *const *words);

bool is_help_option(const char *word);

#endif
