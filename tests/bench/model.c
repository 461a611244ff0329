/* The model as a job. */
#include "bench.h"

#include <stdlib.h>
#include <string.h>

typedef struct model {
    job base;
    const rmstuck_code *code;
    const rmstuck_info *info;
    work task;
    uint64_t seed;
    size_t count, limbs, data_limbs;
    uint64_t *data, *stored, *words, *decoded;
    rmstuck_stuck *stuck;
    uint32_t *unmasked; /* stays zero but for the best mask */
    rmstuck_result *results;
} model;

static void draw_stuck(model *m, uint32_t count) {
    uint32_t cells[MAX_FAULTS];
    for (size_t i = 0; i < m->count; i++) {
        distinct_cells(&m->seed, m->info->length, count, cells);
        for (uint32_t j = 0; j < count; j++) {
            m->stuck[i * count + j] = (rmstuck_stuck){cells[j], rmstuck_random(&m->seed) % 2 != 0};
        }
    }
}

static void reset(job *self) {
    model *m = (model *)self;
    memset(m->decoded, 0, m->count * m->data_limbs * sizeof *m->decoded);
    memset(m->results, 0xff, m->count * sizeof *m->results);
    if (m->task.kind != DECODE) {
        memset(m->words, 0, m->count * m->limbs * sizeof *m->words);
        draw_stuck(m, m->task.faults);
        return;
    }
    memcpy(m->words, m->stored, m->count * m->limbs * sizeof *m->words);
    uint32_t cells[MAX_FAULTS];
    for (size_t i = 0; i < m->count; i++) {
        distinct_cells(&m->seed, m->info->length, m->task.faults, cells);
        for (uint32_t j = 0; j < m->task.faults; j++) {
            rmstuck_flip(m->words + i * m->limbs, cells[j]);
        }
    }
}

static void run_batch(job *self) {
    const model *m = (model *)self;
    if (m->task.kind == DECODE) {
        rmstuck_decode_batch(m->code, m->count, m->words, m->decoded, m->results);
    } else {
        rmstuck_encode_batch(m->code, m->count, m->data, m->stuck, m->task.faults, m->words, NULL);
    }
}

static void run_singly(job *self) {
    const model m = *(model *)self;
    for (size_t i = 0; i < m.count; i++) {
        uint64_t *word = m.words + i * m.limbs;
        if (m.task.kind == DECODE) {
            m.results[i] = rmstuck_decode(m.code, word, m.decoded + i * m.data_limbs);
        } else if (m.task.kind == ENCODE_BEST) {
            rmstuck_encode_best(m.code, m.data + i * m.data_limbs, m.stuck + i * m.task.faults,
                                m.task.faults, word, &m.unmasked[i]);
        } else {
            rmstuck_encode(m.code, m.data + i * m.data_limbs, m.stuck + i * m.task.faults,
                           m.task.faults, word, NULL);
        }
    }
}

/* An encoded word must decode cleanly, and agree with as many stuck cells as was reported. */
static bool correct(job *self) {
    const model *m = (model *)self;
    const uint32_t flips = m->task.kind == DECODE ? m->task.faults : 0;
    const uint32_t stuck = m->task.faults - flips;
    if (m->task.kind != DECODE) {
        rmstuck_decode_batch(m->code, m->count, m->words, m->decoded, m->results);
    }
    bool good = memcmp(m->decoded, m->data, m->count * m->data_limbs * sizeof *m->data) == 0;
    for (size_t i = 0; i < m->count; i++) {
        good &= m->results[i].flips == flips &&
                m->results[i].status == (flips == 0 ? RMSTUCK_OK : RMSTUCK_CORRECTED);
        uint32_t wrong = 0;
        for (size_t j = i * stuck; j < (i + 1) * stuck; j++) {
            wrong += rmstuck_bit(m->words + i * m->limbs, m->stuck[j].cell) != m->stuck[j].value;
        }
        good &= wrong == m->unmasked[i];
    }
    return good;
}

static void destroy(job *self) {
    model *m = (model *)self;
    free(m->data);
    free(m->stored);
    free(m->words);
    free(m->decoded);
    free(m->stuck);
    free(m->unmasked);
    free(m->results);
    free(m);
}

job *model_job(const rmstuck_code *code, work task, bool batch) {
    const rmstuck_info *info = rmstuck_get_info(code);
    const size_t count = batch_size(info->data_bits);
    const size_t limbs = RMSTUCK_LIMBS(info->length);
    const size_t data_limbs = RMSTUCK_LIMBS(info->data_bits);
    const double bytes = (double)count * info->data_bits / 8;
    model *m = allocate(1, sizeof *m);
    *m = (model){.base = {bytes, reset, batch ? run_batch : run_singly, correct, destroy},
                 .code = code,
                 .info = info,
                 .task = task,
                 .count = count,
                 .limbs = limbs,
                 .data_limbs = data_limbs,
                 .data = allocate(count * data_limbs, sizeof *m->data),
                 .stored = allocate(count * limbs, sizeof *m->stored),
                 .words = allocate(count * limbs, sizeof *m->words),
                 .decoded = allocate(count * data_limbs, sizeof *m->decoded),
                 .stuck = allocate(count * MAX_FAULTS, sizeof *m->stuck),
                 .unmasked = allocate(count, sizeof *m->unmasked),
                 .results = allocate(count, sizeof *m->results)};
    for (size_t i = 0; i < count * data_limbs; i++) {
        const size_t spare = (i + 1) % data_limbs == 0 ? 64 * data_limbs - info->data_bits : 0;
        m->data[i] = rmstuck_random(&m->seed) >> spare;
    }
    /* The decoder meets words under all sorts of masks. */
    draw_stuck(m, info->stuck);
    rmstuck_encode_batch(code, count, m->data, m->stuck, info->stuck, m->stored, NULL);
    return &m->base;
}
