/*
 * Follows the controller's ports without the cycle model. It checks the handshakes and the timing
 * on every clock, keeps a record of each request, and has promises.c judge that at the response.
 */
#ifndef RMSTUCK_NVM_SCOREBOARD_H
#define RMSTUCK_NVM_SCOREBOARD_H

#include "nvm/promises.h"

typedef struct nvm_board {
    promises promises;
    request_record *records; /* a ring of MAX_READS */
    /* Requests by number: the next to be taken, to be read, to get its word, and to be answered. */
    uint64_t taken, asked, served, answered;
    bool awake;
    bool awaits_write; /* the RAM owes the answer to a write */
    uint64_t silence;  /* clocks in which the controller owed something and did nothing */
    uint64_t patience;
    uint64_t cycle;
    uint64_t responses[2][4]; /* by rsp_write and status */
    bool broken;
} nvm_board;

void nvm_board_init(nvm_board *board, const rmstuck_code *code, const rmstuck_nvm_params *params,
                    const slow_ram *ram);
void nvm_board_free(nvm_board *board);

/* Call it with the settled pins, before the RAM's edge. It prints the first promise broken. */
void nvm_board_clock(nvm_board *board, const rmstuck_nvm_pins *pins);

#endif
