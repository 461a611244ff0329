/* Each test_*.c file is a program of its own: it defines add_tests(), and suite.c runs them. */
#ifndef RMSTUCK_TESTS_SUITE_H
#define RMSTUCK_TESTS_SUITE_H

#include <check.h>

void add_tests(TCase *tests);

#endif
