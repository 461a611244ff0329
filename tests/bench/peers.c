/* liquid-dsp's SECDED(72,64) and Linux's BCH code as jobs. */
#include "bench.h"

#include <liquid/liquid.h>
#include <stdlib.h>
#include <string.h>

/* Weak, so that they are NULL if the kernel's source was missing. */
struct bch_control;
#define OPTIONAL __attribute__((weak))
OPTIONAL struct bch_control *bch_init(int m, int t, unsigned polynomial, bool swap_bits);
OPTIONAL void bch_free(struct bch_control *bch);
OPTIONAL void bch_encode(struct bch_control *bch, const uint8_t *data, unsigned size, uint8_t *ecc);
OPTIONAL int bch_decode(struct bch_control *bch, const uint8_t *data, unsigned size,
                        const uint8_t *ecc, const uint8_t *own_ecc, const unsigned *syndromes,
                        unsigned *flips);

enum { BCH_M = 10, BCH_T = 3, LINE = 64, BCH_WORD = LINE + 4, SECDED_WORD = 9 };

typedef struct peer {
    job base;
    work task;
    fec secded;
    struct bch_control *bch;
    uint64_t seed;
    size_t count, data_size, word_size, flips_found;
    uint8_t *data, *stored, *words, *decoded;
} peer;

static void run_liquid(job *self) {
    const peer *p = (peer *)self;
    const unsigned size = (unsigned)(p->count * p->data_size);
    if (p->task.kind == DECODE) {
        fec_decode(p->secded, size, p->words, p->decoded);
    } else {
        fec_encode(p->secded, size, p->data, p->words);
    }
}

/* The kernel's code works in place, as in its drivers, so it never pays for a copy. */
static void run_kernel(job *self) {
    peer *p = (peer *)self;
    for (size_t i = 0; i < p->count; i++) {
        uint8_t *word = p->words + i * BCH_WORD;
        if (p->task.kind != DECODE) {
            bch_encode(p->bch, word, LINE, word + LINE);
            continue;
        }
        unsigned flips[BCH_T];
        const int found = bch_decode(p->bch, word, LINE, word + LINE, NULL, NULL, flips);
        for (int j = 0; j < found; j++, p->flips_found++) {
            word[flips[j] / 8] ^= (uint8_t)(1U << flips[j] % 8);
        }
    }
}

static void reset(job *self) {
    peer *p = (peer *)self;
    p->flips_found = 0;
    memset(p->decoded, 0, p->count * p->data_size);
    memset(p->words, 0, p->count * p->word_size);
    /* The last byte of a BCH word is partly padding. */
    const uint32_t length = 8 * (uint32_t)(p->word_size - (p->bch != NULL));
    for (size_t i = 0; i < p->count; i++) {
        uint8_t *word = p->words + i * p->word_size;
        if (p->task.kind != DECODE) {
            memcpy(word, p->data + i * p->data_size, p->data_size);
            continue;
        }
        uint32_t cells[MAX_FAULTS];
        distinct_cells(&p->seed, length, p->task.faults, cells);
        memcpy(word, p->stored + i * p->word_size, p->word_size);
        for (uint32_t j = 0; j < p->task.faults; j++) {
            word[cells[j] / 8] ^= (uint8_t)(1U << cells[j] % 8);
        }
    }
}

/* Encoded words are checked by decoding them. */
static bool correct(job *self) {
    peer *p = (peer *)self;
    const work task = p->task;
    if (task.kind != DECODE) {
        p->task.kind = DECODE;
        self->run(self);
        p->task = task;
    }
    if (p->bch == NULL) {
        return memcmp(p->decoded, p->data, p->count * p->data_size) == 0;
    }
    return memcmp(p->words, p->stored, p->count * BCH_WORD) == 0 &&
           p->flips_found == (task.kind == DECODE ? p->count * task.faults : 0);
}

static void destroy(job *self) {
    peer *p = (peer *)self;
    if (p->bch != NULL) {
        bch_free(p->bch);
    } else {
        fec_destroy(p->secded);
    }
    free(p->data);
    free(p->stored);
    free(p->words);
    free(p->decoded);
    free(p);
}

static job *start(peer settings, work task) {
    peer *p = allocate(1, sizeof *p);
    *p = settings;
    if (p->bch == NULL && p->secded == NULL) {
        fail("a peer did not start");
    }
    p->count = batch_size(8 * (uint32_t)p->data_size);
    p->base = (job){(double)(p->count * p->data_size), reset,
                    p->bch != NULL ? run_kernel : run_liquid, correct, destroy};
    p->data = allocate(p->count, p->data_size);
    p->decoded = allocate(p->count, p->data_size);
    p->stored = allocate(p->count, p->word_size);
    p->words = allocate(p->count, p->word_size);
    for (size_t i = 0; i < p->count * p->data_size; i++) {
        p->data[i] = (uint8_t)rmstuck_random(&p->seed);
    }
    reset(&p->base);
    p->base.run(&p->base);
    memcpy(p->stored, p->words, p->count * p->word_size);
    p->task = task;
    return &p->base;
}

job *liquid_job(work task) {
    fec secded = fec_create(LIQUID_FEC_SECDED7264, NULL);
    return start((peer){.secded = secded, .data_size = 8, .word_size = SECDED_WORD}, task);
}

job *kernel_job(work task) {
    if (bch_init == NULL) {
        return NULL;
    }
    struct bch_control *bch = bch_init(BCH_M, BCH_T, 0, false);
    return start((peer){.bch = bch, .data_size = LINE, .word_size = BCH_WORD}, task);
}
