/* Loads the Verilated top that $RMSTUCK_DUT names, and passes each call on to it. */
#include "dut.h"

#include "cli/report.h"

#include <dlfcn.h>
#include <stdlib.h>

static const dut_calls *calls;

dut *dut_open(uint64_t seed, const char *wave) {
    const char *path = getenv("RMSTUCK_DUT");
    void *library = path != NULL ? dlopen(path, RTLD_NOW) : NULL;
    calls = library != NULL ? dlsym(library, "dut_shim") : NULL;
    if (calls == NULL) {
        report("cannot load the RTL: %s", path != NULL ? dlerror() : "run `rmstuck cosim DIR`");
        exit(EXIT_ERROR);
    }
    return calls->open(seed, wave);
}

void dut_close(dut *top) {
    calls->close(top);
}

const dut_port *dut_ports(const dut *top) {
    return calls->ports(top);
}

void dut_step(dut *top) {
    calls->step(top);
}
