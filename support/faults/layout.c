#include "faults/layout.h"

#include "allocate.h"

#include <stdlib.h>

uint32_t layout_pitch(const fault_map *map, uint32_t length) {
    const uint32_t step = map->word_bits > 0 ? map->word_bits : 1;
    return (length + step - 1) / step * step;
}

layout layout_cut(const fault_map *map, uint32_t length, uint64_t words) {
    layout memory = {.address = allocate(map->count, sizeof *memory.address),
                     .first = allocate(map->count + 1, sizeof *memory.first),
                     .cells = allocate(map->count, sizeof *memory.cells)};
    const uint32_t pitch = layout_pitch(map, length);
    size_t used = 0;
    for (size_t i = 0; i < map->count; i++) {
        const uint64_t word = map->faults[i].address / pitch;
        const uint32_t cell = (uint32_t)(map->faults[i].address % pitch);
        if (word >= words || cell >= length) {
            continue;
        }
        if (used == 0 || memory.address[memory.faulty_words - 1] != word) {
            memory.address[memory.faulty_words++] = word;
        }
        memory.cells[used++] = (rmstuck_stuck){cell, map->faults[i].value};
        memory.first[memory.faulty_words] = used;
        const size_t count = used - memory.first[memory.faulty_words - 1];
        memory.most_stuck = count > memory.most_stuck ? count : memory.most_stuck;
    }
    memory.unused_faults = map->count - used;
    return memory;
}

static int by_address(const void *left, const void *right) {
    const uint64_t a = *(const uint64_t *)left;
    const uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

size_t layout_find(const layout *memory, uint64_t address, const rmstuck_stuck **cells) {
    const uint64_t *found =
        memory->faulty_words == 0
            ? NULL
            : bsearch(&address, memory->address, memory->faulty_words, sizeof address, by_address);
    if (found == NULL) {
        *cells = NULL;
        return 0;
    }
    const size_t *bounds = &memory->first[found - memory->address];
    *cells = &memory->cells[bounds[0]];
    return bounds[1] - bounds[0];
}

void layout_free(layout *memory) {
    free(memory->address);
    free(memory->first);
    free(memory->cells);
}
