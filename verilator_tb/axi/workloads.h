/* Each starts with a reset, and prints a line unless the rig has failed. */
#ifndef RMSTUCK_AXI_WORKLOADS_H
#define RMSTUCK_AXI_WORKLOADS_H

#include "axi/rig.h"

void check_registers(rig *r);
void check_events(rig *r);
void check_zeroing(rig *r);
void check_pace(rig *r);
void check_scrubber(rig *r);
void check_stalls(rig *r);
void check_shutdown(rig *r);
/* A few short lives of random bursts, to show gross faults at once. It prints nothing. */
void check_briefly(rig *r);
void run_random(rig *r, uint64_t cycles);

#endif
