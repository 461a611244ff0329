#include "fuzz.h"
#include "input/elf_file.h"

#include <string.h>

typedef struct input {
    const uint8_t *data;
    size_t size;
} input;

/* A part's bytes are some of the file's, and ASan sees the last of them read. */
static bool check_part(const void *context, const elf_part *part) {
    const input *file = context;
    expect(part->size > 0 && part->size <= UINT64_MAX - part->address);
    if (part->bytes != NULL) {
        expect(part->size <= file->size);
        expect(memchr(file->data, part->bytes[part->size - 1], file->size) != NULL);
    }
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const input file = {data, size};
    FILE *stream = fmemopen((void *)data, size, "rb");
    expect(stream != NULL);
    (void)elf_file_read(stream, "input", check_part, &file);
    (void)fclose(stream);
    return 0;
}
