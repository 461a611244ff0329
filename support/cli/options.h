/* Table-driven options: `--name value` or `--name=value`, each at most once unless it repeats. */
#ifndef RMSTUCK_CLI_OPTIONS_H
#define RMSTUCK_CLI_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_OPTIONS = 32, MAX_REPEATS = 32, MAX_NAME_LENGTH = 48 };

typedef enum option_kind {
    OPTION_FLAG,   /* takes no value */
    OPTION_NUMBER, /* a whole number from min to max */
    OPTION_CHOICE, /* a word of `value`, such as "tree|full"; its position becomes the number */
    OPTION_TEXT,   /* any text but the empty one; see input/numbers.h for parsing it further */
    OPTION_NAME,   /* a plain identifier, safe in Verilog, scripts and file names */
    OPTION_OPERAND /* an argument without `--name`, such as FILE */
} option_kind;

/* Write rows with designated initialisers. A table ends with {0} and has MAX_OPTIONS at most. */
typedef struct option {
    const char *name;      /* without the dashes */
    const char *value;     /* what the help calls the value: "N", "FILE", "tree|full" */
    const char *help;      /* a phrase; the help adds the fallback and wraps the lines */
    const char *fallback;  /* parsed in place of a missing option; may be NULL */
    const char *needs;     /* options that must come with this one: names between spaces, or NULL */
    const char *excludes;  /* options that must not */
    const char *unlimited; /* a word that a number takes for UINT64_MAX, or NULL */
    uint64_t min;
    uint64_t max; /* 0: UINT64_MAX */
    option_kind kind;
    bool required;
    bool repeats; /* may be given up to MAX_REPEATS times */
} option;

typedef struct option_value {
    bool given;       /* by the user; the value of a flag */
    const char *text; /* as given, else the fallback, else NULL */
    uint64_t number;
    const char *texts[MAX_REPEATS + 1]; /* each one given, in order; NULL ends the list */
} option_value;

typedef struct option_group {
    const option *options;
    option_value *values; /* zeroed, one for each option */
} option_group;

/* `title` is the command as typed, for messages. */
bool options_parse(const option_group *groups, size_t group_count, const char *title, int count,
                   char *const *words);

#endif
