/* rmstuck cosim: a generated folder's RTL against the C model, under Verilator. */
#include "cli/command.h"
#include "flows/cosim_runs.h"
#include "flows/outcome.h"
#include "input/map_options.h"
#include "output/file.h"
#include "output/json.h"

enum { FOLDER, MODULE, PARAM, SEED, CYCLES, WAVE, JUNIT, JSON, PASSES, MAP, MAP_FORMAT };

static const option options[] = {
    [FOLDER] = {.name = "dir",
                .kind = OPTION_OPERAND,
                .value = "DIR",
                .help = "a folder that `rmstuck gen` wrote",
                .required = true},
    [MODULE] = {.name = "module",
                .kind = OPTION_TEXT,
                .value = "LIST",
                .help = "of encoder, decoder, quick_decoder, mem and axi; by default all. The "
                        "first three share a run",
                .repeats = true},
    [PARAM] = {.name = "param",
               .kind = OPTION_TEXT,
               .value = "NAME=N",
               .help = "set a parameter of mem or axi; may be repeated",
               .repeats = true},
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
    [JSON] = {.name = "json", .kind = OPTION_FLAG, .help = "print JSON"},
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
static json_t *simulate(const design *d, const option_value *values, exit_code *worst) {
    static const char *const mem_alone[] = {"mem", NULL};
    cosim_request request = {.design = d,
                             .options = bench_options(values),
                             .on_fault_map = values[MAP].given,
                             .wave = values[WAVE].text};
    const char *const *modules = request.on_fault_map ? mem_alone : values[MODULE].texts;
    json_t *runs = NULL;
    if (design_choose(d, modules, BARE_MEM, request.chosen) &&
        parameters_parse(&request.parameters, values[PARAM].texts)) {
        workspace space;
        runs = workspace_open(&space, NULL) ? cosim_runs(&request, &space, worst) : NULL;
        workspace_close(&space);
    }
    parameters_free(&request.parameters);
    list_free(&request.options);
    if (runs == NULL) {
        return NULL;
    }
    return json_pack("{s:s, s:s, s:I, s:b, s:o}", "name", d->name, "options", d->flags.text, "seed",
                     (json_int_t)values[SEED].number, "passed", *worst == EXIT_DONE, "runs", runs);
}

static exit_code test_design(const design *d, const option_value *values) {
    /* Opened first, so that a bad path costs no run. */
    output_file *junit = values[JUNIT].given ? file_open(values[JUNIT].text) : NULL;
    if (values[JUNIT].given && junit == NULL) {
        return EXIT_ERROR;
    }
    exit_code worst = EXIT_ERROR;
    json_t *outcome = simulate(d, values, &worst);
    if (junit != NULL && outcome != NULL) {
        outcome_print_junit(file_stream(junit), outcome);
    }
    const bool filed = junit == NULL || file_finish(junit, outcome != NULL);
    if (outcome == NULL) {
        return EXIT_ERROR;
    }
    if (values[JSON].given) {
        print_json(stdout, outcome);
    } else {
        outcome_print(stdout, outcome);
        json_decref(outcome);
    }
    return filed ? worst : EXIT_ERROR;
}

static exit_code run(const invocation *call) {
    design d;
    const bool opened = design_open(&d, call->values[FOLDER].text);
    const exit_code result = opened ? test_design(&d, call->values) : EXIT_ERROR;
    design_close(&d);
    return result;
}

const command cosim_command = {
    .name = "cosim",
    .summary = "compare a generated folder's RTL with the model, clock by clock",
    .description = "Builds the Verilog files of DIR with Verilator, and runs each top module "
                   "beside the C model. The code and the hardware options come from the folder, "
                   "which stays as it is. Exits with 1 on a mismatch. Needs verilator and g++.",
    .example = "rmstuck cosim ecc --seed 7 --junit cosim.xml",
    .options = options,
    .run = run,
};
