/* What `encode` and `decode` share: a line of output for each line of a word list. */
#ifndef RMSTUCK_CLI_WORD_FILTER_H
#define RMSTUCK_CLI_WORD_FILTER_H

#include "cli/command.h"
#include "input/word_list.h"

/* The first option of both commands. */
#define WORD_LIST_OPERAND                                                                          \
    {                                                                                              \
        .name = "file", .kind = OPTION_OPERAND, .value = "FILE",                                   \
        .help = "the list to read; without it, or for -, standard input"                           \
    }

/* Prints the answer to a line. Returns false for a word that makes the exit code 1. */
typedef bool (*word_handler)(const invocation *call, const word_line *line, FILE *out);

/* `width` and `cells` are those of word_list_next(). Bad input anywhere means no output. */
exit_code filter_words(const invocation *call, uint32_t width, uint32_t cells, word_handler handle);

#endif
