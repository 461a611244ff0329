/*
 * A Verilated top module, seen from C as a list of ports. build.sh compiles it into a
 * shared object, which dut.c loads, so that a testbench is compiled once for all cores.
 */
#ifndef RMSTUCK_DUT_H
#define RMSTUCK_DUT_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct dut dut;

typedef struct dut_port {
    const char *name;
    uint32_t width;
    void *bytes; /* little-endian */
} dut_port;

/* Registers start at random values. `wave` names a VCD file, or is NULL. NULL if it cannot. */
dut *dut_open(uint64_t seed, const char *wave);
void dut_close(dut *top);

/* A NULL name ends the list. */
const dut_port *dut_ports(const dut *top);

/* Lets the logic settle, and moves the waveform on by half a clock. */
void dut_step(dut *top);

/* The shared object's one export: shim.cpp's side of the four calls above. */
typedef struct dut_calls {
    dut *(*open)(uint64_t seed, const char *wave);
    void (*close)(dut *top);
    const dut_port *(*ports)(const dut *top);
    void (*step)(dut *top);
} dut_calls;

extern __attribute__((visibility("default"))) const dut_calls dut_shim;

#ifdef __cplusplus
}
#endif

#endif
