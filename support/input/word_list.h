/* The lines that `encode` and `decode` read: a hex number, then for `encode` its stuck cells. */
#ifndef RMSTUCK_INPUT_WORD_LIST_H
#define RMSTUCK_INPUT_WORD_LIST_H

#include "input/foreign.h"
#include "input/text.h"
#include "rmstuck.h"

/* Start from {0}, and use one for the whole list. */
typedef struct word_line {
    uint64_t bits[RMSTUCK_MAX_LIMBS];
    size_t stuck_count;
    rmstuck_stuck stuck[RMSTUCK_MAX_LENGTH]; /* each cell once, in the order given */
    bit_watch watch;
} word_line;

/*
 * Reads the next number of `width` bits, with stuck cells below `cells`; none if that is 0.
 * False at the end, and after an error, which text_close() tells apart.
 */
bool word_list_next(text_reader *reader, uint32_t width, uint32_t cells, word_line *line);

#endif
