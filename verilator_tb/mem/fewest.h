/* What the best mask achieves, by trying every one. */
#ifndef RMSTUCK_MEM_FEWEST_H
#define RMSTUCK_MEM_FEWEST_H

#include "ram.h"

/* The fewest stuck cells of `word` that the data of `written` disagrees with, under any mask. */
uint32_t fewest_wrong(const rmstuck_code *code, const cell_set *written, const ram_word *word);

#endif
