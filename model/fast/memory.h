/* The memory of the tuned path's tables. */
#ifndef RMSTUCK_FAST_MEMORY_H
#define RMSTUCK_FAST_MEMORY_H

#include "fast/fast.h"

/* Zeroed, aligned to a cache line, and freed with `fast`. NULL if there is no memory. */
void *rms_fast_allocate(rms_fast *fast, size_t count, size_t size);
/* Accepts NULL. */
void rms_fast_free(rms_fast *fast);

#endif
