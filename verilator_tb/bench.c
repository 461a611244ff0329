#include "bench.h"

#include "cli/report.h"
#include "faults/slots.h"
#include "output/format.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "ports are copied as bytes");

static size_t port_bytes(const dut_port *port) {
    return (port->width + 7U) / 8U;
}

/* build.sh names it. */
static rtl_release release_of_rtl(void) {
    const char *name = getenv("RMSTUCK_RELEASE");
    if (name != NULL && strcmp(name, "1.0") == 0) {
        return RELEASE_1_0;
    }
    return name != NULL && strcmp(name, "1.1") == 0 ? RELEASE_1_1 : RELEASE_1_2;
}

bool bench_open(bench *b, uint64_t seed, const char *wave) {
    *b = (bench){.top = dut_open(seed, wave), .release = release_of_rtl()};
    if (b->top == NULL) {
        return FAIL("cannot write the waveform %s", wave);
    }
    b->clock = bench_port(b, "", "clk_i", 1);
    b->reset_n = bench_port(b, "", "rst_ni", 1);
    /* A simulator sees an asynchronous reset only as an edge. */
    bench_settle(b, false);
    bench_settle(b, true);
    return true;
}

void bench_close(bench *b) {
    dut_close(b->top);
}

const dut_port *bench_port(const bench *b, const char *prefix, const char *name, uint32_t width) {
    const size_t skip = strlen(prefix);
    for (const dut_port *port = dut_ports(b->top); port->name != NULL; port++) {
        if (strncmp(port->name, prefix, skip) == 0 && strcmp(port->name + skip, name) == 0 &&
            port->width == width) {
            return port;
        }
    }
    report("the RTL has no port %s%s of %u bits: was it generated with these options?", prefix,
           name, width);
    exit(EXIT_ERROR);
}

void port_drive(const dut_port *port, const uint64_t *bits) {
    uint8_t *bytes = port->bytes;
    /* Verilator keeps a port in whole integers, and wants their spare bits clear. */
    memcpy(bytes, bits, port_bytes(port));
    bytes[port_bytes(port) - 1] &= (uint8_t)(0xffU >> ((0U - port->width) % 8U));
}

void port_drive_number(const dut_port *port, uint64_t number) {
    port_drive(port, &number);
}

void port_read(const dut_port *port, uint64_t *bits) {
    bits[(port->width - 1) / 64] = 0;
    memcpy(bits, port->bytes, port_bytes(port));
}

uint64_t port_number(const dut_port *port) {
    uint64_t number = 0;
    port_read(port, &number);
    return number;
}

void bench_settle(bench *b, bool reset) {
    port_drive_number(b->clock, 0);
    port_drive_number(b->reset_n, !reset);
    dut_step(b->top);
}

void bench_edge(bench *b) {
    port_drive_number(b->clock, 1);
    dut_step(b->top);
    b->cycle++;
}

void bench_expect(bench *b, const dut_port *port, const uint64_t *expected) {
    if (memcmp(port->bytes, expected, port_bytes(port)) == 0) {
        return;
    }
    uint64_t actual[RMSTUCK_MAX_LIMBS];
    port_read(port, actual);
    (void)printf("MISMATCH at cycle %" PRIu64 " on %s\n  RTL:   ", b->cycle, port->name);
    print_hex(stdout, actual, port->width);
    (void)printf("\n  model: ");
    print_hex(stdout, expected, port->width);
    (void)putchar('\n');
    b->failed = true;
}

void bench_expect_number(bench *b, const dut_port *port, uint64_t expected) {
    bench_expect(b, port, &expected);
}

slot_ports bench_slot_ports(const bench *b, const char *prefix, uint32_t slots, uint32_t m) {
    return (slot_ports){
        .slots = slots,
        .m = m,
        .enable = bench_port(b, prefix, "stuck_en_i", slots),
        .cell = bench_port(b, prefix, "stuck_cell_i", slots * m),
        .value = bench_port(b, prefix, "stuck_value_i", slots),
    };
}

void slots_drive(const slot_ports *ports, const rmstuck_slots *stuck) {
    const packed_slots packed = slots_pack(stuck, ports->slots, ports->m);
    port_drive_number(ports->enable, packed.enable);
    port_drive(ports->cell, packed.cells);
    port_drive_number(ports->value, packed.values);
}
