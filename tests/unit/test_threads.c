/* Threads share one code. `make test` runs this under TSan too. */
#include "support.h"

#include <pthread.h>
#include <string.h>

enum { THREADS = 4, WORDS = 200 };

typedef struct worker {
    const rmstuck_code *code;
    uint64_t seed;
    uint32_t recovered;
} worker;

static void *store_and_read(void *argument) {
    worker *self = argument;
    const rmstuck_info *info = rmstuck_get_info(self->code);
    for (uint32_t i = 0; i < WORDS; i++) {
        uint64_t data[RMSTUCK_MAX_LIMBS];
        uint64_t word[RMSTUCK_MAX_LIMBS];
        uint64_t read[RMSTUCK_MAX_LIMBS];
        rmstuck_stuck stuck[RMSTUCK_MAX_M];
        uint32_t unmasked = 1;
        const uint32_t flips = i % (info->correct + 1);
        random_bits(&self->seed, data, info->data_bits);
        random_stuck(&self->seed, info->length, stuck, info->stuck);
        (void)rmstuck_encode(self->code, data, stuck, info->stuck, word, &unmasked);
        random_flips(&self->seed, word, info->length, flips);
        const rmstuck_result result = rmstuck_decode(self->code, word, read);
        self->recovered += unmasked == 0 && result.flips == flips &&
                           memcmp(read, data, RMSTUCK_LIMBS(info->data_bits) * sizeof *data) == 0;
    }
    return NULL;
}

static void share(rmstuck_code *code) {
    pthread_t threads[THREADS];
    worker workers[THREADS];
    for (uint32_t i = 0; i < THREADS; i++) {
        workers[i] = (worker){code, i, 0};
        ck_assert_int_eq(pthread_create(&threads[i], NULL, store_and_read, &workers[i]), 0);
    }
    for (uint32_t i = 0; i < THREADS; i++) {
        ck_assert_int_eq(pthread_join(threads[i], NULL), 0);
        ck_assert_uint_eq(workers[i].recovered, WORDS);
    }
    rmstuck_destroy(code);
}

START_TEST(threads_share_a_code) {
    share(build_preset("paper64", (rmstuck_path)_i));
    share(build_preset("word80", (rmstuck_path)_i));
    share(build_preset("line576", (rmstuck_path)_i));
    rmstuck_params seven_flips = reference_params(RMSTUCK_RECURSIVE, 8, 3, 4);
    seven_flips.path = (rmstuck_path)_i;
    share(build_code(seven_flips));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, threads_share_a_code, RMSTUCK_PATH_FASTEST, RMSTUCK_PATH_AVX2);
}
