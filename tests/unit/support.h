/* What the suites share: codes that build or fail the test, and seeded random input. */
#ifndef RMSTUCK_TESTS_SUPPORT_H
#define RMSTUCK_TESTS_SUPPORT_H

#include "rmstuck.h"
#include "suite.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* For inner loops: libcheck's own assertions cost a system call even when they hold. */
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            ck_abort_msg(__VA_ARGS__);                                                             \
        }                                                                                          \
    } while (0)

/* A full-length code on the reference path. `m` and `order` may be RMSTUCK_AUTO. */
rmstuck_params reference_params(rmstuck_family family, uint32_t m, uint32_t stuck, uint32_t order);

/* These fail the test with the library's message. The caller destroys the code. */
rmstuck_code *build_code(rmstuck_params params);
rmstuck_code *build_preset(const char *name, rmstuck_path path);

/* The code is refused with this error, and a message that contains `cause`. */
void assert_refusal(rmstuck_params params, rmstuck_error error, const char *cause);

int count_presets(void);

uint32_t random_below(uint64_t *seed, uint32_t bound);

/* Fills `width` bits, and zeroes the rest of the last limb. */
void random_bits(uint64_t *seed, uint64_t *bits, uint32_t width);

/* Lists `count` distinct cells below `length`, each with a random value. */
void random_stuck(uint64_t *seed, uint32_t length, rmstuck_stuck *stuck, size_t count);

/* Flips `count` distinct cells below `length`. */
void random_flips(uint64_t *seed, uint64_t *word, uint32_t length, uint32_t count);

#endif
