/* rmstuck simulate: what a code buys under random or measured faults, beside plain SECDED. */
#include "allocate.h"
#include "cli/command.h"
#include "output/file.h"
#include "simulate/plot_sweep.h"
#include "simulate/print_plot.h"
#include "simulate/print_records.h"
#include "simulate/print_sweep.h"
#include "simulate/print_table.h"

#include <string.h>
#include <unistd.h>

enum {
    STUCK_RATE,
    STUCK_CELLS,
    FLIP_RATE,
    WORDS,
    FAULT_MAP,
    MEMORY_BITS,
    PASSES,
    BEST,
    SLOTS,
    SEED,
    JOBS,
    CSV,
    JSON,
    SVG,
    MAP_FORMAT
};
enum { MAX_JOBS = 1024 };

static const option options[] = {
    [STUCK_RATE] = {.name = "stuck-rate",
                    .kind = OPTION_TEXT,
                    .value = "RATES",
                    .help = "the chance that a cell is stuck",
                    .fallback = "1e-3:1e-1:5",
                    .excludes = "fault-map"},
    [STUCK_CELLS] = {.name = "stuck-cells",
                     .kind = OPTION_TEXT,
                     .value = "FROM:TO",
                     .help = "in its place, each exact number of stuck cells in a word",
                     .excludes = "stuck-rate fault-map"},
    [FLIP_RATE] = {.name = "flip-rate",
                   .kind = OPTION_TEXT,
                   .value = "RATES",
                   .help = "the chance that a cell flips between write and read",
                   .fallback = "0"},
    [WORDS] = {.name = "words",
               .kind = OPTION_NUMBER,
               .value = "N",
               .help = "words for each point of the sweep",
               .min = 1,
               .max = INT64_MAX,
               .fallback = "100000",
               .excludes = "fault-map"},
    [FAULT_MAP] = {.name = "fault-map",
                   .kind = OPTION_TEXT,
                   .value = "FILE",
                   .help = "measured stuck cells, as rows of bit_address,stuck_value or "
                           "word,bit,value, or a log of address,expected,read",
                   .needs = "memory-bits"},
    [MEMORY_BITS] = {.name = "memory-bits",
                     .kind = OPTION_NUMBER,
                     .value = "N",
                     .help = "the size of the measured memory",
                     .min = 1,
                     .max = INT64_MAX,
                     .needs = "fault-map"},
    [PASSES] = {.name = "passes",
                .kind = OPTION_NUMBER,
                .value = "P",
                .help = "times to write and read that memory",
                .min = 1,
                .max = INT64_MAX,
                .fallback = "100",
                .needs = "fault-map"},
    [BEST] = {.name = "best",
              .kind = OPTION_FLAG,
              .help = "encode with the mask that leaves the fewest stuck cells wrong"},
    [SLOTS] = {.name = "slots",
               .kind = OPTION_NUMBER,
               .value = "N",
               .help = "tell the encoder only of a word's lowest N stuck cells, not of all",
               .max = RMSTUCK_MAX_LENGTH},
    [SEED] = {.name = "seed",
              .kind = OPTION_NUMBER,
              .value = "N",
              .help = "for the data and the random faults",
              .max = INT64_MAX,
              .fallback = "1"},
    [JOBS] = {.name = "jobs",
              .kind = OPTION_NUMBER,
              .value = "N",
              .help = "threads, else one for each core; never changes a result",
              .min = 1,
              .max = MAX_JOBS},
    [CSV] = {.name = "csv",
             .kind = OPTION_FLAG,
             .help = "print CSV in place of the table",
             .excludes = "json"},
    [JSON] = {.name = "json", .kind = OPTION_FLAG, .help = "print JSON in place of the table"},
    [SVG] = {.name = "svg",
             .kind = OPTION_TEXT,
             .value = "FILE",
             .help = "also plot the lost words"},
    [MAP_FORMAT] = MAP_OPTIONS,
    {0},
};

static uint32_t job_count(const option_value *jobs) {
    const long wanted = jobs->given ? (long)jobs->number : sysconf(_SC_NPROCESSORS_ONLN);
    return wanted < 1 ? 1 : (uint32_t)(wanted < MAX_JOBS ? wanted : MAX_JOBS);
}

