#include "nvm/slow_ram.h"

#include "allocate.h"

#include <stdlib.h>

void slow_ram_init(slow_ram *ram, stimulus *source, const rmstuck_nvm_params *params) {
    *ram = (slow_ram){
        .temper = {.least_latency = 1},
        .depth = params->depth,
        .capacity = params->max_reads + 1,
        .answers = allocate(params->max_reads + 1, sizeof *ram->answers),
    };
    ram_init(&ram->cells, source, &(rmstuck_mem_params){.depth = params->depth});
}

void slow_ram_free(slow_ram *ram) {
    ram_free(&ram->cells);
    free(ram->answers);
}

static bool happens(slow_ram *ram, uint32_t eighths) {
    return eighths > 0 && stimulus_below(ram->cells.source, 8) < eighths;
}

void slow_ram_drive(slow_ram *ram, rmstuck_nvm_pins *pins) {
    const ram_answer *oldest = &ram->answers[ram->answered % ram->capacity];
    pins->ram_gnt = !happens(ram, ram->temper.stalls);
    pins->ram_rvalid = ram->answered < ram->granted && oldest->due <= ram->now;
    stimulus_bits(ram->cells.source, ram->cells.source->info->length, ram->garbage.bits);
    pins->ram_rdata = pins->ram_rvalid ? oldest->word.bits : ram->garbage.bits;
}

/* What the word becomes, but for its stuck cells. One more of those may come of it. */
static cell_set attempt_write(slow_ram *ram, const rmstuck_nvm_pins *pins) {
    stimulus *source = ram->cells.source;
    const uint32_t length = source->info->length;
    const ram_word *word = &ram->cells.words[pins->ram_addr];
    const uint32_t first = stimulus_below(source, length);
    bool kills = happens(ram, ram->temper.deaths);
    cell_set result = word->cells;
    for (uint32_t i = 0; i < length; i++) {
        const uint32_t cell = (first + i) % length;
        const bool old = rmstuck_bit(result.bits, cell);
        if (old == rmstuck_bit(pins->ram_wdata, cell) || rmstuck_bit(word->stuck.bits, cell) ||
            !(ram->temper.whole_words || rmstuck_bit(pins->ram_wmask, cell))) {
            continue;
        }
        if (kills) {
            ram_stick(&ram->cells, pins->ram_addr, (rmstuck_stuck){cell, old});
            kills = false;
        } else if (!rmstuck_bit(ram->missed.bits, cell) && happens(ram, ram->temper.misses)) {
            rmstuck_flip(ram->missed.bits, cell);
        } else {
            rmstuck_flip(result.bits, cell);
        }
    }
    return result;
}

void slow_ram_clock(slow_ram *ram, const rmstuck_nvm_pins *pins) {
    ram->answered += pins->ram_rvalid;
    if (pins->handshake.reset) {
        ram->answered = ram->granted;
    } else if (pins->ram_req && pins->ram_gnt && pins->ram_addr < ram->depth) {
        const cell_set word = pins->ram_we ? attempt_write(ram, pins) : ram->garbage;
        ram_answer *answer = &ram->answers[ram->granted++ % ram->capacity];
        answer->word = *ram_clock(&ram->cells, true, pins->ram_we, pins->ram_addr, &word);
        answer->due = ram->now + ram->temper.least_latency +
                      stimulus_below(ram->cells.source, ram->temper.more_latency + 1);
    }
    ram->now++;
}
