#include "simulate/threads.h"

#include "allocate.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

typedef struct worker {
    const experiment *setup;
    _Atomic uint64_t *next_block;
    const char *title; /* NULL: shows no progress */
    pthread_t thread;
    tally counts;
} worker;

static void *work(void *context) {
    worker *self = context;
    const uint64_t blocks = experiment_blocks(self->setup);
    tally counts = {0}; /* local, so that the threads write to no common cache line */
    for (uint64_t block = (*self->next_block)++; block < blocks; block = (*self->next_block)++) {
        if (self->title != NULL) {
            progress_show("%s: %.0f%%", self->title, 100.0 * (double)block / (double)blocks);
        }
        experiment_run_block(self->setup, block, &counts);
    }
    self->counts = counts;
    return NULL;
}

tally experiment_run(const experiment *setup, uint32_t jobs, const char *title) {
    _Atomic uint64_t next_block = 0;
    worker *workers = allocate(jobs, sizeof *workers);
    uint32_t started = 1;
    /* A thread that cannot start leaves its blocks to the others. */
    for (; started < jobs && started < experiment_blocks(setup); started++) {
        workers[started] = (worker){.setup = setup, .next_block = &next_block};
        if (pthread_create(&workers[started].thread, NULL, work, &workers[started]) != 0) {
            break;
        }
    }
    workers[0] = (worker){.setup = setup, .next_block = &next_block, .title = title};
    (void)work(&workers[0]);

    tally total = workers[0].counts;
    for (uint32_t i = 1; i < started; i++) {
        (void)pthread_join(workers[i].thread, NULL);
        for (size_t kind = 0; kind < OUTCOMES; kind++) {
            total.words[kind] += workers[i].counts.words[kind];
        }
        total.masked += workers[i].counts.masked;
        total.corrections_left += workers[i].counts.corrections_left;
    }
    free(workers);
    total.words[OUTCOME_LOST] = total.words[OUTCOME_DETECTED] + total.words[OUTCOME_SILENT];
    total.words[OUTCOME_CLEAN] =
        setup->words * setup->passes - total.words[OUTCOME_CORRECTED] - total.words[OUTCOME_LOST];
    return total;
}