/* The shortest extended Hamming code for this width. NULL if none fits in the longest word. */
static rmstuck_code *create_secded(uint32_t data_bits) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.data_bits = data_bits;
    params.correct = 1;
    rmstuck_code *code = NULL;
    rmstuck_message message;
    const rmstuck_error error = rmstuck_create(&params, &code, &message);
    if (error == RMSTUCK_ERROR_MEMORY) {
        exit_out_of_memory();
    }
    if (error != RMSTUCK_SUCCESS) {
        report("going on without SECDED: %s", message.text);
    }
    return code;
}

/* The plot's file is opened first, so that a bad path costs no run. */
static bool run_and_print(study *all, const option_value *values) {
    output_file *svg = NULL;
    if (values[SVG].given) {
        svg = file_open(values[SVG].text);
        if (svg == NULL) {
            return false;
        }
    }
    study_run(all, job_count(&values[JOBS]));
    if (values[JSON].given) {
        study_print_json(stdout, all);
    } else if (values[CSV].given) {
        study_print_csv(stdout, all);
    } else {
        (study_sweeps_cells(all) ? study_print_sweep : study_print_table)(stdout, all);
    }
    if (svg == NULL) {
        return true;
    }
    (study_sweeps_cells(all) ? study_plot_sweep : study_print_svg)(file_stream(svg), all);
    return file_finish(svg, true);
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    const bool mapped = values[FAULT_MAP].given;
    study all = {.memory_bits = values[MEMORY_BITS].number,
                 .passes = mapped ? values[PASSES].number : 1,
                 .slots = values[SLOTS].given ? (size_t)values[SLOTS].number : call->info->length,
                 .best = values[BEST].given,
                 .seed = values[SEED].number};
    const bool counted = values[STUCK_CELLS].given;
    if (counted && !cell_range_parse(options[STUCK_CELLS].name, values[STUCK_CELLS].text,
                                     call->info->length, &all.stuck_cells)) {
        return EXIT_ERROR;
    }
    if (!rates_parse(options[STUCK_RATE].name, mapped || counted ? "0" : values[STUCK_RATE].text,
                     &all.stuck_rates) ||
        !rates_parse(options[FLIP_RATE].name, values[FLIP_RATE].text, &all.flip_rates)) {
        return EXIT_ERROR;
    }
    if (values[SVG].given && strcmp(values[SVG].text, "-") == 0) {
        return REFUSE("--svg needs a file, since the results go to standard output");
    }
    const char *const inputs[] = {values[FAULT_MAP].text, call->code_file};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        if (file_overwrites(values[SVG].text, inputs[i])) {
            return REFUSE("--svg would overwrite the input %s", inputs[i]);
        }
    }
    study_add(&all, "code", "rmstuck", call->code, values[WORDS].number);
    rmstuck_code *secded = create_secded(call->info->data_bits);
    if (secded != NULL) {
        study_add(&all, "secded", "SECDED", secded, values[WORDS].number);
    }
    const bool done =
        (!mapped || study_load_map(&all, values[FAULT_MAP].text, &values[MAP_FORMAT])) &&
        run_and_print(&all, values);
    study_free(&all);
    rmstuck_destroy(secded);
    return done ? EXIT_DONE : EXIT_ERROR;
}

const command simulate_command = {
    .name = "simulate",
    .summary = "count the words lost to random or measured faults, beside SECDED",
    .description =
        "Writes random data through the encoder into faulty cells and reads it through the "
        "decoder. Counts clean, corrected, detected and silently wrong words, with 95% confidence "
        "intervals, and does the same for unmasked SECDED of the same data width.\n"
        "RATES is a list such as 0,1e-5,1e-4. An item FROM:TO:COUNT gives rates in equal ratios. "
        "Every stuck rate is run with every flip rate.\n"
        "--stuck-cells also shows the corrections left for flips, and computed figures for a BCH "
        "code and for error-correcting pointers in the same stored bits.\n"
        "With --fault-map, words lie end to end from bit 0, and a last partial word is unused. If "
        "the map gives words, each word of either code starts at one of them.",
    .example = "rmstuck simulate --preset word80 --stuck-rate 1e-3:3e-2:4 --flip-rate 0,1e-4\n"
               "rmstuck simulate --preset word80 --best --stuck-cells 0:12 --words 10000\n"
               "rmstuck simulate --preset word80 --fault-map chip.csv --memory-bits 1048576 --json",
    .options = options,
    .uses_code = true,
    .advises = true,
    .run = run,
};
