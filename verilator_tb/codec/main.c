/* Co-simulates a generated encoder and both decoders against their cycle models. */
#include "allocate.h"
#include "cli/command.h"
#include "codec/sides.h"

#include <inttypes.h>
#include <stdlib.h>

enum { SEED, CYCLES, WAVE, CORE };

static const option options[] = {
    [SEED] = {.name = "seed",
              .kind = OPTION_NUMBER,
              .value = "N",
              .help = "of all that is random",
              .fallback = "1"},
    [CYCLES] = {.name = "cycles",
                .kind = OPTION_NUMBER,
                .value = "N",
                .min = 1,
                .help = "clocks to run; by default enough for thousands of words, or dozens of "
                        "the slowest decoder"},
    [WAVE] = {.name = "wave", .kind = OPTION_TEXT, .value = "FILE", .help = "write a VCD waveform"},
    [CORE] = {.name = "core",
              .kind = OPTION_TEXT,
              .value = "DIR",
              .help = "the folder under test, to name in a failure's command"},
    {0},
};

enum { MOST_FAST_CYCLES = 20000, CELL_CYCLES = 8000000, SLOW_WORDS = 24, WORDS_PER_RESET = 8 };

/* A cycle's cost grows with the word, and the sequential decoder needs many for one word. */
static uint64_t default_cycles(uint32_t length, uint32_t slowest) {
    const uint32_t fast = CELL_CYCLES / length;
    return (fast < MOST_FAST_CYCLES ? fast : MOST_FAST_CYCLES) + SLOW_WORDS * (slowest - 1);
}

typedef struct cosim {
    bench bench;
    stimulus source;
    encoder_side encoder;
    decoder_side decoder;
    decoder_side quick;
    bool has_quick;
    stored_word memory;
    uint64_t resets;
} cosim;

static void simulate(cosim *s, uint64_t cycles, uint32_t slowest) {
    /* Rare enough that a slow word gets through. */
    const uint32_t between_resets = 500 + WORDS_PER_RESET * slowest;
    uint32_t until_reset = 0;
    while (s->bench.cycle < cycles && !s->bench.failed) {
        const bool reset = until_reset == 0;
        if (reset) {
            s->resets++;
            until_reset = stimulus_below(&s->source, 2 * between_resets);
        } else {
            until_reset--;
        }
        encoder_drive(&s->encoder, &s->source, reset);
        decoder_drive(&s->decoder, &s->source, reset, &s->memory);
        if (s->has_quick) {
            decoder_drive(&s->quick, &s->source, reset, &s->memory);
        }
        bench_settle(&s->bench, reset);
        encoder_check(&s->encoder, &s->bench, &s->memory);
        decoder_check(&s->decoder, &s->bench);
        if (s->has_quick) {
            decoder_check(&s->quick, &s->bench);
        }
        bench_edge(&s->bench);
    }
}

static void print_decoder(const char *name, const decoder_side *side) {
    (void)printf("%-8s %" PRIu64 " words: %" PRIu64 " ok, %" PRIu64 " corrected, %" PRIu64
                 " uncorrectable by design\n",
                 name, side->flow.words, side->of_status[RMSTUCK_OK],
                 side->of_status[RMSTUCK_CORRECTED], side->of_status[RMSTUCK_UNCORRECTABLE]);
}

static exit_code print_result(const cosim *s, const rmstuck_info *info) {
    if (s->encoder.flow.words == 0 || s->decoder.flow.words == 0 ||
        (s->has_quick && s->quick.flow.words == 0)) {
        return REFUSE("no word got through in %" PRIu64 " cycles: run more", s->bench.cycle);
    }
    (void)printf("code     %u data bits in %u cells; masks %u stuck, corrects %u flipped\n",
                 info->data_bits, info->length, info->stuck, info->correct);
    (void)printf("encoder  %" PRIu64 " words over %" PRIu64 " stuck cells\n", s->encoder.flow.words,
                 s->encoder.stuck_cells);
    print_decoder("decoder", &s->decoder);
    if (s->has_quick) {
        print_decoder("quick", &s->quick);
    }
    (void)printf("both     %" PRIu64 " words written and read back right; %" PRIu64
                 " stalls, %" PRIu64 " resets\n",
                 s->decoder.round_trips + s->quick.round_trips,
                 s->encoder.flow.stalls + s->decoder.flow.stalls + s->quick.flow.stalls, s->resets);
    (void)printf("PASS: RTL and model agree on all %" PRIu64 " cycles\n", s->bench.cycle);
    return EXIT_DONE;
}

static exit_code compare(cosim *s, const invocation *call) {
    const rmstuck_hw_info *hw = &call->hw;
    if (!stimulus_init(&s->source, call->code, call->values[SEED].number)) {
        return REFUSE("out of memory");
    }
    s->has_quick = s->bench.release != RELEASE_1_0;
    if (!encoder_open(&s->encoder, &s->bench, call->code, hw) ||
        !decoder_open(&s->decoder, &s->bench, call->code, hw) ||
        (s->has_quick && !decoder_open_quick(&s->quick, &s->bench, call->code, hw))) {
        return EXIT_ERROR;
    }
    const uint32_t slowest = hw->decoder.interval_max;
    simulate(s,
             call->values[CYCLES].given ? call->values[CYCLES].number
                                        : default_cycles(call->info->length, slowest),
             slowest);
    return s->bench.failed ? EXIT_CHECK_FAILED : print_result(s, call->info);
}

static exit_code run(const invocation *call) {
    cosim *s = allocate(1, sizeof *s);
    exit_code result = EXIT_ERROR;
    if (bench_open(&s->bench, call->values[SEED].number, call->values[WAVE].text)) {
        result = compare(s, call);
        bench_close(&s->bench);
    }
    rmstuck_encoder_destroy(s->encoder.model);
    rmstuck_decoder_destroy(s->decoder.model);
    rmstuck_decoder_destroy(s->quick.model);
    stimulus_free(&s->source);
    free(s);
    return result;
}

int main(int argc, char **argv) {
    static const command program = {
        .name = "cosim",
        .summary = "compare the RTL with the model",
        .description =
            "Compares every output of the encoder and decoders that are linked into this "
            "program with the cycle model, on every clock.",
        .example = "make cosim CODE=\"--preset word80 --stages 1\" SEED=7",
        .options = options,
        .uses_code = true,
        .uses_hw = true,
        .run = run,
    };
    return command_main(&program, argc, argv);
}
