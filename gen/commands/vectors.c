/* rmstuck vectors: golden vectors and traces for a core. */
#include "vectors/vectors.h"
#include "cli/command.h"

#include <stdlib.h>

#define QUOTED(text) #text
#define AS_TEXT(macro) QUOTED(macro)

enum { OUT, SEED, COUNT, CYCLES };

/* A testbench counts rows in 32 bits, and a JSON integer has 63. */
enum { MAX_ROWS = 1000000000 };

static const option options[] = {
    [OUT] = {.name = "out",
             .kind = OPTION_TEXT,
             .value = "DIR",
             .help = "the folder to write",
             .required = true},
    [SEED] = {.name = "seed",
              .kind = OPTION_NUMBER,
              .value = "N",
              .help = "the same seed gives the same bytes",
              .fallback = AS_TEXT(VECTORS_DEFAULT_SEED),
              .max = INT64_MAX},
    [COUNT] = {.name = "count",
               .kind = OPTION_NUMBER,
               .value = "N",
               .help = "random vectors for the encoder and for the decoder, on top of the directed "
                       "ones",
               .fallback = AS_TEXT(VECTORS_DEFAULT_COUNT),
               .max = MAX_ROWS},
    [CYCLES] = {.name = "cycles",
                .kind = OPTION_NUMBER,
                .value = "N",
                .help =
                    "clock cycles in each trace (default 500; more for a slow core or the memory)",
                .min = 1,
                .max = MAX_ROWS},
    {0},
};

static exit_code run(const invocation *call) {
    const vector_plan plan = {call->code, &call->hw, call->values[SEED].number,
                              call->values[COUNT].number, call->values[CYCLES].number};
    output_folder *folder = folder_open(call->values[OUT].text, "vectors");
    if (folder == NULL) {
        return EXIT_ERROR;
    }
    char *summary = vectors_write(folder, "", &plan);
    const bool written = folder_finish(folder, summary != NULL);
    if (written) {
        (void)fputs(summary, stdout);
    }
    free(summary);
    return written ? EXIT_DONE : EXIT_ERROR;
}

const command vectors_command = {
    .name = "vectors",
    .summary = "write golden vectors and traces",
    .description = "Writes encoder and decoder vectors, and cycle-by-cycle traces of the encoder, "
                   "both decoders and the memory, as "
                   "$readmemh files with CSV twins and a manifest. All directed cases come first, "
                   "whatever the count. Prints which classes of case the vectors cover.\n"
                   "Give the hardware options that the core was generated with.",
    .example = "rmstuck vectors --preset word80 --seed 7 --count 10000 --out vectors",
    .options = options,
    .uses_code = true,
    .uses_hw = true,
    .advises = true,
    .run = run,
};
