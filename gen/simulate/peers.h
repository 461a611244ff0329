/*
 * Two other ways to spend a code's stored bits, with computed figures. rmstuck builds neither, but
 * for the BCH code that corrects two errors. The data is random, so each stuck cell is wrong for
 * half of the words.
 */
#ifndef RMSTUCK_SIMULATE_PEERS_H
#define RMSTUCK_SIMULATE_PEERS_H

#include <stdint.h>

typedef enum peer_kind { PEER_BCH, PEER_POINTERS, PEERS } peer_kind;

typedef struct peer {
    peer_kind kind;
    const char *key;     /* in CSV and JSON */
    const char *assumes; /* a sentence */
    char name[32];       /* for people */
    uint32_t length;
    uint32_t data_bits;
    uint32_t strength; /* errors corrected, or pointers */
} peer;

typedef struct peer_figures {
    double lost;             /* share of words */
    double masked;           /* share of words in which no stuck cell is left wrong */
    double corrections_left; /* for flips, on average */
} peer_figures;

/* The bits that number so many cells. */
uint32_t address_bits(uint32_t cells);

/* The strongest of its kind that fits. */
peer peer_fit(peer_kind kind, uint32_t length, uint32_t data_bits);

/* With exactly `stuck` cells, at most the length, and each other cell flipping at that rate. */
peer_figures peer_compute(const peer *other, uint32_t stuck, double flip_rate);

#endif
