/* rmstuck cosim: a generated folder's RTL in the testbenches of verilator_tb/, under Verilator. */
#include "cli/command.h"
#include "flows/cosim_runs.h"
#include "flows/outcome.h"
#include "input/map_options.h"
#include "output/file.h"
#include "output/json.h"

enum {
    SEED = FLOW_OPTION_COUNT,
    CYCLES,
    WAVE,
    JUNIT,
    DIRECT,
    BENCH_OPTION,
    PASSES,
    MAP,
    MAP_FORMAT
};

static const option options[] = {
    FLOW_OPTIONS,
    [SEED] = {.name = "seed",
              .kind = OPTION_NUMBER,
              .value = "N",
              .help = "of all that is random",
              .max = INT64_MAX,
              .fallback = "1"},
    [CYCLES] = {.name = "cycles",
                .kind = OPTION_NUMBER,
                .value = "N",
                .help = "clocks of each run; by default enough for thousands of words",
                .min = 1},
    [WAVE] = {.name = "wave",
              .kind = OPTION_TEXT,
              .value = "FILE",
              .help = "write the first run's waveform, as VCD"},
    [JUNIT] = {.name = "junit",
               .kind = OPTION_TEXT,
               .value = "FILE",
               .help = "write the results as JUnit XML"},
    [DIRECT] = {.name = "direct",
                .kind = OPTION_FLAG,
                .help = "as `make cosim` does: run each testbench once, print only what it prints, "
                        "and stop at a warning of Verilator"},
    [BENCH_OPTION] = {.name = "bench-option",
                      .kind = OPTION_TEXT,
                      .value = "WORD",
                      .help =
                          "pass one argument on to the testbench, such as --help; may be repeated",
                      .repeats = true},
    [PASSES] = {.name = "passes",
                .kind = OPTION_NUMBER,
                .value = "N",
                .help = "times to go over the fault map; by default 100",
                .needs = "fault-map",
                .min = 1,
                .max = UINT32_MAX},
    [MAP] = {.name = "fault-map",
             .kind = OPTION_TEXT,
             .value = "FILE",
             .help = "run mem alone, writing and reading this map's faulty words",
             .excludes = "module cycles"},
    [MAP_FORMAT] = MAP_OPTIONS,
    {0},
};

/* The testbenches have these options under the same names. */
static text_list bench_options(const option_value *values) {
    text_list words = {0};
    for (size_t i = 0; options[i].name != NULL; i++) {
        if ((i == SEED || i == CYCLES || i >= PASSES) && values[i].text != NULL) {
            LIST_ADD(&words, "--%s=%s", options[i].name, values[i].text);
        }
    }
    return words;
}

/* A new object, or NULL. */
static json_t *simulate(selection *s, const option_value *values, exit_code *worst) {
    const design *d = &s->design;
    cosim_request request = {.selected = s,
                             .options = bench_options(values),
                             .bench_options = values[BENCH_OPTION].texts,
                             .on_fault_map = values[MAP].given,
                             .direct = values[DIRECT].given,
                             .wave = values[WAVE].text};
    workspace space;
    json_t *runs = workspace_open(&space, NULL) ? cosim_runs(&request, &space, worst) : NULL;
    workspace_close(&space);
    list_free(&request.options);
    if (runs == NULL) {
        return NULL;
    }
    return json_pack("{s:s, s:s, s:I, s:b, s:o}", "name", d->name, "options", d->flags.text, "seed",
                     (json_int_t)values[SEED].number, "passed", *worst == EXIT_DONE, "runs", runs);
}

static exit_code test_design(selection *s, const option_value *values) {
    /* Opened first, so that a bad path costs no run. */
    output_file *junit = values[JUNIT].given ? file_open(values[JUNIT].text) : NULL;
    if (values[JUNIT].given && junit == NULL) {
        return EXIT_ERROR;
    }
    exit_code worst = EXIT_ERROR;
    json_t *outcome = simulate(s, values, &worst);
    if (junit != NULL && outcome != NULL) {
        outcome_print_junit(file_stream(junit), outcome);
    }
    const bool filed = junit == NULL || file_finish(junit, outcome != NULL);
    if (outcome == NULL) {
        return EXIT_ERROR;
    }
    if (values[FLOW_JSON].given) {
        print_json(stdout, outcome);
    } else {
        (values[DIRECT].given ? outcome_print_direct : outcome_print)(stdout, outcome);
        json_decref(outcome);
    }
    return filed ? worst : EXIT_ERROR;
}

static exit_code run(const invocation *call) {
    static const char *const mem_alone[] = {"mem", NULL};
    const option_value *values = call->values;
    selection s;
    const bool opened = selection_open(
        &s, values, values[MAP].given ? mem_alone : values[FLOW_MODULE].texts, false);
    const exit_code result = opened ? test_design(&s, values) : EXIT_ERROR;
    selection_close(&s);
    return result;
}

const command cosim_command = {
    .name = "cosim",
    .summary = "test a generated folder's RTL against the model, under Verilator",
    .description =
        "Builds the Verilog files of DIR with Verilator, with their assertions on, and "
        "runs each top module. The encoder and both decoders share one run. They and "
        "the controllers mem and nvm are compared with a C model on every clock. The AXI "
        "memories have no such model: a scoreboard checks their data, their responses "
        "and the rules of the bus.\nThe code and the hardware options come from the "
        "folder, which stays as it is. Exits with 1 on a fault. Needs verilator and g++.",
    .example = "rmstuck cosim ecc --seed 7 --junit cosim.xml",
    .options = options,
    .run = run,
};
