/* What the scoreboard knows: the open requests, and what each address should hold. */
#ifndef RMSTUCK_MEM_LEDGER_H
#define RMSTUCK_MEM_LEDGER_H

#include "ram.h"

#include <inttypes.h>
#include <stdio.h>

typedef enum content_kind {
    CONTENT_ZEROED,   /* never written */
    CONTENT_UNKNOWN,  /* written, but not yet known to be a codeword */
    CONTENT_CODEWORD, /* of `data` */
    CONTENT_FLAGGED   /* left by a failed write; `word` is what its cells hold */
} content_kind;

/* What an address was last told to hold. */
typedef struct content {
    content_kind kind;
    cell_set data, word;
} content;

typedef struct request {
    bool write, verify;
    uint32_t addr;
    rmstuck_slots known;
    content content;
    uint64_t turn;          /* the clock on which it was taken, or the last before it answered */
    uint32_t reads, writes; /* of the RAM; for a write, the reads since it last wrote */
    uint64_t due;           /* READ_LATENCY clocks after the read, or the last write */
    cell_set wrong;         /* cells that the controller has had its chance to see wrong */
    cell_set injected;      /* since the last write */
    cell_set held;          /* by the cells after the last write */
    uint64_t disturbances;
    uint32_t disturbed_write; /* the last one that met a flip, a newly stuck cell or injection */
    uint32_t stuck;           /* cells of the word */
    uint32_t fewest;          /* of them that any mask leaves wrong, at the first write */
    bool told_all;            /* the known cells are exactly those */
    bool spoilable;           /* enough cells worked at the last write */
} request;

typedef struct tally {
    uint64_t reads[4], writes[4]; /* by status */
    uint64_t ram_writes, stalls, saturated_clocks;
    uint32_t most_writes;
} tally;

typedef struct scoreboard {
    const rmstuck_info *info;
    const rmstuck_hw_info *hw;
    rmstuck_mem_params params;
    bool quick_reads, guard;
    uint32_t quick_latency; /* the most clocks that the quick decoder takes */
    bool first_release; /* its writes promised no best mask, no flagged word and no exact time */
    const faulty_ram *ram;
    content *contents;
    request *queue;
    uint32_t capacity;
    uint64_t clock, accepted, answered;
    uint64_t free_at; /* the earliest turn of the next request */
    uint64_t waited;  /* clocks in a row with a response owed and none shown */
    uint64_t flowing; /* clocks in a row with nothing to hold a read up */
    bool stalled;
    rmstuck_mem_counters counters;
    tally seen;
    bool broken;
} scoreboard;

static inline bool promise(scoreboard *board, bool kept, const char *text) {
    if (!kept && !board->broken) {
        (void)printf("BROKEN PROMISE at cycle %" PRIu64 ": %s\n", board->clock, text);
        board->broken = true;
    }
    return kept;
}

static inline bool is_linear(const rmstuck_info *info) {
    return info->family == RMSTUCK_LINEAR;
}

/* Whether there are masks to search for, besides the zero mask and its complement. */
static inline bool has_searches(const rmstuck_info *info) {
    return info->label_size >= 2;
}

static inline request *request_number(const scoreboard *board, uint64_t number) {
    return &board->queue[number % board->capacity];
}

static inline bool holds_data(const scoreboard *board, const content *c) {
    return c->kind == CONTENT_CODEWORD || (c->kind == CONTENT_ZEROED && !board->guard);
}

#endif
