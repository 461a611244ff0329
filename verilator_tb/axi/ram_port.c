#include "axi/ram_port.h"

static void clock_plain(const ram_port *port, const ram_access *access, const cell_set *cells) {
    const cell_set *read = ram_clock(port->ram, access->taken, access->write, access->word, cells);
    port_drive(port->pins->ports[RAM_RDATA], read->bits);
}

/* The read data is garbage unless it answers a read. */
static void give_answer(ram_port *port) {
    pins *p = port->pins;
    const ram_answer *oldest = &port->answers[port->answered % OPEN_ACCESSES];
    const bool due = port->answered < port->granted && oldest->due <= p->bench.cycle;
    cell_set cells = oldest->cells;
    if (!due) {
        stimulus_bits(&p->source, p->source.info->length, cells.bits);
    }
    pin_set(p, RAM_RVALID, due);
    port_drive(p->ports[RAM_RDATA], cells.bits);
    port->answered += due;
}

/* A write changes only the cells of its mask. */
static void take_access(ram_port *port, const ram_access *access, const cell_set *cells) {
    pins *p = port->pins;
    cell_set stored = port->ram->words[access->word].cells;
    cell_set mask = {0};
    port_read(p->ports[RAM_WMASK], mask.bits);
    for (size_t i = 0; i < RMSTUCK_MAX_LIMBS; i++) {
        stored.bits[i] ^= (stored.bits[i] ^ cells->bits[i]) & mask.bits[i];
    }
    const bool dawdles = access->write && port->pace.most_delay > 0 && one_in(p, 32);
    ram_answer *answer = &port->answers[port->granted++ % OPEN_ACCESSES];
    answer->due = p->bench.cycle + 1 + (dawdles ? RARE_DELAY : below(p, port->pace.most_delay + 1));
    answer->cells = *ram_clock(port->ram, true, access->write, access->word, &stored);
}

static void clock_slow(ram_port *port, ram_access *access, const cell_set *cells, bool reset) {
    pins *p = port->pins;
    if (reset) {
        port->answered = port->granted;
    }
    promise(p,
            reset || pin_get(p, IDLE) == 0 || (!access->taken && port->answered == port->granted),
            "idle_o is low while the RAM is in use");
    give_answer(port);
    const bool grants =
        port->granted - port->answered < OPEN_ACCESSES && !eighths(p, port->pace.stall_eighths);
    pin_set(p, RAM_GNT, grants);
    const bool stalls = access->taken && !grants;
    p->must_stay[RAM_EN] = p->must_stay[RAM_WE] = p->must_stay[RAM_ADDR] = stalls;
    p->must_stay[RAM_WDATA] = p->must_stay[RAM_WMASK] = stalls && access->write;
    access->taken &= grants;
    if (access->taken) {
        take_access(port, access, cells);
    }
}

ram_access ram_port_clock(ram_port *port, bool reset) {
    pins *p = port->pins;
    ram_access access = {.write = pin_get(p, RAM_WE) != 0, .word = (uint32_t)pin_get(p, RAM_ADDR)};
    access.taken = !reset && pin_get(p, RAM_EN) != 0 &&
                   promise(p, access.word < p->params.depth, "the RAM's address is below DEPTH");
    cell_set cells = {0};
    port_read(p->ports[RAM_WDATA], cells.bits);
    if (p->params.wears) {
        clock_slow(port, &access, &cells, reset);
    } else {
        clock_plain(port, &access, &cells);
    }
    return access;
}
