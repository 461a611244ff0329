/*
 * A word of cells that wear out, in the model of Schechter and others (ISCA 2010). Each cell takes
 * a number of changes of its own, drawn from a normal distribution, and then sticks at the value
 * that it holds. A write changes only the cells that differ.
 *
 * `rmstuck simulate` and the testbench in verilator_tb/life/ both wear their words out here. A
 * word's cells and data follow from the seed and the word's number alone, so every way of storing
 * the data meets the same cells.
 */
#ifndef RMSTUCK_FAULTS_WEAR_H
#define RMSTUCK_FAULTS_WEAR_H

#include "rmstuck.h"

typedef struct wear_model {
    double endurance; /* the mean of the changes that a cell takes */
    double spread;    /* their standard deviation, as a share of that mean */
    double change;    /* the chance that a data bit differs from the one before it; above 0 */
    uint64_t seed;
} wear_model;

typedef struct wear_counts {
    uint64_t writes;     /* of data */
    uint64_t ram_writes; /* that it took to store them */
    uint64_t changes;    /* of cells, in those */
} wear_counts;

/* Starts with zero in each cell. */
typedef struct wearing_word {
    uint32_t length;
    uint32_t stuck_count;
    wear_counts counts;
    uint64_t cells[RMSTUCK_MAX_LIMBS];
    uint64_t changes_left[RMSTUCK_MAX_LENGTH]; /* stays last, for wear_copy() */
} wearing_word;

/* Quicker than an assignment, as it leaves out the cells past the length. */
void wear_copy(wearing_word *to, const wearing_word *from);

/* One write of the RAM. Returns the number of cells that did not take their value. */
uint32_t wear_write(wearing_word *word, const uint64_t *value);

/* A way of storing data. `store` calls wear_write() as often as it needs, and says if it failed. */
typedef struct wear_writer {
    uint32_t length;
    uint32_t data_bits;
    bool (*store)(void *context, wearing_word *word, const uint64_t *data);
    void *context;
} wear_writer;

/* Neither count includes the write that failed. */
typedef struct word_life {
    wear_counts whole;
    wear_counts healthy; /* the writes that ended with no cell stuck */
} word_life;

/* Writes ever new data to word `number` until a write fails. */
word_life wear_out(const wear_model *model, uint64_t number, const wear_writer *writer);

#endif
