/* Allocation that cannot fail. */
#ifndef RMSTUCK_ALLOCATE_H
#define RMSTUCK_ALLOCATE_H

#include "cli/report.h"

#include <stddef.h>

_Noreturn void exit_out_of_memory(void);

/* These never return NULL: without memory they exit with EXIT_ERROR. allocate() zeroes. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));
void *reallocate(void *memory, size_t count, size_t size) __attribute__((returns_nonnull));
char *allocate_text(const char *format, ...) PRINTF_LIKE(1) __attribute__((returns_nonnull));

#endif
