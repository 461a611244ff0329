#include "vectors/worn_ram.h"

#include "faults/mem_time.h"

#include <string.h>

static uint32_t least(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static void force_stuck_cells(worn_word *word) {
    for (uint32_t i = 0; i < word->stuck_count; i++) {
        if (rmstuck_bit(word->cells, word->stuck[i].cell) != word->stuck[i].value) {
            rmstuck_flip(word->cells, word->stuck[i].cell);
        }
    }
}

void worn_ram_init(worn_ram *ram, stimulus *source, uint32_t depth) {
    const uint32_t s = source->info->stuck;
    const uint32_t t = source->info->correct;
    const uint32_t held = mem_cells_held(source->info);
    const uint32_t worn_out = held + 3 * (s + t) + 8;
    const uint32_t counts[WORN_RAM_WORDS] = {0, 0,     0,     1,        (s + 1) / 2,
                                             s, s + 1, s + t, held + 2, worn_out};
    const uint32_t span = depth / WORN_RAM_WORDS;
    memset(ram, 0, sizeof *ram);
    ram->length = source->info->length;
    for (uint32_t i = 0; i < WORN_RAM_WORDS; i++) {
        worn_word *word = &ram->words[i];
        uint32_t cells[WORN_RAM_MAX_STUCK];
        word->address = i * span + stimulus_below(source, span);
        word->stuck_count = least(counts[i], least(ram->length, WORN_RAM_MAX_STUCK));
        stimulus_cells(source, STIMULUS_MIXED, word->stuck_count, cells);
        for (uint32_t j = 0; j < word->stuck_count; j++) {
            word->stuck[j].cell = cells[j];
            word->stuck[j].value = stimulus_below(source, 2) == 1;
        }
        force_stuck_cells(word);
    }
}

void worn_ram_clock(worn_ram *ram, const rmstuck_mem_pins *pins) {
    const size_t bytes = RMSTUCK_LIMBS(ram->length) * sizeof *ram->read_data;
    for (uint32_t i = 0; pins->ram_en && i < WORN_RAM_WORDS; i++) {
        worn_word *word = &ram->words[i];
        if (word->address != pins->ram_addr) {
            continue;
        }
        if (pins->ram_we) {
            memcpy(word->cells, pins->ram_wdata, bytes);
            force_stuck_cells(word);
        } else {
            memcpy(ram->read_data, word->cells, bytes);
        }
    }
}
