/* The first and the last call of main(). */
#ifndef RMSTUCK_CLI_PROGRAM_H
#define RMSTUCK_CLI_PROGRAM_H

#include "cli/report.h"

void program_start(const char *name);

/* A failed write to standard output gives EXIT_ERROR. */
int program_finish(exit_code code);

#endif
