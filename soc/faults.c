/* Draws the faults of one run of the SoC demo, in the form that worn_ram.v reads. */
#include "cli/command.h"
#include "rmstuck.h"

#include <inttypes.h>
#include <stdio.h>

enum { SEED, WORDS, CELLS, STUCK, STICK_EVERY, FLIP_EVERY, CLOCKS };
enum { MOST_CELLS = 64, FLIP = 2 };

static const option options[] = {
    [SEED] = {"seed", "N", "of all that is random", .kind = OPTION_NUMBER, .required = true},
    [WORDS] = {"words", "N", "in the RAM", .min = 1, .max = UINT32_MAX, .kind = OPTION_NUMBER,
               .required = true},
    [CELLS] = {"cells", "N", "in a word", .min = 1, .max = MOST_CELLS, .kind = OPTION_NUMBER,
               .required = true},
    [STUCK] = {"stuck", "N", "cells stuck in each word at clock 0", .fallback = "0",
               .kind = OPTION_NUMBER},
    [STICK_EVERY] = {"stick-every", "N", "mean clocks until another cell sticks; 0 for never",
                     .fallback = "0", .max = UINT32_MAX, .kind = OPTION_NUMBER},
    [FLIP_EVERY] = {"flip-every", "N", "mean clocks until another cell flips; 0 for never",
                    .fallback = "0", .max = UINT32_MAX, .kind = OPTION_NUMBER},
    [CLOCKS] = {"clocks", "N", "the length of the run", .max = INT32_MAX, .kind = OPTION_NUMBER,
                .required = true},
    {0},
};

/* For a bound below 2^32. */
static uint64_t below(uint64_t *state, uint64_t bound) {
    return (rmstuck_random(state) >> 32) * bound >> 32;
}

static void print_fault(uint64_t clock, uint64_t word, uint64_t cell, uint64_t kind) {
    (void)printf("%" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 "\n", clock, word, cell, kind);
}

static void print_stuck_word(uint64_t *state, const option_value *values, uint64_t word) {
    uint64_t stuck = 0;
    for (uint64_t count = 0; count < values[STUCK].number;) {
        const uint64_t cell = below(state, values[CELLS].number);
        if ((stuck >> cell & 1) == 0) {
            stuck |= UINT64_C(1) << cell;
            count++;
            print_fault(0, word, cell, below(state, 2));
        }
    }
}

/* In each clock the fault strikes with the same chance, and each cell is as likely as any other. */
static void print_chance_fault(uint64_t *state, const option_value *values, uint64_t clock,
                               bool flips) {
    const uint64_t every = values[flips ? FLIP_EVERY : STICK_EVERY].number;
    if (every != 0 && below(state, every) == 0) {
        const uint64_t word = below(state, values[WORDS].number);
        const uint64_t cell = below(state, values[CELLS].number);
        print_fault(clock, word, cell, flips ? FLIP : below(state, 2));
    }
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    if (values[STUCK].number > values[CELLS].number) {
        return REFUSE("--stuck is more than --cells");
    }
    uint64_t state = values[SEED].number;
    for (uint64_t word = 0; word < values[WORDS].number; word++) {
        print_stuck_word(&state, values, word);
    }
    for (uint64_t clock = 1; clock < values[CLOCKS].number; clock++) {
        print_chance_fault(&state, values, clock, false);
        print_chance_fault(&state, values, clock, true);
    }
    return EXIT_DONE;
}

int main(int argc, char **argv) {
    static const command program = {
        .name = "faults",
        .summary = "draw the faults of a RAM that wears out",
        .description =
            "Prints a line for each fault: CLOCK WORD CELL KIND. Kinds 0 and 1 stick the "
            "cell at that value, and 2 flips it.",
        .example = "faults --seed 1 --words 1024 --cells 48 --flip-every 500 --clocks 10000",
        .options = options,
        .run = run,
    };
    return command_main(&program, argc, argv);
}
