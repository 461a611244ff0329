/*
 * A $readmemh file does not say how wide its numbers are, yet its addresses count them. Eight
 * numbers of two digits may be eight words, or the bytes of one.
 */
#ifndef RMSTUCK_INPUT_READMEM_WIDTH_H
#define RMSTUCK_INPUT_READMEM_WIDTH_H

#include "input/text.h"

/*
 * Reads the whole text, and finds the bits in each number: `word_bits`, or the whole bytes that
 * objcopy wrote. Refuses a file that could mean either. A *width above 0 is the user's, and stays.
 */
bool readmem_find_width(text_reader *text, uint32_t word_bits, uint32_t *width);

#endif
