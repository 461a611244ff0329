#include "fuzz.h"
#include "input/word_list.h"

static void read_list(const uint8_t *data, size_t size, uint32_t width, uint32_t cells) {
    text_reader *reader = read_bytes(data, size);
    word_line line = {0};
    while (word_list_next(reader, width, cells, &line)) {
        expect(width % 64 == 0 || line.bits[width / 64] >> width % 64 == 0);
        uint64_t seen[RMSTUCK_MAX_LIMBS] = {0};
        for (size_t i = 0; i < line.stuck_count; i++) {
            expect(line.stuck[i].cell < cells && !rmstuck_bit(seen, line.stuck[i].cell));
            rmstuck_flip(seen, line.stuck[i].cell);
        }
    }
    (void)text_close(reader);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    read_list(data, size, 1, 8);
    read_list(data, size, 67, 0);
    read_list(data, size, RMSTUCK_MAX_LENGTH, RMSTUCK_MAX_LENGTH);
    return 0;
}
