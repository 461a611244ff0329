/* An AXI top between two managers and a faulty RAM. */
#ifndef RMSTUCK_AXI_RIG_H
#define RMSTUCK_AXI_RIG_H

#include "axi/lite.h"
#include "axi/manager.h"
#include "axi/ram_port.h"

typedef struct rig {
    pins pins;
    faulty_ram ram;
    ram_port port;
    scoreboard board;
    manager bus;
    lite_manager lite;
    uint64_t *ram_writes; /* of each word, since reset */
    uint64_t ram_reads;
    uint64_t last_read;   /* the cycle of the RAM's last */
    uint64_t last_write;  /* the cycle of the RAM's last */
    uint64_t last_order;  /* of the last write address that either port took */
    uint64_t safe_since;  /* the last cycle in which the top said that a reset was safe */
    uint32_t last_access; /* its word */
    uint32_t in_write;    /* the word that the controller may still be writing, or the depth */
    bool in_service;      /* the zeroing is over */
    bool long_search;     /* the search for a mask can take thousands of clocks */
    bool freezes;         /* a write to a word whose cells all stick is quick enough to simulate */
    uint64_t slowest;     /* clocks for a write that fails, or a read with flips, at most */
} rig;

/* Starts from a zeroed rig whose pins are found. */
void rig_open(rig *r);
void rig_close(rig *r);

static inline bool rig_failed(const rig *r) {
    return r->pins.bench.failed;
}

void rig_cycle(rig *r);
/*
 * Resets the RTL, whatever it is doing, and gives it a new RAM with up to `most_stuck` stuck cells
 * a word. That holds garbage or, where the RTL does not zero it, random data.
 */
void rig_reset(rig *r, uint32_t most_stuck);
/* The same with a healthy and prompt RAM, and until the bus is served, with the scrubber off. */
void rig_start_quiet(rig *r);

/* Puts random data, under a random mask, into a word that has no stuck cell and no open access. */
void rig_preload(rig *r, uint32_t word);

/* These run clocks until they are done, or the rig has failed. */
void rig_run(rig *r, uint64_t clocks);
void rig_drain(rig *r);
void rig_write(rig *r, uint32_t word, uint32_t beats, strobing strobes);
void rig_read(rig *r, uint32_t word, uint32_t beats);
/* These wait for the register port alone. */
void rig_put(rig *r, uint32_t offset, uint32_t value, uint32_t strobes);
void rig_set(rig *r, register_offset offset, uint32_t value);
uint32_t rig_get(rig *r, register_offset offset);
void rig_expect(rig *r, register_offset offset, uint32_t value, const char *text);
/* Polls the register until the bits of `mask` have that value. */
void rig_await(rig *r, register_offset offset, uint32_t mask, uint32_t value, const char *text);
/* Zeroes a word that has no open write, by ZERO_WORD, and waits until that is done. */
void rig_zero(rig *r, uint32_t word);

static inline uint32_t address_of(const rig *r, uint32_t word) {
    return word * r->pins.word_bytes;
}

/* What a counter shows after so many events. */
uint32_t rig_saturated(const rig *r, uint64_t events);
/* The golden model's verdict on `cells` at that address. */
rmstuck_result rig_decode(const rig *r, uint32_t word, const cell_set *cells, bus_word *data);

#endif
