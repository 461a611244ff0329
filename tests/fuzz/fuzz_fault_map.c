#include "fuzz.h"
#include "input/fault_map.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const uint64_t memory_bits = (uint64_t)1 << 40;
    text_reader *reader = read_bytes(data, size);
    fault_map map;
    const bool ok = fault_map_read(reader, memory_bits, &map);
    expect(text_close(reader) == ok && (ok || map.count == 0));
    for (size_t i = 0; i < map.count; i++) {
        expect(map.faults[i].address < memory_bits);
        expect(i == 0 || map.faults[i - 1].address < map.faults[i].address);
    }
    free(map.faults);
    return 0;
}
