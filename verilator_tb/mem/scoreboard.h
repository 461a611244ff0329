/*
 * Holds the RTL to the promises of docs/memory.md. It sees the ports and the RAM's true cells, and
 * uses neither the cycle model nor the C codec.
 */
#ifndef RMSTUCK_MEM_SCOREBOARD_H
#define RMSTUCK_MEM_SCOREBOARD_H

#include "mem/ram.h"

/* What an address was last told to hold. */
typedef struct content {
    cell_set data, word;
} content;

typedef struct request {
    bool write, verify;
    uint32_t addr;
    rmstuck_slots known;
    content content;
    uint32_t reads, writes; /* of the RAM; for a write, the reads since it last wrote */
    uint64_t due;           /* the clock on which a read's word arrives */
    cell_set wrong;         /* cells that the controller has had its chance to see wrong */
    cell_set injected;
    uint64_t disturbances;
    uint32_t disturbed_write; /* the last one that met a flip, a newly stuck cell or injection */
    uint32_t stuck;           /* cells of the word */
    bool told_all;            /* the known cells are exactly those */
} request;

typedef struct tally {
    uint64_t reads[4], writes[4]; /* by status */
    uint64_t ram_writes, stalls, saturated_clocks;
    uint32_t most_writes;
} tally;

typedef struct scoreboard {
    const rmstuck_info *info;
    const rmstuck_hw_info *hw;
    rmstuck_mem_params params;
    const faulty_ram *ram;
    content *contents;
    request *queue;
    uint32_t capacity;
    uint64_t clock, accepted, answered;
    uint64_t waited;  /* clocks in a row with a response owed and none shown */
    uint64_t flowing; /* clocks in a row with nothing to hold a read up */
    bool stalled;
    rmstuck_mem_counters counters;
    tally seen;
    bool broken;
} scoreboard;

void scoreboard_init(scoreboard *board, const rmstuck_hw_info *hw, const rmstuck_mem_params *params,
                     const faulty_ram *ram);
void scoreboard_free(scoreboard *board);

/* Call once a clock, after the RAM. Prints the first broken promise, and sets `broken`. */
void scoreboard_clock(scoreboard *board, const rmstuck_mem_pins *pins);

#endif
