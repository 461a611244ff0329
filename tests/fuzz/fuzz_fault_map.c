/* A first line such as "!row,col:8|bit||||none" gives the --map options, in their order. */
#include "faults/layout.h"
#include "fuzz.h"

#include <string.h>

enum { LENGTH = 80, SHORTER = 72 };

/* Returns the bytes of that line. */
static size_t take_options(const uint8_t *data, size_t size, char *text, size_t room,
                           option_value *values) {
    const uint8_t *end = size > 0 && data[0] == '!' ? memchr(data, '\n', size) : NULL;
    if (end == NULL || (size_t)(end - data) >= room || end + 1 == data + size) {
        return 0;
    }
    memcpy(text, data + 1, (size_t)(end - data) - 1);
    for (map_option which = 0; which < MAP_OPTION_COUNT; which++) {
        const size_t length = strcspn(text, "|");
        values[which] =
            (option_value){.given = length > 0, .text = text, .number = 1 + (unsigned char)*text};
        const bool more = text[length] == '|';
        text[length] = '\0';
        text += length + more;
    }
    values[MAP_OPTION_DATA].given &= !values[MAP_OPTION_VALUE].given;
    return (size_t)(end - data) + 1;
}

static void check_layout(const fault_map *map) {
    layout memory = layout_cut(map, SHORTER, UINT64_MAX);
    const uint32_t pitch = layout_pitch(map, SHORTER);
    size_t used = 0;
    for (size_t i = 0; i < map->count; i++) {
        const rmstuck_stuck *cells = NULL;
        for (size_t j = layout_find(&memory, map->faults[i].address / pitch, &cells); j-- > 0;) {
            used += cells[j].cell == map->faults[i].address % pitch &&
                    cells[j].value == map->faults[i].value;
        }
    }
    expect(used + memory.unused_faults == map->count);
    layout_free(&memory);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const uint64_t memory_bits = (uint64_t)1 << 40;
    char text[256] = "";
    option_value values[MAP_OPTION_COUNT] = {0};
    const size_t skipped = take_options(data, size, text, sizeof text, values);
    map_format format;
    if (!map_format_parse(values, LENGTH, &format)) {
        return 0;
    }
    text_reader *reader = read_bytes(data + skipped, size - skipped);
    fault_map map;
    const bool ok = fault_map_read(reader, &format, memory_bits, &map);
    expect(text_close(reader) == ok && (ok || map.count == 0));
    expect(map.word_bits == 0 || map.word_bits == format.word_bits);
    for (size_t i = 0; i < map.count; i++) {
        expect(map.faults[i].address < memory_bits);
        expect(i == 0 || map.faults[i - 1].address < map.faults[i].address);
    }
    check_layout(&map);
    free(map.faults);
    return 0;
}
