/* rmstuck simulate: what a code buys under random or measured faults or under wear, beside SECDED.
 */
#include "allocate.h"
#include "cli/command.h"
#include "faults/wear_options.h"
#include "output/file.h"
#include "simulate/plot_sweep.h"
#include "simulate/print_endurance.h"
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
    WEAR,
    SEARCH = WEAR + WEAR_OPTION_COUNT,
    SCALE_TO,
    SEED,
    JOBS,
    CSV,
    JSON,
    SVG,
    MAP_FORMAT
};
enum { MAX_JOBS = 1024, DEFAULT_WORN_WORDS = 500, MAX_WORN_WORDS = 1000000 };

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
               .help = "words for each point of the sweep; with --endurance the default is 500",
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
    [WEAR] = WEAR_OPTIONS("stuck-rate stuck-cells flip-rate fault-map best slots"),
    [SEARCH] = {.name = "search",
                .kind = OPTION_NUMBER,
                .value = "N",
                .help = "the masks that a gentle write compares: SEARCH of NAME_nvm",
                .min = 1,
                .max = RMSTUCK_MAX_MASKS,
                .fallback = "256",
                .needs = "endurance"},
    [SCALE_TO] = {.name = "scale-to",
                  .kind = OPTION_NUMBER,
                  .value = "N",
                  .help = "simulate a greater endurance as N, and multiply the lives up",
                  .min = 10,
                  .max = 1000000000,
                  .fallback = "300",
                  .needs = "endurance"},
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
             .help = "also plot the lost words, or the surviving ones"},
    [MAP_FORMAT] = MAP_OPTIONS,
    {0},
};

static uint32_t job_count(const option_value *jobs) {
    const long wanted = jobs->given ? (long)jobs->number : sysconf(_SC_NPROCESSORS_ONLN);
    return wanted < 1 ? 1 : (uint32_t)(wanted < MAX_JOBS ? wanted : MAX_JOBS);
}

/* NULL, with the reason in `message`, if there is no such code. */
static rmstuck_code *try_create(const rmstuck_params *params, rmstuck_message *message) {
    rmstuck_code *code = NULL;
    if (rmstuck_create(params, &code, message) == RMSTUCK_ERROR_MEMORY) {
        exit_out_of_memory();
    }
    return code;
}

/* The shortest extended Hamming code for this width. NULL if none fits in the longest word. */
static rmstuck_code *create_secded(uint32_t data_bits) {
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.data_bits = data_bits;
    params.correct = 1;
    rmstuck_message message;
    rmstuck_code *code = try_create(&params, &message);
    if (code == NULL) {
        report("going on without SECDED: %s", message.text);
    }
    return code;
}

/* The BCH peer in the code's stored bits, if it is one that rmstuck builds. Else NULL. */
static rmstuck_code *create_dec_ted(const rmstuck_info *info) {
    if (peer_fit(PEER_BCH, info->length, info->data_bits).strength != 2) {
        return NULL;
    }
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.order = RMSTUCK_BCH;
    params.m = address_bits(info->length);
    params.length = info->length;
    params.data_bits = info->data_bits;
    return try_create(&params, NULL);
}

/* The plot's file is opened before the run, so that a bad path costs none. *svg may stay NULL. */
static bool open_plot(const option_value *values, output_file **svg) {
    *svg = values[SVG].given ? file_open(values[SVG].text) : NULL;
    return !values[SVG].given || *svg != NULL;
}

