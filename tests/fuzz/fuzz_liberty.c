#include "allocate.h"
#include "fuzz.h"
#include "input/liberty.h"

#include <string.h>

/* What is written reads back, with just the cells that were not excluded, line for line. */
static void check_joined(const liberty *library) {
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    expect(out != NULL);
    liberty_write(out, library);
    expect(fclose(out) == 0);
    size_t lines = 1; /* the closing brace */
    for (size_t i = 0; i < library->file_count; i++) {
        lines += liberty_lines(library, i);
    }
    for (size_t i = 0; i < size; i++) {
        lines -= text[i] == '\n';
    }
    expect(lines == 0);
    size_t kept = 0;
    for (size_t i = 0; i < library->cell_count; i++) {
        kept += !library->cells[i].excluded;
    }
    liberty again = {0};
    expect(liberty_add(&again, "joined", text) && again.cell_count == kept);
    for (size_t i = 0; i < again.cell_count; i++) {
        const liberty_cell *cell = liberty_find(library, again.cells[i].name);
        expect(cell != NULL && !cell->excluded && !again.cells[i].excluded);
    }
    liberty_free(&again);
    free(text);
}

/* A NUL byte parts two files. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = allocate(size + 1, 1);
    memcpy(text, data, size);
    liberty library = {0};
    bool valid = true;
    for (size_t start = 0; valid && start <= size; start += strlen(text + start) + 1) {
        valid = liberty_add(&library, "input", text + start);
    }
    if (valid) {
        check_joined(&library);
    }
    liberty_free(&library);
    free(text);
    return 0;
}
