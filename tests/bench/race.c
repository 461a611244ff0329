/* The stopwatch, and what all jobs share. */
#include "bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* A turn has several runs because the other jobs leave the caches cold. */
enum { ROUNDS = 41, RUNS_A_TURN = 3, BATCH_BITS = 8 * 64 * 1024 };

void fail(const char *cause) {
    (void)fprintf(stderr, "bench: %s\n", cause);
    exit(EXIT_FAILURE);
}

void *allocate(size_t count, size_t size) {
    void *memory = calloc(count, size);
    if (memory == NULL) {
        fail("out of memory");
    }
    return memory;
}

size_t batch_size(uint32_t data_bits) {
    return BATCH_BITS / (64 * RMSTUCK_LIMBS(data_bits));
}

void distinct_cells(uint64_t *seed, uint32_t length, uint32_t count, uint32_t *cells) {
    for (uint32_t found = 0; found < count;) {
        cells[found] = (uint32_t)(rmstuck_random(seed) % length);
        uint32_t first = 0;
        while (cells[first] != cells[found]) {
            first++;
        }
        found += first == found;
    }
}

/* CPU time leaves out the time that other programs take. */
static double microseconds(void) {
    struct timespec now;
    if (clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now) != 0) {
        fail("no clock for a thread's CPU time");
    }
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static double checked_rate(job *runner) {
    runner->reset(runner);
    const double start = microseconds();
    runner->run(runner);
    const double elapsed = microseconds() - start;
    if (!runner->correct(runner)) {
        fail("a codec gave a wrong output");
    }
    return runner->data_bytes / elapsed;
}

static double best_of_turn(job *runner) {
    double best = 0;
    for (uint32_t run = 0; run < RUNS_A_TURN && runner != NULL; run++) {
        const double rate = checked_rate(runner);
        best = rate > best ? rate : best;
    }
    return best;
}

static int ascending(const void *left, const void *right) {
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

/* The median, because on a loaded machine a quiet moment may fall to one job alone. */
void race(job *const *jobs, size_t count, double *rates) {
    double *turns = allocate(count * ROUNDS, sizeof *turns);
    for (size_t round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < count; i++) {
            turns[i * ROUNDS + round] = best_of_turn(jobs[i]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        qsort(turns + i * ROUNDS, ROUNDS, sizeof *turns, ascending);
        rates[i] = turns[i * ROUNDS + ROUNDS / 2];
        if (jobs[i] != NULL) {
            jobs[i]->destroy(jobs[i]);
        }
    }
    free(turns);
}
