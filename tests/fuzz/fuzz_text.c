#include "fuzz.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    text_reader *reader = read_bytes(data, size);
    uint64_t lines = 0;
    for (const char *line = text_next(reader); line != NULL; line = text_next(reader)) {
        expect(text_line(reader) == ++lines && lines <= size);
        expect(strlen(line) <= TEXT_MAX_LINE && strpbrk(line, "\r\n") == NULL);
    }
    (void)text_close(reader);
    return 0;
}
