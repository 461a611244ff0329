/* Prints the model's speed as Markdown tables. */
#include "bench.h"

#include <stdio.h>

static rmstuck_code *build(const rmstuck_params *params) {
    rmstuck_code *code = NULL;
    rmstuck_message message;
    if (rmstuck_create(params, &code, &message) != RMSTUCK_SUCCESS) {
        fail(message.text);
    }
    return code;
}

static rmstuck_code *build_preset(const char *name, rmstuck_path path) {
    rmstuck_params params;
    rmstuck_message message;
    if (rmstuck_preset(name, &params, &message) != RMSTUCK_SUCCESS) {
        fail(message.text);
    }
    params.path = path;
    return build(&params);
}

static void print_comparison(const char *preset, const char *peer, job *(*peer_job)(work)) {
    rmstuck_code *code = build_preset(preset, RMSTUCK_PATH_FASTEST);
    rmstuck_code *portable = build_preset(preset, RMSTUCK_PATH_PORTABLE);
    const rmstuck_info *info = rmstuck_get_info(code);
    const work tasks[] = {{false, 0}, {false, info->stuck}, {true, 0}, {true, info->correct}};
    printf("| `%s`, MB/s | batch | single calls | portable batch | %s | batch / peer |\n"
           "|---|--:|--:|--:|--:|--:|\n",
           preset, peer);
    for (size_t i = 0; i < 4; i++) {
        const work task = tasks[i];
        job *const jobs[] = {model_job(code, task, true), model_job(code, task, false),
                             model_job(portable, task, true), peer_job(task)};
        double rates[4];
        race(jobs, 4, rates);
        printf("| %s, %u %s | %.0f | %.0f | %.0f |", task.decode ? "decode" : "encode", task.faults,
               task.decode ? "flipped" : "stuck", rates[0], rates[1], rates[2]);
        if (rates[3] > 0) {
            printf(" %.0f | %.2f |\n", rates[3], rates[0] / rates[3]);
        } else {
            printf(" not installed | |\n");
        }
    }
    printf("\n");
    rmstuck_destroy(code);
    rmstuck_destroy(portable);
}

static void print_heading(const char *first) {
    printf(
        "| %s | m | data bits | s | t | encode | encode, s stuck | decode | decode, t flipped |\n"
        "|---|--:|--:|--:|--:|--:|--:|--:|--:|\n",
        first);
}

/* Destroys the code. */
static void print_row(const char *name, rmstuck_code *code) {
    const rmstuck_info *info = rmstuck_get_info(code);
    job *const jobs[] = {
        model_job(code, (work){false, 0}, true), model_job(code, (work){false, info->stuck}, true),
        model_job(code, (work){true, 0}, true), model_job(code, (work){true, info->correct}, true)};
    double rates[4];
    race(jobs, 4, rates);
    printf("| %s | %u | %u | %u | %u | %.0f | %.0f | %.0f | %.0f |\n", name, info->m,
           info->data_bits, info->stuck, info->correct, rates[0], rates[1], rates[2], rates[3]);
    rmstuck_destroy(code);
}

int main(void) {
    print_comparison("line576", "Linux BCH", kernel_job);
    print_comparison("word80", "liquid-dsp", liquid_job);

    print_heading("preset, MB/s");
    const char *const presets[] = {"paper8", "paper64", "paper512", "paper1024"};
    for (size_t i = 0; i < sizeof presets / sizeof *presets; i++) {
        print_row(presets[i], build_preset(presets[i], RMSTUCK_PATH_FASTEST));
    }
    printf("\n");

    print_heading("family, MB/s");
    rmstuck_params params = RMSTUCK_PARAMS_INIT;
    params.stuck = 3;
    params.correct = 3;
    for (params.m = 6; params.m <= RMSTUCK_MAX_M; params.m++) {
        print_row("recursive", build(&params));
    }
    return 0;
}
