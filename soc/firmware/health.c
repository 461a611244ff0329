#include "health.h"

#include "dhrystone.h"
#include "ecc_axi.h"

#include <stdbool.h>

#define REGISTERS ((volatile void *)0x20000000U)
#define REG(name) ECC_AXI_REG(REGISTERS, ECC_AXI_##name)

static const uint32_t watched = ECC_AXI_EVENTS_CORRECTED | ECC_AXI_EVENTS_UNCORRECTABLE |
                                ECC_AXI_EVENTS_FAILED_WRITE | ECC_AXI_EVENTS_SCRUB_PASS;

static volatile uint32_t error_interrupts, scrub_passes;
static volatile int32_t last_corrected = -1;

static bool has_registers(void) {
    return REG(ID) == ECC_AXI_ID_VALUE;
}

void health_start(uint32_t scrub_interval) {
    if (!has_registers()) {
        return;
    }
    if (scrub_interval != 0) {
        REG(SCRUB_INTERVAL) = scrub_interval;
        REG(CONTROL) |= ECC_AXI_CONTROL_SCRUB;
    }
    REG(IRQ_ENABLE) = watched;
}

/*
 * A faulty word raises its event at each read until it is rewritten, and may be one of this very
 * function. So each kind of error interrupts once, and then not before the next scrub pass.
 */
void on_interrupt(void) {
    const uint32_t enabled = REG(IRQ_ENABLE);
    const uint32_t events = REG(EVENTS) & enabled;
    const uint32_t errors = events & ~ECC_AXI_EVENTS_SCRUB_PASS;
    if (errors != 0) {
        error_interrupts++;
    }
    if (events & ECC_AXI_EVENTS_CORRECTED) {
        last_corrected = (int32_t)REG(CORRECTED_ADDR);
    }
    if (events & ECC_AXI_EVENTS_SCRUB_PASS) {
        scrub_passes++;
    }
    REG(IRQ_ENABLE) = events & ECC_AXI_EVENTS_SCRUB_PASS ? watched : enabled & ~errors;
    REG(EVENTS) = events;
}

static void print_count(const char *name, uint32_t count) {
    printf("%s: %d\n", name, (int)count);
}

void health_print(void) {
    if (!has_registers()) {
        return;
    }
    REG(IRQ_ENABLE) = 0;
    print_count("corrected reads", REG(CORRECTED));
    print_count("uncorrectable reads", REG(UNCORRECTABLE));
    print_count("failed writes", REG(FAILED_WRITES));
    print_count("words rewritten", REG(REWRITES));
    print_count("scrub passes", scrub_passes);
    print_count("error interrupts", error_interrupts);
    if (last_corrected >= 0) {
        print_count("last corrected word", (uint32_t)last_corrected / ECC_AXI_WORD_BYTES);
    }
}
