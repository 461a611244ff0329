/* What the testbench of NAME_nvm does with its rig. Each prints its figures unless the rig fails.
 */
#ifndef RMSTUCK_NVM_WORKLOADS_H
#define RMSTUCK_NVM_WORKLOADS_H

#include "nvm/rig.h"

/* Times reads and writes of sound words, on a one-clock RAM and on one that takes thousands. */
void nvm_run_pace(nvm_rig *r);

/* Random requests, faults, stalls and resets. With 0 cycles, enough for the code. */
void nvm_run_random(nvm_rig *r, uint64_t cycles);

/* Writes random data `passes` times, each over a word with that many random stuck cells. */
void nvm_run_worn(nvm_rig *r, uint32_t stuck_cells, uint64_t passes);

#endif
