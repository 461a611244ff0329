/* The parts of the DPI-C binding that the example scoreboard does not call. */
#include "../../dpi/rmstuck_dpi.c" /* NOLINT(bugprone-suspicious-include): it is in no library */
#include "suite.h"

enum { WORDS = RMSTUCK_MAX_LENGTH / 32, AUTO = -1 };

START_TEST(a_created_code_gives_the_papers_example) {
    const svBitVecVal label[WORDS] = {1U << 0 | 1U << 3 | 1U << 5};
    const char *error = NULL;
    void *code = rmstuck_dpi_create(RMSTUCK_RECURSIVE, 3, 2, 2, AUTO, AUTO, label, &error);
    ck_assert_str_eq(error, "");
    ck_assert_int_eq(rmstuck_dpi_length(code), 8);
    ck_assert_int_eq(rmstuck_dpi_data_bits(code), 4);

    const svBitVecVal data[WORDS] = {0xb};
    const svBitVecVal both = 3;
    const svBitVecVal cells[6] = {2 | 5 << 3};
    svBitVecVal word[WORDS] = {[WORDS - 1] = 1};
    ck_assert_int_eq(rmstuck_dpi_encode(code, data, &both, cells, &both, word), 0);
    ck_assert_uint_eq(word[0], 0x36);
    ck_assert_uint_eq(word[WORDS - 1], 0);
    rmstuck_dpi_destroy(code);
}
END_TEST

START_TEST(failures_give_null_and_a_cause) {
    svBitVecVal bits[WORDS] = {1};
    const char *error = NULL;
    int flips = 1;
    ck_assert_ptr_null(rmstuck_dpi_create(7, 3, 2, 2, AUTO, AUTO, bits, &error));
    ck_assert_ptr_nonnull(strstr(error, "family"));
    ck_assert_ptr_null(rmstuck_dpi_create(RMSTUCK_RECURSIVE, 3, 2, 2, AUTO, AUTO, bits, &error));
    ck_assert_ptr_nonnull(strstr(error, "label"));
    ck_assert_int_eq(rmstuck_dpi_length(NULL), -1);
    ck_assert_int_eq(rmstuck_dpi_data_bits(NULL), -1);
    ck_assert_int_eq(rmstuck_dpi_encode(NULL, bits, bits, bits, bits, bits), -1);
    ck_assert_int_eq(rmstuck_dpi_decode(NULL, bits, bits, &flips), -1);
    ck_assert_int_eq(flips, 0);
    ck_assert_int_eq(rmstuck_dpi_encode_best(NULL, bits, bits, bits, bits), -1);
    ck_assert_int_eq(rmstuck_dpi_encode_gentle(NULL, bits, bits, bits, 1, bits), -1);
    ck_assert_int_eq(rmstuck_dpi_guard(NULL, 0, bits, &error), -1);
    ck_assert_str_eq(error, "the handle is null");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_created_code_gives_the_papers_example);
    tcase_add_test(tests, failures_give_null_and_a_cause);
}
