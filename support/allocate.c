#include "allocate.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void exit_out_of_memory(void) {
    exit(REFUSE("out of memory"));
}

static void *require(void *memory) {
    if (memory == NULL) {
        exit_out_of_memory();
    }
    return memory;
}

void *allocate(size_t count, size_t size) {
    return require(count == 0 || size == 0 ? malloc(1) : calloc(count, size));
}

void *reallocate(void *memory, size_t count, size_t size) {
    size_t bytes = 0;
    const bool overflow = __builtin_mul_overflow(count, size, &bytes);
    return require(overflow ? NULL : realloc(memory, bytes > 0 ? bytes : 1));
}

char *allocate_text(const char *format, ...) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = require(open_memstream(&text, &size));
    va_list arguments;
    va_start(arguments, format);
    const bool written = vfprintf(stream, format, arguments) >= 0;
    va_end(arguments);
    return require(fclose(stream) == 0 && written ? text : NULL);
}
