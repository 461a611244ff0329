/* What the fuzz targets share. Besides not crashing, each checks what its parser promises. */
#ifndef RMSTUCK_TESTS_FUZZ_H
#define RMSTUCK_TESTS_FUZZ_H

#include "input/text.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void expect(bool holds) {
    if (!holds) {
        abort();
    }
}

static inline text_reader *read_bytes(const void *data, size_t size) {
    FILE *stream = fmemopen((void *)data, size, "rb");
    expect(stream != NULL);
    return text_adopt(stream, "input");
}

#endif
