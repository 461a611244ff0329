/*
 * The mutants of one Verilog file. Each replaces one expression by another that is no wider, so
 * that all of them can stand in one copy of the file, with a number that switches one on.
 */
#ifndef RMSTUCK_MUTATE_MUTANTS_H
#define RMSTUCK_MUTATE_MUTANTS_H

#include "tokens.h"

#include <stdint.h>
#include <stdio.h>

enum { ID_DIGITS = 8 };

/* The variable that each mutated module reads. 0 selects no mutant. */
#define SELECTOR "selected_mutant"

typedef enum verdict {
    VERDICT_LEFT_OUT, /* not chosen for this run */
    VERDICT_OPEN,
    VERDICT_CAUGHT,
    VERDICT_PROVED_SAME,
    VERDICT_ARGUED_SAME,
    VERDICT_MISSED,
    VERDICTS
} verdict;

typedef struct mutant {
    const source *file;
    span replaced;
    char *replacement;
    char *title;            /* the file, the change and the text of its line */
    char id[ID_DIGITS + 1]; /* a hash of the title, so that edits to other lines leave it alone */
    uint32_t number;        /* for the selector */
    verdict verdict;
    uint64_t built_in; /* bit d: it is part of the logic of design d */
    uint64_t passes;   /* bit d: that design's testbench has run to its end without catching it */
    const char *remark;
} mutant;

typedef struct mutant_list {
    mutant *items;
    size_t count;
} mutant_list;

/* Takes over both texts. `at` is the token on whose line the change is. */
void mutants_add(mutant_list *list, const source *file, span replaced, size_t at, char *replacement,
                 char *change);

/* Drops those from `count` on. */
void mutants_truncate(mutant_list *list, size_t count);

/* Writes the file with those of its mutants that are open, and returns how many they are. */
size_t mutants_write(FILE *out, const source *file, const mutant_list *list);

uint64_t hash_text(const char *text);

#endif
