/* A few words of a RAM with a read latency of 1, whose stuck cells run from none to far past s. */
#ifndef RMSTUCK_VECTORS_WORN_RAM_H
#define RMSTUCK_VECTORS_WORN_RAM_H

#include "faults/stimulus.h"

/* The first word is healthy, word WORN_RAM_MASKABLE has s stuck cells, and hardly any data fits the
 * last. */
enum { WORN_RAM_WORDS = 10, WORN_RAM_MASKABLE = 5, WORN_RAM_MAX_STUCK = 96 };

typedef struct worn_word {
    uint32_t address;
    uint32_t stuck_count;
    rmstuck_stuck stuck[WORN_RAM_MAX_STUCK];
    uint64_t cells[RMSTUCK_MAX_LIMBS];
} worn_word;

typedef struct worn_ram {
    uint32_t length;
    worn_word words[WORN_RAM_WORDS];
    uint64_t read_data[RMSTUCK_MAX_LIMBS]; /* held from one read to the next */
} worn_ram;

/* Draws the stuck cells, and an address below `depth` for each word. The other cells are zero. */
void worn_ram_init(worn_ram *ram, stimulus *source, uint32_t depth);

/* The rising edge. The address on the pins must be that of a word. */
void worn_ram_clock(worn_ram *ram, const rmstuck_mem_pins *pins);

#endif
