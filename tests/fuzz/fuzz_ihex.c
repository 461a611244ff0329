#include "fuzz.h"
#include "input/ihex.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    ihex_reader reader = {.text = read_bytes(data, size)};
    ihex_data record;
    size_t bytes = 0;
    while (ihex_next(&reader, &record)) {
        expect(record.size > 0 && record.size - 1 <= UINT32_MAX - record.address);
        bytes += record.size;
    }
    expect(2 * bytes <= size);
    const bool valid = text_close(reader.text);
    expect(!valid || reader.ended);

    text_reader *again = read_bytes(data, size);
    expect(ihex_detect(again) || !valid);
    (void)text_close(again);
    return 0;
}
