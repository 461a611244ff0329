/* The RAM's side of either top: a plain RAM, or one that stalls and answers late. */
#ifndef RMSTUCK_AXI_RAM_PORT_H
#define RMSTUCK_AXI_RAM_PORT_H

#include "axi/pins.h"
#include "ram.h"

enum { OPEN_ACCESSES = 8, RARE_DELAY = 60 };

/* The habits of the RAM of NAME_axi_nvm. With all at 0 it grants at once and answers in a clock. */
typedef struct ram_pace {
    uint32_t stall_eighths; /* of the clocks, those without a grant */
    uint32_t most_delay;    /* further clocks before an answer; a few writes take RARE_DELAY */
} ram_pace;

typedef struct ram_answer {
    cell_set cells;
    uint64_t due; /* its cycle */
} ram_answer;

typedef struct ram_access {
    bool taken;
    bool write;
    uint32_t word;
} ram_access;

typedef struct ram_port {
    pins *pins;
    faulty_ram *ram;
    ram_pace pace;
    ram_answer answers[OPEN_ACCESSES];
    uint64_t granted, answered;
} ram_port;

/* Drives the RAM's inputs for this clock, and returns the access that it takes at its end. */
ram_access ram_port_clock(ram_port *port, bool reset);

#endif
