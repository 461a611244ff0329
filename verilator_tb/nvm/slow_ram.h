/*
 * The faulty RAM behind OBI's handshake. It stalls accesses and answers them late, and its cells
 * can die, or fail just once, as they are written. An access takes effect when it is granted.
 */
#ifndef RMSTUCK_NVM_SLOW_RAM_H
#define RMSTUCK_NVM_SLOW_RAM_H

#include "ram.h"

/* How it behaves for the time being. Chances are in eighths. */
typedef struct ram_temper {
    uint32_t stalls;        /* the chance that a clock grants nothing */
    uint32_t least_latency; /* clocks from a grant to its answer; 1 or more */
    uint32_t more_latency;  /* up to so many are added at random */
    uint32_t deaths;        /* the chance that a write kills one of the cells that it changes */
    uint32_t misses;        /* the chance of each such cell to fail, unless it is in `missed` */
    bool whole_words;       /* it ignores the write mask */
} ram_temper;

typedef struct ram_answer {
    uint64_t due;
    cell_set word;
} ram_answer;

typedef struct slow_ram {
    faulty_ram cells;
    ram_temper temper;
    cell_set missed; /* the cells that have failed one write; its user clears it */
    uint32_t depth, capacity;
    ram_answer *answers; /* a ring */
    uint64_t granted, answered, now;
    cell_set garbage;
} slow_ram;

void slow_ram_init(slow_ram *ram, stimulus *source, const rmstuck_nvm_params *params);
void slow_ram_free(slow_ram *ram);

/* Sets ram_gnt, ram_rvalid and ram_rdata for this clock. */
void slow_ram_drive(slow_ram *ram, rmstuck_nvm_pins *pins);
/* The edge. A reset drops the answers that are still owed, and keeps the cells. */
void slow_ram_clock(slow_ram *ram, const rmstuck_nvm_pins *pins);

#endif
