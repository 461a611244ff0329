#include "fuzz.h"
#include "output/listing.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    text_reader *reader = read_bytes(data, size);
    listing list = {0};
    const bool ok = listing_read(reader, &list);
    expect(text_close(reader) == ok);
    for (size_t i = 0; i < list.count; i++) {
        expect(list.files[i].name[0] != '/' && strstr(list.files[i].name, "../") == NULL);
    }
    listing_free(&list);
    return 0;
}
