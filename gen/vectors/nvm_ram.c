#include "vectors/nvm_ram.h"

#include <string.h>

void nvm_ram_drive(nvm_ram *ram, stimulus *source, bool slow, rmstuck_nvm_pins *pins) {
    const bool grants = !slow || stimulus_below(source, 2) == 0;
    const bool answers = !slow || stimulus_below(source, 3) == 0;
    pins->ram_gnt = grants && ram->open < NVM_RAM_MAX_OPEN;
    pins->ram_rvalid = answers && ram->open > 0 && !pins->handshake.reset;
    pins->ram_rdata = ram->answers[0];
}

void nvm_ram_clock(nvm_ram *ram, const rmstuck_nvm_pins *pins) {
    if (pins->handshake.reset) {
        ram->open = 0;
        return;
    }
    if (pins->ram_rvalid) {
        memmove(ram->answers[0], ram->answers[1], --ram->open * sizeof *ram->answers);
    }
    if (pins->ram_req && pins->ram_gnt) {
        const rmstuck_mem_pins access = {.ram_en = true,
                                         .ram_we = pins->ram_we,
                                         .ram_addr = pins->ram_addr,
                                         .ram_wdata = pins->ram_wdata};
        worn_ram_clock(&ram->cells, &access);
        /* A write is answered with whatever was last read, which the controller must ignore. */
        memcpy(ram->answers[ram->open++], ram->cells.read_data, sizeof *ram->answers);
    }
}
