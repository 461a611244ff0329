/* The blocks of an experiment: first those of the map's words, then those of all other words. */
#include "simulate/experiment.h"

#include "faults/stimulus.h"

#include <math.h>
#include <string.h>

/* The faulty words in a block, on average. Results depend on it. */
enum { BLOCK_FAULTY_WORDS = 256 };
/* Keeps a block's cell numbers exact in a double. */
static const double BLOCK_MAX_WORDS = 0x1p40;
static const uint64_t NEVER = UINT64_C(1) << 62;

/* The cells that one kind of fault strikes, numbered through all words of a block. */
typedef struct strikes {
    double log_miss; /* of one cell */
    uint64_t next;
} strikes;

typedef struct block_run {
    const experiment *setup;
    const rmstuck_info *info;
    stimulus random; /* only its state, for uniform bits */
    strikes flips;
    tally *counts;
} block_run;

/* Jumps over the spared cells from `from` on, whose number is geometric. */
static void strike_from(block_run *run, strikes *faults, uint64_t from) {
    const double uniform = ((double)(rmstuck_random(&run->random.state) >> 12) + 0.5) * 0x1p-52;
    const double spared = faults->log_miss < 0 ? log(uniform) / faults->log_miss : INFINITY;
    faults->next = spared < (double)NEVER ? from + (uint64_t)spared : NEVER;
}

static strikes first_strike(block_run *run, double rate) {
    strikes faults = {.log_miss = log1p(-rate)};
    strike_from(run, &faults, 0);
    return faults;
}

/* Writes and reads the word that starts at cell `start` of the block. */
static void try_word(block_run *run, uint64_t start, const rmstuck_stuck *stuck, size_t count) {
    const experiment *setup = run->setup;
    uint64_t data[RMSTUCK_MAX_LIMBS];
    uint64_t word[RMSTUCK_MAX_LIMBS];
    uint64_t read[RMSTUCK_MAX_LIMBS];
    stimulus_bits(&run->random, run->info->data_bits, data);
    (void)(setup->best ? rmstuck_encode_best : rmstuck_encode)(
        setup->code, data, stuck, count < setup->slots ? count : setup->slots, word, NULL);
    uint32_t wrong = 0;
    for (size_t i = 0; i < count; i++) {
        wrong += rmstuck_bit(word, stuck[i].cell) != stuck[i].value;
    }
    run->counts->masked += wrong == 0;
    run->counts->corrections_left += wrong < run->info->correct ? run->info->correct - wrong : 0;
    while (run->flips.next < start + run->info->length) {
        rmstuck_flip(word, (size_t)(run->flips.next - start));
        strike_from(run, &run->flips, run->flips.next + 1);
    }
    for (size_t i = 0; i < count; i++) {
        if (rmstuck_bit(word, stuck[i].cell) != stuck[i].value) {
            rmstuck_flip(word, stuck[i].cell);
        }
    }
    const rmstuck_status status = rmstuck_decode(setup->code, word, read).status;
    if (status == RMSTUCK_UNCORRECTABLE) {
        run->counts->words[OUTCOME_DETECTED]++;
    } else if (memcmp(data, read, RMSTUCK_LIMBS(run->info->data_bits) * sizeof *data) != 0) {
        run->counts->words[OUTCOME_SILENT]++;
    } else if (status == RMSTUCK_CORRECTED) {
        run->counts->words[OUTCOME_CORRECTED]++;
    }
}

static void try_mapped_words(block_run *run, uint64_t first, uint64_t words) {
    const layout *map = run->setup->map;
    for (uint64_t i = 0; i < words; i++) {
        const size_t *bounds = &map->first[(first + i) % map->faulty_words];
        try_word(run, i * run->info->length, &map->cells[bounds[0]], bounds[1] - bounds[0]);
    }
}

