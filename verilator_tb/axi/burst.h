/* A burst, and where AXI puts each of its beats. */
#ifndef RMSTUCK_AXI_BURST_H
#define RMSTUCK_AXI_BURST_H

#include "axi/pins.h"

enum { MOST_BYTES = 128, MOST_BEATS = 256 };

typedef enum burst_kind { FIXED, INCR, WRAP, RESERVED } burst_kind;

typedef union bus_word {
    uint64_t limbs[MOST_BYTES / 8];
    uint8_t bytes[MOST_BYTES];
} bus_word;

typedef struct burst {
    uint64_t id;
    uint64_t addr;
    uint32_t beats;
    uint32_t size; /* a beat has 2^size bytes */
    burst_kind kind;
} burst;

typedef struct beat_place {
    bool outside; /* not in the RAM, or in a burst that AXI forbids */
    uint32_t word;
    uint32_t first_lane;
    uint32_t end_lane; /* one past the last */
} beat_place;

typedef struct write_beat {
    bus_word data;
    uint64_t strobes[MOST_BYTES / 64];
} write_beat;

beat_place burst_place(const pins *p, const burst *b, uint32_t beat);

/* Whole words from `word` on, with a random ID. */
burst burst_of_words(pins *p, uint32_t word, uint32_t beats, burst_kind kind);
/* Any kind, size and alignment. A few leave the RAM, and a few break AXI's rules. */
burst burst_random(pins *p);

#endif
