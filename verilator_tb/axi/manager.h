/* A manager on the memory port. It sends queued bursts, and checks each response. */
#ifndef RMSTUCK_AXI_MANAGER_H
#define RMSTUCK_AXI_MANAGER_H

#include "axi/scoreboard.h"

enum { QUEUED_BURSTS = 8 };

/* For each channel, the eighths of the clocks in which the manager is willing. */
typedef struct zeal {
    uint32_t aw, w, b, ar, r;
    bool data_first; /* AW waits for its first beat to be offered */
} zeal;

extern const zeal full_zeal;

typedef struct queued_write {
    burst burst;
    response expected;
    write_beat beats[MOST_BEATS];
} queued_write;

typedef struct queued_read {
    burst burst;
    moment taken;
} queued_read;

/* Counts of bursts since reset. Burst number n waits at n modulo QUEUED_BURSTS. */
typedef struct progress {
    uint64_t queued, addressed, sent, answered;
    uint32_t beat;   /* within the burst that is being sent or read */
    uint64_t beats;  /* on W or R */
    uint64_t waited; /* clocks since a channel of this direction moved */
    uint64_t longest_wait;
} progress;

typedef struct manager {
    pins *pins;
    scoreboard *board;
    zeal zeal;
    uint64_t patience; /* clocks that a direction may stand while the manager is willing */
    queued_write writes[QUEUED_BURSTS];
    queued_read reads[QUEUED_BURSTS];
    progress writing, reading;
    bool stalled[PINS];   /* by the valid of AW, W and AR: the offer has to stay */
    uint64_t early_beats; /* offered before their address was taken */
} manager;

/* SAME_DATA has all strobes, and the data that the word holds already. */
typedef enum strobing { ALL_STROBES, FIRST_STROBE, ANY_STROBES, SAME_DATA } strobing;

void manager_reset(manager *m);

static inline bool has_room(const progress *direction) {
    return direction->queued - direction->answered < QUEUED_BURSTS;
}

static inline bool is_drained(const progress *direction) {
    return direction->queued == direction->answered;
}

/* Each needs room. A write has random data. */
void manager_write(manager *m, burst b, strobing strobes);
void manager_read(manager *m, burst b);

/* Before and after the pins settle. */
void manager_drive(manager *m);
void manager_observe(manager *m);

#endif
