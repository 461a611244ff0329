#include "fast/memory.h"

#include <stdlib.h>

enum { CACHE_LINE = 64 };

void *rms_fast_allocate(rms_fast *fast, size_t count, size_t size) {
    /* The first line links the list. */
    const size_t bytes = ((count * size + CACHE_LINE - 1) / CACHE_LINE + 1) * CACHE_LINE;
    void **block = aligned_alloc(CACHE_LINE, bytes);
    if (block == NULL) {
        return NULL;
    }
    memset(block, 0, bytes);
    *block = fast->allocations;
    fast->allocations = block;
    return (char *)block + CACHE_LINE;
}

void rms_fast_free(rms_fast *fast) {
    while (fast != NULL && fast->allocations != NULL) {
        void **block = fast->allocations;
        fast->allocations = *block;
        free(block);
    }
    free(fast);
}
