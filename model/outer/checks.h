/* An outer code's checks, and what each kind of outer code has to provide. */
#ifndef RMSTUCK_OUTER_CHECKS_H
#define RMSTUCK_OUTER_CHECKS_H

#include "rmstuck.h"

typedef enum rms_outer_kind { RMS_OUTER_REED_MULLER, RMS_OUTER_BCH } rms_outer_kind;

typedef struct rms_outer {
    rms_outer_kind kind;
    uint32_t m;
    uint32_t order; /* or RMSTUCK_BCH */
    uint32_t length;
    uint32_t correct;
    uint32_t checks;
    uint32_t *monomial; /* Reed-Muller only: that of each check, ascending */
    uint32_t *column;   /* BCH only: for each of the 2^m cells, the checks that cover it */
    uint32_t *parity;   /* one cell for each check, ascending */
    uint64_t *repair;   /* for each check, a word: the parity cells that toggle it alone */
} rms_outer;

enum { RMS_ADDRESS_BITS = 32 };

/*
 * The checks that a guard may fail. A word that fails some of them and no others is uncorrectable.
 * So is the all-one word, once it has been changed to toggle the anchor and any of the free checks.
 */
typedef struct rms_guard_checks {
    uint32_t anchor;
    uint32_t free_count; /* 0 if the code has no guard */
    uint32_t free[RMS_ADDRESS_BITS];
    uint32_t with_anchor; /* bit i: free check i must always be toggled together with the anchor */
} rms_guard_checks;

typedef struct rms_outer_ops {
    /* Checks m, order and correct against masks of this degree, and makes the order definite. */
    rmstuck_error (*resolve)(rmstuck_params *params, uint32_t degree, rmstuck_message *message);
    /* One more than the highest degree of a check, as a polynomial in the cell's address. */
    uint32_t (*check_degrees)(uint32_t m, uint32_t order);
    uint32_t (*corrects)(uint32_t m, uint32_t order);
    uint32_t (*least_length)(uint32_t m);
    uint32_t (*count_checks)(uint32_t m, uint32_t order, uint32_t length);
    /* Sets up what the calls below need. */
    rmstuck_error (*prepare)(rms_outer *outer, rmstuck_message *message);
    bool (*covers)(const rms_outer *outer, uint32_t check, uint32_t cell);
    void (*syndrome)(const rms_outer *outer, const uint64_t *word, uint64_t *failed);
    bool (*locate)(const rms_outer *outer, const uint64_t *word, uint64_t *flips);
    void (*guard_checks)(const rms_outer *outer, rms_guard_checks *checks);
} rms_outer_ops;

#endif
