/* What the best mask achieves, worked out in another way than a controller does. */
#ifndef RMSTUCK_FEWEST_H
#define RMSTUCK_FEWEST_H

#include "ram.h"

/*
 * The fewest stuck cells of `word` that the data of `written` disagrees with, under any mask. For
 * the linear family, those that are left wrong when each is masked unless lower ones forbid it.
 */
uint32_t fewest_wrong(const rmstuck_code *code, const cell_set *written, const ram_word *word);

#endif
