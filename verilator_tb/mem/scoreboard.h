/*
 * Holds the RTL to the promises of docs/memory.md. It sees the ports and the RAM's true cells, and
 * uses neither the cycle model nor the C codec, but only the list of masks.
 */
#ifndef RMSTUCK_MEM_SCOREBOARD_H
#define RMSTUCK_MEM_SCOREBOARD_H

#include "mem/ledger.h"

void scoreboard_init(scoreboard *board, const rmstuck_hw_info *hw, const rmstuck_mem_params *params,
                     uint32_t flags, const faulty_ram *ram);
void scoreboard_free(scoreboard *board);

/* Call once a clock, after the RAM. Prints the first broken promise, and sets `broken`. */
void scoreboard_clock(scoreboard *board, const rmstuck_mem_pins *pins);

#endif
