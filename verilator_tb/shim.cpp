// The only C++: Verilator's class behind dut.h. build.sh lists the top's ports in ports.inc.
#include "Vdut.h"
#include "dut.h"

#include <verilated.h>
#include <verilated_vcd_c.h>

#include <cstdlib>
#include <vector>

struct dut {
    VerilatedContext context;
    std::unique_ptr<Vdut> top;
    VerilatedVcdC wave;
    std::vector<dut_port> ports;
};

static dut *shim_open(uint64_t seed, const char *wave) {
    auto self = std::make_unique<dut>();
    self->context.randReset(2);
    self->context.randSeed(static_cast<int>(seed % INT32_MAX) + 1);
    self->context.fatalOnError(false);
    self->context.traceEverOn(wave != nullptr);
    self->top = std::make_unique<Vdut>(&self->context);
    self->ports = {
#define PORT(name, high) {#name, (high) + 1, &self->top->name},
#include "ports.inc"
        {nullptr, 0, nullptr}};
#if VM_TRACE
    if (wave != nullptr) {
        self->top->trace(&self->wave, INT32_MAX);
        self->wave.open(wave);
    }
#endif
    return wave == nullptr || self->wave.isOpen() ? self.release() : nullptr;
}

static void shim_close(dut *top) {
    top->top->final();
    top->wave.close();
    delete top;
}

static const dut_port *shim_ports(const dut *top) {
    return top->ports.data();
}

static void shim_step(dut *top) {
    top->top->eval();
    if (top->wave.isOpen()) {
        top->wave.dump(top->context.time());
    }
    top->context.timeInc(1);
    // An assertion has printed its broken rule. That is a failed check, like a mismatch.
    if (top->context.gotError()) {
        top->wave.close();
        std::exit(1);
    }
}

const dut_calls dut_shim = {shim_open, shim_close, shim_ports, shim_step};
