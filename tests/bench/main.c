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

static void print_peer(double ours, double peer) {
    if (peer > 0) {
        printf(" %.0f | %.2f |\n", peer, ours / peer);
    } else {
        printf(" not installed | |\n");
    }
}

static void print_comparison(const char *preset, const char *peer, job *(*peer_job)(work)) {
    rmstuck_code *code = build_preset(preset, RMSTUCK_PATH_FASTEST);
    rmstuck_code *portable = build_preset(preset, RMSTUCK_PATH_PORTABLE);
    const rmstuck_info *info = rmstuck_get_info(code);
    const work tasks[] = {{ENCODE, 0}, {ENCODE, info->stuck}, {DECODE, 0}, {DECODE, info->correct}};
    printf("| `%s`, MB/s | batch | single calls | portable batch | %s | batch / peer |\n"
           "|---|--:|--:|--:|--:|--:|\n",
           preset, peer);
    for (size_t i = 0; i < 4; i++) {
        const work task = tasks[i];
        job *const jobs[] = {model_job(code, task, true), model_job(code, task, false),
                             model_job(portable, task, true), peer_job(task)};
        double rates[4];
        race(jobs, 4, rates);
        printf("| %s, %u %s | %.0f | %.0f | %.0f |", task.kind == DECODE ? "decode" : "encode",
               task.faults, task.kind == DECODE ? "flipped" : "stuck", rates[0], rates[1],
               rates[2]);
        print_peer(rates[0], rates[3]);
    }
    printf("\n");
    rmstuck_destroy(code);
    rmstuck_destroy(portable);
}

static void print_best_row(const char *preset, uint32_t stuck, job *(*peer_job)(work)) {
    rmstuck_code *code = build_preset(preset, RMSTUCK_PATH_FASTEST);
    rmstuck_code *portable = build_preset(preset, RMSTUCK_PATH_PORTABLE);
    const work task = {ENCODE_BEST, stuck};
    job *const jobs[] = {model_job(code, task, false), model_job(portable, task, false),
                         peer_job((work){ENCODE, 0})};
    double rates[3];
    race(jobs, 3, rates);
    printf("| `%s`, %u stuck | %.0f | %.0f |", preset, stuck, rates[0], rates[1]);
    print_peer(rates[0], rates[2]);
    rmstuck_destroy(code);
    rmstuck_destroy(portable);
}

static void print_best(void) {
    printf("| best mask, MB/s | single calls | portable | peer | single / peer |\n"
           "|---|--:|--:|--:|--:|\n");
    print_best_row("line576", 16, kernel_t3_job);
    print_best_row("dense576", 40, kernel_t2_job);
    print_best_row("word80", 7, liquid_job);
    print_best_row("paper512", 8, kernel_t3_job);
    printf("\n");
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
    job *const jobs[] = {model_job(code, (work){ENCODE, 0}, true),
                         model_job(code, (work){ENCODE, info->stuck}, true),
                         model_job(code, (work){DECODE, 0}, true),
                         model_job(code, (work){DECODE, info->correct}, true)};
    double rates[4];
    race(jobs, 4, rates);
    printf("| %s | %u | %u | %u | %u | %.0f | %.0f | %.0f | %.0f |\n", name, info->m,
           info->data_bits, info->stuck, info->correct, rates[0], rates[1], rates[2], rates[3]);
    rmstuck_destroy(code);
}

int main(void) {
    print_comparison("line576", "Linux BCH, t = 3", kernel_t3_job);
    print_comparison("line544", "Linux BCH, t = 2", kernel_t2_job);
    print_comparison("dense576", "Linux BCH, t = 2", kernel_t2_job);
    print_comparison("word80", "liquid-dsp", liquid_job);
    print_best();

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
