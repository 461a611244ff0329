/* A single-port RAM, zeroed at first, whose cells stick and flip. */
#ifndef RMSTUCK_RAM_H
#define RMSTUCK_RAM_H

#include "faults/stimulus.h"

/* Zero above the word's length. */
typedef struct cell_set {
    uint64_t bits[RMSTUCK_MAX_LIMBS];
} cell_set;

uint32_t cells_count(const cell_set *set);
cell_set cells_differing(const cell_set *a, const cell_set *b);

typedef struct ram_word {
    cell_set cells;
    cell_set stuck;
    uint64_t disturbances; /* flips, and changes to `stuck`, so far */
} ram_word;

typedef struct faulty_ram {
    stimulus *source;
    uint32_t latency;
    ram_word *words;
    cell_set *outputs; /* a ring of latency + 1 clocks */
    uint64_t clocks;
    uint32_t flip_eighths; /* of the reads, how many suffer flips that do not stay */
    cell_set written;      /* by the last write, to aim flips at the cells that it missed */
    cell_set flips;        /* in the last read */
    uint64_t flipped_reads, stuck_cells;
} faulty_ram;

void ram_init(faulty_ram *ram, stimulus *source, const rmstuck_mem_params *params);
void ram_free(faulty_ram *ram);

/* One clock. Returns the read port, which holds garbage unless a read is due. */
const cell_set *ram_clock(faulty_ram *ram, bool enable, bool write, uint32_t addr,
                          const cell_set *word);

void ram_stick(faulty_ram *ram, uint32_t addr, rmstuck_stuck stuck);
/* Flips a cell until the next write. Returns false for a stuck one, which stays. */
bool ram_upset(faulty_ram *ram, uint32_t addr, uint32_t cell);
/* Frees the word's stuck cells, as a new part would. */
void ram_renew(faulty_ram *ram, uint32_t addr);

#endif
