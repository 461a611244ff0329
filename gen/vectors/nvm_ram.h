/* The worn RAM behind the handshake of NAME_nvm: it stalls accesses, and answers them late. */
#ifndef RMSTUCK_VECTORS_NVM_RAM_H
#define RMSTUCK_VECTORS_NVM_RAM_H

#include "vectors/worn_ram.h"

enum { NVM_RAM_MAX_OPEN = 8 };

/* Start from {0}, and initialise `cells`. */
typedef struct nvm_ram {
    worn_ram cells;
    uint32_t open;                                         /* accesses granted and not answered */
    uint64_t answers[NVM_RAM_MAX_OPEN][RMSTUCK_MAX_LIMBS]; /* to those, the oldest first */
} nvm_ram;

/* Sets ram_gnt, ram_rvalid and ram_rdata. A RAM that is not `slow` takes one clock for all. */
void nvm_ram_drive(nvm_ram *ram, stimulus *source, bool slow, rmstuck_nvm_pins *pins);

/* The rising edge. A reset drops the open accesses. */
void nvm_ram_clock(nvm_ram *ram, const rmstuck_nvm_pins *pins);

#endif