static bool run_and_print(study *all, const option_value *values) {
    output_file *svg = NULL;
    if (!open_plot(values, &svg)) {
        return false;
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

static bool simulate_faults(const invocation *call, const rmstuck_code *secded) {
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
        return false;
    }
    if (!rates_parse(options[STUCK_RATE].name, mapped || counted ? "0" : values[STUCK_RATE].text,
                     &all.stuck_rates) ||
        !rates_parse(options[FLIP_RATE].name, values[FLIP_RATE].text, &all.flip_rates)) {
        return false;
    }
    study_add(&all, "code", "rmstuck", call->code, values[WORDS].number);
    if (secded != NULL) {
        study_add(&all, "secded", "SECDED", secded, values[WORDS].number);
    }
    rmstuck_code *dec_ted = counted && secded != NULL ? create_dec_ted(call->info) : NULL;
    if (dec_ted != NULL) {
        const peer bch = study_peer(&all, PEER_BCH);
        study_add(&all, bch.key, bch.name, dec_ted, values[WORDS].number);
    }
    const bool done =
        (!mapped || study_load_map(&all, values[FAULT_MAP].text, &values[MAP_FORMAT])) &&
        run_and_print(&all, values);
    study_free(&all);
    rmstuck_destroy(dec_ted);
    return done;
}

static bool simulate_wear(const invocation *call, const rmstuck_code *secded) {
    const option_value *values = call->values;
    const uint64_t words = values[WORDS].given ? values[WORDS].number : DEFAULT_WORN_WORDS;
    if (words > MAX_WORN_WORDS) {
        return FAIL("with --endurance, --words takes at most %d", MAX_WORN_WORDS);
    }
    endurance_study all = {.code = call->code,
                           .secded = secded,
                           .limit = (double)values[SCALE_TO].number,
                           .search = (uint32_t)values[SEARCH].number,
                           .words = (size_t)words};
    output_file *svg = NULL;
    if (!wear_from_options(&values[WEAR], values[SEED].number, &all.model) ||
        !open_plot(values, &svg)) {
        return false;
    }
    endurance_run(&all, job_count(&values[JOBS]));
    if (values[JSON].given) {
        endurance_print_json(stdout, &all);
    } else {
        (values[CSV].given ? endurance_print_csv : endurance_print_table)(stdout, &all);
    }
    if (svg != NULL) {
        endurance_plot(file_stream(svg), &all);
    }
    endurance_free(&all);
    return svg == NULL || file_finish(svg, true);
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    if (values[SVG].given && strcmp(values[SVG].text, "-") == 0) {
        return REFUSE("--svg needs a file, since the results go to standard output");
    }
    const char *const inputs[] = {values[FAULT_MAP].text, call->code_file};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        if (file_overwrites(values[SVG].text, inputs[i])) {
            return REFUSE("--svg would overwrite the input %s", inputs[i]);
        }
    }
    rmstuck_code *secded = create_secded(call->info->data_bits);
    const bool wears = values[WEAR + WEAR_OPTION_ENDURANCE].given;
    const bool done = (wears ? simulate_wear : simulate_faults)(call, secded);
    rmstuck_destroy(secded);
    return done ? EXIT_DONE : EXIT_ERROR;
}

const command simulate_command = {
    .name = "simulate",
    .summary = "count the words lost to faults, or the writes until wear-out, beside SECDED",
    .description =
        "Writes random data through the encoder into faulty cells and reads it through the "
        "decoder. Counts clean, corrected, detected and silently wrong words, with 95% confidence "
        "intervals, and does the same for unmasked SECDED of the same data width.\n"
        "RATES is a list such as 0,1e-5,1e-4. An item FROM:TO:COUNT gives rates in equal ratios. "
        "Every stuck rate is run with every flip rate.\n"
        "--stuck-cells also shows the corrections left for flips, and figures for a BCH "
        "code and for error-correcting pointers in the same stored bits.\n"
        "With --fault-map, words lie end to end from bit 0, and a last partial word is unused. If "
        "the map gives words, each word of either code starts at one of them.\n"
        "--endurance instead writes each word until a write fails, on cells that stick after a "
        "number of changes. It compares the life under SECDED, pointers, NAME_mem, NAME_nvm, and "
        "NAME_nvm with a host that keeps each word's list of stuck cells.",
    .example = "rmstuck simulate --preset word80 --stuck-rate 1e-3:3e-2:4 --flip-rate 0,1e-4\n"
               "rmstuck simulate --preset word80 --best --stuck-cells 0:12 --words 10000\n"
               "rmstuck simulate --preset word80 --endurance 1e8 --words 100 --svg life.svg\n"
               "rmstuck simulate --preset word80 --fault-map chip.csv --memory-bits 1048576 --json",
    .options = options,
    .uses_code = true,
    .advises = true,
    .run = run,
};
