/* The RTL of NAME_nvm on a slow and faulty RAM, watched by the cycle model and by the scoreboard.
 */
#ifndef RMSTUCK_NVM_RIG_H
#define RMSTUCK_NVM_RIG_H

#include "bench.h"
#include "nvm/scoreboard.h"

enum { NVM_PORTS = 23 };

typedef struct nvm_rig {
    bench bench;
    stimulus source;
    rmstuck_nvm_params params; /* as the RTL was built */
    uint32_t addr_bits;
    const dut_port *ports[NVM_PORTS];
    slow_ram ram;
    nvm_board board;
    rmstuck_nvm *model; /* NULL: the scoreboard alone judges */

    /* A workload sets the request and out_ready here, and finds the RTL's outputs after a cycle. */
    rmstuck_nvm_pins pins;
    cell_set req_data, req_be, req_stuck, rsp_data, rsp_stuck, ram_wdata, ram_wmask;
} nvm_rig;

/* Starts from a zeroed rig with an open bench. Close it even if this fails. */
bool nvm_rig_open(nvm_rig *r, const rmstuck_code *code, uint64_t seed, bool with_model);
void nvm_rig_close(nvm_rig *r);
void nvm_rig_cycle(nvm_rig *r);

static inline bool nvm_rig_failed(const nvm_rig *r) {
    return r->bench.failed || r->board.broken;
}

#endif
