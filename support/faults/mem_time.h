/* The bounds on the time of a write in NAME_mem, as docs/memory.md states them. */
#ifndef RMSTUCK_MEM_TIME_H
#define RMSTUCK_MEM_TIME_H

#include "rmstuck.h"

/* K: the most clocks that a search for a mask takes, in a word with so many stuck cells. */
uint32_t mem_search_clocks(const rmstuck_info *info, uint32_t stuck_cells);

/* The most clocks that a request adds to its attempts: for its known cells, and to spoil the word.
 */
uint32_t mem_request_clocks(const rmstuck_info *info, uint32_t slots);

/* About as many stuck cells as a word can hold before writes to it begin to fail. */
uint32_t mem_cells_held(const rmstuck_info *info);

#endif
