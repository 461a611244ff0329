/* All that one `simulate` call measures: each level of faults, with the user's code and SECDED. */
#ifndef RMSTUCK_SIMULATE_STUDY_H
#define RMSTUCK_SIMULATE_STUDY_H

#include "simulate/estimate.h"
#include "simulate/experiment.h"
#include "simulate/peers.h"
#include "simulate/rates.h"

/* DEC-TED runs only in a sweep of stuck cells, and only if it is the strongest BCH code that fits.
 */
enum { CHOSEN_CODE, SECDED_CODE, DEC_TED_CODE, MAX_CONTENDERS };

typedef struct contender {
    const char *key; /* in CSV and JSON */
    char name[32];   /* in tables */
    char legend[32]; /* in plots */
    const rmstuck_code *code;
    uint64_t words; /* in one pass */
    layout map;
} contender;

typedef struct study_point {
    double stuck_rate;
    uint32_t stuck_cells;
    double flip_rate;
    tally counts[MAX_CONTENDERS];
} study_point;

typedef struct study {
    rate_list stuck_rates;  /* 0 alone with a fault map or stuck_cells */
    cell_range stuck_cells; /* in every word; none unless they are swept */
    rate_list flip_rates;
    uint64_t memory_bits; /* 0 without a fault map */
    size_t map_faults;
    uint32_t map_word_bits; /* 0 unless the map has words of its own */
    uint64_t passes;        /* 1 without a fault map */
    size_t slots;
    bool best;
    uint64_t seed;
    size_t contender_count;
    contender contenders[MAX_CONTENDERS];
    study_point *points; /* for each stuck rate or number of cells, each flip rate */
} study;

static inline bool study_has_map(const study *all) {
    return all->memory_bits != 0;
}

static inline bool study_sweeps_cells(const study *all) {
    return all->stuck_cells.count > 0;
}

static inline bool study_simulates_peer(const study *all, peer_kind kind) {
    return kind == PEER_BCH && all->contender_count > DEC_TED_CODE;
}

static inline size_t study_point_count(const study *all) {
    return (study_sweeps_cells(all) ? all->stuck_cells.count : all->stuck_rates.count) *
           all->flip_rates.count;
}

void study_add(study *all, const char *key, const char *name, const rmstuck_code *code,
               uint64_t words);
bool study_load_map(study *all, const char *path, const option_value *format);
void study_run(study *all, uint32_t jobs);
void study_free(study *all);

const char *outcome_name(outcome kind);
/* A share of all words written. */
estimate study_rate(const study *all, const study_point *point, size_t who, outcome kind);
/* What people are shown: that rate, or with a fault map the words in a pass. */
estimate study_figure(const study *all, const study_point *point, size_t who, outcome kind);

/* In a sweep of stuck cells: the share of words with none left wrong, and a mean over all words. */
double study_masked(const study *all, const study_point *point, size_t who);
double study_corrections_left(const study *all, const study_point *point, size_t who);

/* In the stored bits of the chosen code. The figures are computed unless the peer is simulated. */
peer study_peer(const study *all, peer_kind kind);
peer_figures study_peer_figures(const study *all, const study_point *point, peer_kind kind);

/* The first line of a table. */
void study_print_settings(FILE *out, const study *all);

#endif
