/* liquid-dsp's SECDED(72,64) and Linux's BCH code as jobs. */
#include "bench.h"

#include <liquid/liquid.h>
#include <stdlib.h>
#include <string.h>

struct bch_control;
typedef struct bch_control *init_call(int m, int t, unsigned polynomial, bool swap_bits);
typedef void free_call(struct bch_control *bch);
typedef void encode_call(struct bch_control *bch, const uint8_t *data, unsigned size, uint8_t *ecc);
typedef int decode_call(struct bch_control *bch, const uint8_t *data, unsigned size,
                        const uint8_t *ecc, const uint8_t *own_ecc, const unsigned *syndromes,
                        unsigned *flips);

/* Weak, so that they are NULL if the kernel's source was missing. */
#define OPTIONAL __attribute__((weak))
OPTIONAL init_call bch2_init, bch3_init;
OPTIONAL free_call bch2_free, bch3_free;
OPTIONAL encode_call bch2_encode, bch3_encode;
OPTIONAL decode_call bch2_decode, bch3_decode;

typedef struct kernel_code {
    int t;
    init_call *init;
    free_call *free;
    encode_call *encode;
    decode_call *decode;
} kernel_code;

enum { BCH_M = 10, MOST_T = 3, LINE = 64, SECDED_WORD = 9 };

typedef struct peer {
    job base;
    work task;
    fec secded;
    kernel_code kernel;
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
        uint8_t *word = p->words + i * p->word_size;
        if (p->task.kind != DECODE) {
            p->kernel.encode(p->bch, word, LINE, word + LINE);
            continue;
        }
        unsigned flips[MOST_T];
        const int found = p->kernel.decode(p->bch, word, LINE, word + LINE, NULL, NULL, flips);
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
    return memcmp(p->words, p->stored, p->count * p->word_size) == 0 &&
           p->flips_found == (task.kind == DECODE ? p->count * task.faults : 0);
}

static void destroy(job *self) {
    peer *p = (peer *)self;
    if (p->bch != NULL) {
        p->kernel.free(p->bch);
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

static job *kernel_job(kernel_code kernel, work task) {
    if (kernel.init == NULL) {
        return NULL;
    }
    return start((peer){.kernel = kernel,
                        .bch = kernel.init(BCH_M, kernel.t, 0, false),
                        .data_size = LINE,
                        .word_size = LINE + (size_t)(BCH_M * kernel.t + 7) / 8},
                 task);
}

job *kernel_t2_job(work task) {
    return kernel_job((kernel_code){2, bch2_init, bch2_free, bch2_encode, bch2_decode}, task);
}

job *kernel_t3_job(work task) {
    return kernel_job((kernel_code){3, bch3_init, bch3_free, bch3_encode, bch3_decode}, task);
}