static uint64_t lesser(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

static void try_random_words(block_run *run, uint64_t words) {
    const uint32_t length = run->info->length;
    strikes sticks = first_strike(run, run->setup->stuck_rate);
    rmstuck_stuck stuck[RMSTUCK_MAX_LENGTH];
    while (lesser(sticks.next, run->flips.next) < words * length) {
        const uint64_t start = lesser(sticks.next, run->flips.next) / length * length;
        size_t count = 0;
        while (sticks.next < start + length) {
            stuck[count].cell = (uint32_t)(sticks.next - start);
            stuck[count++].value = (rmstuck_random(&run->random.state) & 1U) != 0;
            strike_from(run, &sticks, sticks.next + 1);
        }
        try_word(run, start, stuck, count);
    }
}

/* Floyd's sampling: every set of cells is as likely as any other. They come in ascending order. */
static void draw_stuck_cells(block_run *run, uint32_t count, rmstuck_stuck *stuck) {
    const uint32_t length = run->info->length;
    uint64_t drawn[RMSTUCK_MAX_LIMBS] = {0};
    for (uint32_t top = length - count; top < length; top++) {
        const uint32_t cell = stimulus_below(&run->random, top + 1);
        rmstuck_flip(drawn, rmstuck_bit(drawn, cell) ? top : cell);
    }
    for (uint32_t cell = 0; cell < length; cell++) {
        if (rmstuck_bit(drawn, cell)) {
            *stuck++ = (rmstuck_stuck){cell, (rmstuck_random(&run->random.state) & 1U) != 0};
        }
    }
}

static void try_counted_words(block_run *run, uint64_t words) {
    const uint32_t count = (uint32_t)lesser(run->setup->stuck_cells, run->info->length);
    rmstuck_stuck stuck[RMSTUCK_MAX_LENGTH] = {{0}};
    for (uint64_t i = 0; i < words; i++) {
        draw_stuck_cells(run, count, stuck);
        try_word(run, i * run->info->length, stuck, count);
    }
}

/* Words of one kind, over all passes. */
typedef struct share {
    uint64_t words;
    uint64_t block_words;
    uint64_t blocks;
} share;

static share cut_share(uint64_t words, uint64_t block_words) {
    return (share){words, block_words, words / block_words + (words % block_words != 0)};
}

static share mapped_share(const experiment *setup) {
    return cut_share(setup->map->faulty_words * setup->passes, BLOCK_FAULTY_WORDS);
}

static share random_share(const experiment *setup) {
    const double faults = setup->counted ? 1
                                         : (setup->stuck_rate + setup->flip_rate) *
                                               rmstuck_get_info(setup->code)->length;
    if (faults == 0) {
        return (share){0};
    }
    return cut_share((setup->words - setup->map->faulty_words) * setup->passes,
                     (uint64_t)fmin(BLOCK_FAULTY_WORDS / fmin(faults, 1), BLOCK_MAX_WORDS));
}

static uint64_t words_in_block(share all, uint64_t block) {
    return lesser(all.block_words, all.words - block * all.block_words);
}

uint64_t experiment_blocks(const experiment *setup) {
    return mapped_share(setup).blocks + random_share(setup).blocks;
}

static uint64_t block_seed(const experiment *setup, uint64_t block) {
    uint64_t parts[] = {0, 0, block};
    memcpy(&parts[0], &setup->stuck_rate, sizeof *parts);
    memcpy(&parts[1], &setup->flip_rate, sizeof *parts);
    parts[0] += setup->stuck_cells;
    uint64_t state = setup->seed;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        state = rmstuck_random(&state) ^ parts[i];
    }
    return rmstuck_random(&state);
}

void experiment_run_block(const experiment *setup, uint64_t block, tally *counts) {
    block_run run = {.setup = setup,
                     .info = rmstuck_get_info(setup->code),
                     .random = {.state = block_seed(setup, block)},
                     .counts = counts};
    run.flips = first_strike(&run, setup->flip_rate);
    const share mapped = mapped_share(setup);
    if (block < mapped.blocks) {
        try_mapped_words(&run, block * mapped.block_words, words_in_block(mapped, block));
    } else if (setup->counted) {
        try_counted_words(&run, words_in_block(random_share(setup), block - mapped.blocks));
    } else {
        try_random_words(&run, words_in_block(random_share(setup), block - mapped.blocks));
    }
}
