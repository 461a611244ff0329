/*
 * What a program tells its user: exit codes, messages and progress. Throughout support/ and gen/,
 * a function that returns false, NULL or EXIT_ERROR has already told the user why, unless its
 * comment says otherwise.
 */
#ifndef RMSTUCK_CLI_REPORT_H
#define RMSTUCK_CLI_REPORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

typedef enum exit_code {
    EXIT_DONE = 0,
    EXIT_CHECK_FAILED = 1, /* a word was uncorrectable, or a check failed */
    EXIT_ERROR = 2         /* bad usage, bad input or an I/O error */
} exit_code;

/* Sets PROGRAM. The name must stay in place. */
void report_as(const char *name);

/* Prints "PROGRAM: text" and a newline on standard error. A byte that is no text shows as \xNN. */
void report(const char *format, ...) PRINTF_LIKE(1);

/* Report, and are worth false and EXIT_ERROR. */
#define FAIL(...) (report(__VA_ARGS__), false)
#define REFUSE(...) (report(__VA_ARGS__), EXIT_ERROR)

/*
 * Rewrites one line on standard error, at most ten times a second and only on a terminal. Call it
 * from one thread, and clear it before printing results. report() clears it by itself.
 */
void progress_show(const char *format, ...) PRINTF_LIKE(1);
void progress_clear(void);

#endif
