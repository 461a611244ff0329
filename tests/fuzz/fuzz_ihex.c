#include "fuzz.h"
#include "input/ihex.h"

static bool read_records(const uint8_t *data, size_t size, uint32_t word_bytes) {
    ihex_reader reader = {.text = read_bytes(data, size), .word_bytes = word_bytes};
    ihex_data record;
    size_t bytes = 0;
    while (ihex_next(&reader, &record)) {
        expect(record.size > 0 && record.size % word_bytes == 0);
        expect(record.size / word_bytes - 1 <= UINT32_MAX - record.address);
        bytes += record.size;
    }
    expect(2 * bytes <= size);
    const bool valid = text_close(reader.text);
    expect(!valid || reader.ended);
    return valid;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const bool valid_as_bytes = read_records(data, size, 1);
    const bool valid_as_words = read_records(data, size, 4);

    text_reader *text = read_bytes(data, size);
    expect(ihex_detect(text) || !(valid_as_bytes || valid_as_words));
    (void)text_close(text);

    text = read_bytes(data, size);
    const bool counts_bytes = ihex_check_counts_bytes(text);
    expect(text_close(text) == counts_bytes);
    return 0;
}
