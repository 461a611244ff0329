/* What the benchmark times: one codec doing one kind of work on a batch of words. */
#ifndef RMSTUCK_BENCH_H
#define RMSTUCK_BENCH_H

#include "rmstuck.h"

/* The best mask has no batch call. */
typedef enum work_kind { ENCODE, ENCODE_BEST, DECODE } work_kind;

typedef struct work {
    work_kind kind;
    uint32_t faults; /* in each word: stuck cells to encode around, or flips to correct */
} work;

/* Each kind of job starts with this. Only `run` is timed. */
typedef struct job job;
struct job {
    double data_bytes;        /* in one run */
    void (*reset)(job *self); /* spoils the outputs and draws new faults */
    void (*run)(job *self);
    bool (*correct)(job *self);
    void (*destroy)(job *self);
};

job *model_job(const rmstuck_code *code, work task, bool batch);
/* The peers know nothing of stuck cells. The kernel's job is NULL if its source was missing. */
job *liquid_job(work task);
job *kernel_t2_job(work task);
job *kernel_t3_job(work task);

/* Runs the jobs in turn, gives each one's MB/s (0 for NULL), and destroys them. */
void race(job *const *jobs, size_t count, double *rates);

_Noreturn void fail(const char *cause);
void *allocate(size_t count, size_t size);
/* The words in one run. */
size_t batch_size(uint32_t data_bits);
#define MAX_FAULTS 40U
void distinct_cells(uint64_t *seed, uint32_t length, uint32_t count, uint32_t *cells);

#endif
