/* The controller's RTL on a faulty RAM, watched by the cycle model and by the scoreboard. */
#ifndef RMSTUCK_MEM_RIG_H
#define RMSTUCK_MEM_RIG_H

#include "bench.h"
#include "cli/command.h"
#include "mem/scoreboard.h"

enum { RIG_PORTS = 23 };

typedef struct rig {
    bench bench;
    stimulus source;
    rmstuck_hw_info hw;
    rmstuck_mem_params params; /* as the RTL was built */
    uint32_t addr_bits;
    const dut_port *ports[RIG_PORTS];
    slot_ports known;
    faulty_ram ram;
    scoreboard board;
    rmstuck_mem *model; /* NULL: the scoreboard alone judges */

    /* A workload sets the inputs here, and finds the RTL's outputs after each cycle. */
    rmstuck_mem_pins pins;
    cell_set req_data, inject, rsp_data, ram_wdata;
} rig;

/* Starts from a zeroed rig with an open bench. Close it even if this fails. */
bool rig_open(rig *r, const invocation *call, uint64_t seed, bool with_model);
void rig_close(rig *r);
void rig_cycle(rig *r);

static inline bool rig_failed(const rig *r) {
    return r->bench.failed || r->board.broken;
}

/* The workloads. Each prints its result unless the rig has failed. */
exit_code run_random(rig *r, uint64_t cycles); /* 0: enough for the code */
exit_code run_demo(rig *r);
exit_code run_worn(rig *r, uint32_t stuck_cells, uint64_t passes);
exit_code run_fault_map(rig *r, const char *path, const option_value *format, uint64_t passes);

/* The last line of each. */
exit_code rig_pass(const rig *r);

#endif
