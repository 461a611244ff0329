/*
 * What each byte must read as. It sees the bus and is told which words are beyond repair, but it
 * never looks into the RAM. Writes take effect in the order of the bus, so a word has a row of
 * versions; a read may return any that stood at some time since its address was taken.
 */
#ifndef RMSTUCK_AXI_SCOREBOARD_H
#define RMSTUCK_AXI_SCOREBOARD_H

#include "axi/burst.h"

/* Bursts of each direction are numbered from 1 after reset. */
typedef struct moment {
    uint64_t write;
    uint64_t read;
} moment;

typedef struct version {
    bus_word data;
    bool lost;
    moment made;     /* the write that made it; for a loss, the last read that may miss it */
    size_t previous; /* in the log */
} version;

typedef struct word_state {
    size_t newest; /* in the log */
    uint64_t last_write;
    bool dead; /* no write can be stored */
    bool ever_lost;
} word_state;

typedef struct beat_counts {
    uint64_t whole, merged, refused, failed; /* writes */
    uint64_t read, flagged;
    uint64_t outside;
} beat_counts;

typedef struct scoreboard {
    pins *pins;
    word_state *words;
    version *log;
    size_t logged, room;
    bool verifying;
    uint32_t jammed;       /* a word whose reads meet too many injected flips, or the depth */
    beat_counts seen, all; /* since the last reset, and before it */
} scoreboard;

void scoreboard_init(scoreboard *board, pins *p);
void scoreboard_free(scoreboard *board);
/* Every word is zero. */
void scoreboard_reset(scoreboard *board);
void scoreboard_preload(scoreboard *board, uint32_t word, const bus_word *data);
const bus_word *scoreboard_data(const scoreboard *board, uint32_t word);
/* The word is zeroed, while no write to it is open. Reads up to `last_read` may miss that. */
void scoreboard_zero(scoreboard *board, uint32_t word, uint64_t last_read);
void scoreboard_lose(scoreboard *board, uint32_t word, bool dead, uint64_t last_read);

/* A beat of write burst number `write`. Returns its share in the burst's response. */
response scoreboard_write(scoreboard *board, uint64_t write, const beat_place *place,
                          const write_beat *beat);
/* Checks a beat. `taken` has its read, and the last write that was answered before that. */
void scoreboard_read(scoreboard *board, moment taken, const beat_place *place, const bus_word *data,
                     response given);

#endif
