#include "ram.h"

#include "allocate.h"
#include "cli/report.h"

#include <stdlib.h>

uint32_t cells_count(const cell_set *set) {
    uint32_t count = 0;
    for (size_t i = 0; i < RMSTUCK_MAX_LIMBS; i++) {
        for (uint64_t rest = set->bits[i]; rest != 0; rest &= rest - 1) {
            count++;
        }
    }
    return count;
}

cell_set cells_differing(const cell_set *a, const cell_set *b) {
    cell_set result;
    for (size_t i = 0; i < RMSTUCK_MAX_LIMBS; i++) {
        result.bits[i] = a->bits[i] ^ b->bits[i];
    }
    return result;
}

void ram_init(faulty_ram *ram, stimulus *source, const rmstuck_mem_params *params) {
    *ram = (faulty_ram){
        .source = source,
        .latency = params->read_latency,
        .words = allocate(params->depth, sizeof *ram->words),
        .outputs = allocate(params->read_latency + 1, sizeof *ram->outputs),
    };
}

void ram_free(faulty_ram *ram) {
    free(ram->words);
    free(ram->outputs);
}

/* Either the worst flips, which make stuck cells look right, or up to a list's worth of others. */
static void draw_flips(faulty_ram *ram, const ram_word *word) {
    const rmstuck_info *info = ram->source->info;
    const uint32_t kind = stimulus_below(ram->source, 4);
    if (kind == 0) {
        ram->flips = cells_differing(&word->cells, &ram->written);
        for (size_t i = 0; i < RMSTUCK_MAX_LIMBS; i++) {
            ram->flips.bits[i] &= word->stuck.bits[i];
        }
    } else {
        const uint32_t most = kind == 1 ? info->stuck + info->correct + 1 : 1;
        const uint32_t count =
            1 + stimulus_below(ram->source, most < info->length ? most : info->length);
        stimulus_flips(ram->source, STIMULUS_MIXED, count, ram->flips.bits);
    }
}

static cell_set read_word(faulty_ram *ram, ram_word *word) {
    ram->flips = (cell_set){0};
    if (stimulus_below(ram->source, 8) < ram->flip_eighths) {
        draw_flips(ram, word);
    }
    const bool flipped = cells_count(&ram->flips) > 0;
    word->disturbances += flipped;
    ram->flipped_reads += flipped;
    return cells_differing(&word->cells, &ram->flips);
}

const cell_set *ram_clock(faulty_ram *ram, bool enable, bool write, uint32_t addr,
                          const cell_set *word) {
    cell_set *later = &ram->outputs[(ram->clocks + ram->latency) % (ram->latency + 1)];
    if (enable && !write) {
        *later = read_word(ram, &ram->words[addr]);
    } else {
        stimulus_bits(ram->source, ram->source->info->length, later->bits);
    }
    if (enable && write) {
        ram_word *target = &ram->words[addr];
        for (size_t i = 0; i < RMSTUCK_MAX_LIMBS; i++) {
            target->cells.bits[i] ^=
                (target->cells.bits[i] ^ word->bits[i]) & ~target->stuck.bits[i];
        }
        ram->written = *word;
    }
    return &ram->outputs[ram->clocks++ % (ram->latency + 1)];
}

void ram_stick(faulty_ram *ram, uint32_t addr, rmstuck_stuck stuck) {
    ram_word *word = &ram->words[addr];
    if (rmstuck_bit(word->stuck.bits, stuck.cell)) {
        return;
    }
    rmstuck_flip(word->stuck.bits, stuck.cell);
    if (rmstuck_bit(word->cells.bits, stuck.cell) != stuck.value) {
        rmstuck_flip(word->cells.bits, stuck.cell);
    }
    word->disturbances++;
    ram->stuck_cells++;
}

bool ram_upset(faulty_ram *ram, uint32_t addr, uint32_t cell) {
    ram_word *word = &ram->words[addr];
    if (rmstuck_bit(word->stuck.bits, cell)) {
        return false;
    }
    rmstuck_flip(word->cells.bits, cell);
    word->disturbances++;
    return true;
}

void ram_renew(faulty_ram *ram, uint32_t addr) {
    ram->words[addr].stuck = (cell_set){0};
    ram->words[addr].disturbances++;
}
