#include "faults/wear.h"

#include <math.h>
#include <string.h>

static const double PI = 3.141592653589793;

/* Above 0 and below 1. */
static double uniform(uint64_t *state) {
    return ((double)(rmstuck_random(state) >> 12) + 0.5) * 0x1p-52;
}

/* With mean 0 and deviation 1, by Box and Muller's method. */
static double normal(uint64_t *state) {
    const double radius = sqrt(-2 * log(uniform(state)));
    return radius * cos(2 * PI * uniform(state));
}

/* A cell that draws no change at all is stuck from the start. */
static void draw_cells(const wear_model *model, uint64_t state, wearing_word *word) {
    for (uint32_t cell = 0; cell < word->length; cell++) {
        const double changes = model->endurance * (1 + model->spread * normal(&state));
        word->changes_left[cell] = (uint64_t)fmax(round(changes), 0);
        word->stuck_count += word->changes_left[cell] == 0;
    }
}

static void change_data(double chance, uint32_t bits, uint64_t *state, uint64_t *data) {
    for (uint32_t bit = 0; bit < bits; bit++) {
        data[bit / 64] ^= (uint64_t)(uniform(state) < chance) << (bit % 64);
    }
}

void wear_copy(wearing_word *to, const wearing_word *from) {
    memcpy(to, from,
           offsetof(wearing_word, changes_left) + from->length * sizeof *from->changes_left);
}

uint32_t wear_write(wearing_word *word, const uint64_t *value) {
    uint32_t wrong = 0;
    word->counts.ram_writes++;
    for (size_t limb = 0; limb < RMSTUCK_LIMBS(word->length); limb++) {
        for (uint64_t rest = word->cells[limb] ^ value[limb]; rest != 0; rest &= rest - 1) {
            const size_t cell = 64 * limb + (size_t)__builtin_ctzll(rest);
            if (word->changes_left[cell] == 0) {
                wrong++;
                continue;
            }
            rmstuck_flip(word->cells, cell);
            word->counts.changes++;
            word->stuck_count += --word->changes_left[cell] == 0;
        }
    }
    return wrong;
}

word_life wear_out(const wear_model *model, uint64_t number, const wear_writer *writer) {
    uint64_t seeds = model->seed;
    seeds = rmstuck_random(&seeds) ^ number;
    wearing_word word = {.length = writer->length};
    draw_cells(model, rmstuck_random(&seeds), &word);

    uint64_t data_state = rmstuck_random(&seeds);
    uint64_t data[RMSTUCK_MAX_LIMBS] = {0};
    word_life life = {0};
    for (;;) {
        change_data(model->change, writer->data_bits, &data_state, data);
        if (!writer->store(writer->context, &word, data)) {
            return life;
        }
        word.counts.writes++;
        life.whole = word.counts;
        if (word.stuck_count == 0) {
            life.healthy = word.counts;
        }
    }
}
