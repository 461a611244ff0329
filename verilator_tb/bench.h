/* What every co-simulation needs: clock and reset, driving inputs, and comparing outputs. */
#ifndef RMSTUCK_BENCH_H
#define RMSTUCK_BENCH_H

#include "dut.h"
#include "rmstuck.h"

/* The release of rmstuck that wrote the RTL. A bench leaves out what an older one did not have. */
typedef enum rtl_release { RELEASE_1_0, RELEASE_1_1, RELEASE_1_2 } rtl_release;

typedef struct bench {
    dut *top;
    rtl_release release;
    const dut_port *clock;
    const dut_port *reset_n;
    uint64_t cycle;
    bool failed;
} bench;

/* Leaves the top in reset. Returns false, with a message, if the waveform cannot be written. */
bool bench_open(bench *b, uint64_t seed, const char *wave);
void bench_close(bench *b);

/* The port `prefix` + `name`. Ends the program unless it exists and is `width` bits wide. */
const dut_port *bench_port(const bench *b, const char *prefix, const char *name, uint32_t width);

/* Bits above the port's width are dropped. */
void port_drive(const dut_port *port, const uint64_t *bits);
void port_drive_number(const dut_port *port, uint64_t number);
void port_read(const dut_port *port, uint64_t *bits);
uint64_t port_number(const dut_port *port);

/* A cycle: drive the inputs, settle, compare the outputs, then the rising edge. */
void bench_settle(bench *b, bool reset);
void bench_edge(bench *b);

/* On a mismatch these print the cycle, the signal and both values, and set `failed`. */
void bench_expect(bench *b, const dut_port *port, const uint64_t *expected);
void bench_expect_number(bench *b, const dut_port *port, uint64_t expected);

/* The three stuck_* inputs of an encoder or a controller. */
typedef struct slot_ports {
    uint32_t slots;
    uint32_t m;
    const dut_port *enable;
    const dut_port *cell;
    const dut_port *value;
} slot_ports;

slot_ports bench_slot_ports(const bench *b, const char *prefix, uint32_t slots, uint32_t m);
void slots_drive(const slot_ports *ports, const rmstuck_slots *stuck);

#endif
