#include "faults/layout.h"

#include "allocate.h"

#include <stdlib.h>

layout layout_cut(const fault_map *map, uint32_t length, uint64_t words) {
    layout memory = {.first = allocate(map->count + 1, sizeof *memory.first),
                     .cells = allocate(map->count, sizeof *memory.cells)};
    size_t used = 0;
    while (used < map->count && map->faults[used].address / length < words) {
        const uint64_t word = map->faults[used].address / length;
        for (; used < map->count && map->faults[used].address / length == word; used++) {
            const fault *stuck = &map->faults[used];
            memory.cells[used] = (rmstuck_stuck){(uint32_t)(stuck->address % length), stuck->value};
        }
        const size_t count = used - memory.first[memory.faulty_words];
        memory.most_stuck = count > memory.most_stuck ? count : memory.most_stuck;
        memory.first[++memory.faulty_words] = used;
    }
    memory.unused_faults = map->count - used;
    return memory;
}

void layout_free(layout *memory) {
    free(memory->first);
    free(memory->cells);
}
