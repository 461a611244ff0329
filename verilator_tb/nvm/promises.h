/*
 * What docs/nvm.md promises of one request, judged from its record at the ports and from the RAM's
 * true cells. It uses neither the cycle model nor the library's gentle write.
 */
#ifndef RMSTUCK_NVM_PROMISES_H
#define RMSTUCK_NVM_PROMISES_H

#include "nvm/slow_ram.h"

/* Words from and to the RAM are kept less the guard. */
typedef struct request_record {
    bool write;
    uint32_t addr;
    cell_set data, bytes, listed, guard;

    uint32_t reads, writes, words; /* granted reads, granted writes, and answers to the reads */
    bool unchecked;                /* no read has followed the last write */
    uint64_t disturbances;         /* of the word, before the first read */
    uint64_t flipped_reads;        /* of the RAM, likewise */
    cell_set old_word, last_word;  /* the first and the latest that were read */
    cell_set first_write, last_write;
    bool inverted;     /* some write was the complement of the one before, as spoiling begins */
    bool correctable;  /* before that, some read-back had at most t wrong cells */
    cell_set expected; /* by the next read-back */
    cell_set wrong;    /* in any read-back */
} request_record;

/* How often the promises that need rare conditions were put to the test. */
typedef struct promise_tally {
    uint64_t unchanged, merged, refused; /* writes: of data already there, of bytes, into no word */
    uint64_t best, listed, misled;       /* over stuck cells: quiet, with all listed, wrong list */
    uint64_t missed, dying;              /* while cells failed once, or died */
    uint64_t spoiled;                    /* failed writes that had to read as uncorrectable */
    uint64_t rescued;                    /* stored only by going back to an earlier word */
} promise_tally;

typedef struct promises {
    const rmstuck_code *code;
    const rmstuck_nvm_params *params;
    const slow_ram *ram;
    promise_tally tally;
} promises;

/* Each returns the promise that the response at the pins breaks, or NULL. */
const char *judge_read(const promises *p, const request_record *read, const rmstuck_nvm_pins *pins);
const char *judge_write(promises *p, const request_record *write, const rmstuck_nvm_pins *pins);

/* Bits from a port, as a set. */
cell_set cells_of(const uint64_t *bits, uint32_t width);
bool cells_equal(const cell_set *a, const cell_set *b);

#endif
