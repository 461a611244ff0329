#include "simulate/threads.h"

#include "allocate.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

typedef struct worker {
    const task_list *tasks;
    _Atomic uint64_t *next_task;
    uint32_t number; /* 0 is the caller, which shows the progress */
    pthread_t thread;
} worker;

static void *work(void *context) {
    const worker *self = context;
    const task_list *tasks = self->tasks;
    for (uint64_t task = (*self->next_task)++; task < tasks->count; task = (*self->next_task)++) {
        if (self->number == 0 && tasks->title != NULL) {
            progress_show("%s: %.0f%%", tasks->title, 100.0 * (double)task / (double)tasks->count);
        }
        tasks->run(tasks->context, self->number, task);
    }
    return NULL;
}

void threads_run(const task_list *tasks, uint32_t jobs) {
    _Atomic uint64_t next_task = 0;
    worker *workers = allocate(jobs, sizeof *workers);
    uint32_t started = 1;
    /* A thread that cannot start leaves its tasks to the others. */
    for (; started < jobs && started < tasks->count; started++) {
        workers[started] = (worker){.tasks = tasks, .next_task = &next_task, .number = started};
        if (pthread_create(&workers[started].thread, NULL, work, &workers[started]) != 0) {
            break;
        }
    }
    workers[0] = (worker){.tasks = tasks, .next_task = &next_task};
    (void)work(&workers[0]);
    for (uint32_t i = 1; i < started; i++) {
        (void)pthread_join(workers[i].thread, NULL);
    }
    free(workers);
}

typedef struct shared_experiment {
    const experiment *setup;
    tally *counts; /* one for each thread */
} shared_experiment;

static void run_block(void *context, uint32_t thread, uint64_t block) {
    const shared_experiment *shared = context;
    /* A local copy, so that the threads seldom write to a common cache line. */
    tally counts = shared->counts[thread];
    experiment_run_block(shared->setup, block, &counts);
    shared->counts[thread] = counts;
}

tally experiment_run(const experiment *setup, uint32_t jobs, const char *title) {
    shared_experiment shared = {setup, allocate(jobs, sizeof(tally))};
    threads_run(&(task_list){experiment_blocks(setup), run_block, &shared, title}, jobs);
    tally total = {0};
    for (uint32_t i = 0; i < jobs; i++) {
        for (size_t kind = 0; kind < OUTCOMES; kind++) {
            total.words[kind] += shared.counts[i].words[kind];
        }
        total.masked += shared.counts[i].masked;
        total.corrections_left += shared.counts[i].corrections_left;
    }
    free(shared.counts);
    total.words[OUTCOME_LOST] = total.words[OUTCOME_DETECTED] + total.words[OUTCOME_SILENT];
    total.words[OUTCOME_CLEAN] =
        setup->words * setup->passes - total.words[OUTCOME_CORRECTED] - total.words[OUTCOME_LOST];
    return total;
}
