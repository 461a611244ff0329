#include "flows/cosim_runs.h"

#include "allocate.h"
#include "core/core.h"
#include "flows/jobs.h"
#include "flows/outcome.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_RUNS = 4 };

typedef struct run {
    const char *bench; /* a folder of verilator_tb/ */
    const char *modules;
    text_list settings;
    char *name;
} run;

typedef struct plan {
    cosim_request *request;
    const workspace *space;
    run runs[MOST_RUNS];
    job builds[MOST_RUNS];
    job simulations[MOST_RUNS];
    size_t count;
} plan;

/* `variant` holds settings beside the user's. */
static bool add_run(plan *p, const char *bench, const char *modules, const char *variant) {
    run *r = &p->runs[p->count++];
    *r = (run){.bench = bench, .modules = modules};
    char *top_file = allocate_text("%s/verilator_tb/%s/top.v", p->space->root, bench);
    const bool ok = parameters_for(&p->request->parameters, top_file, &r->settings);
    free(top_file);
    list_add_words(&r->settings, variant, " ");
    char *settings = list_join(&r->settings, " ");
    r->name = allocate_text("%s%s%s", modules, r->settings.count > 0 ? " " : "", settings);
    free(settings);
    return ok;
}

/* These two parameters swap logic in, so both settings run unless the user picks one. */
static bool add_mem_runs(plan *p) {
    const design *d = p->request->design;
    const text_list *given = &p->request->parameters.given;
    const bool picked =
        parameter_value(given, "QUICK_READS") != NULL || parameter_value(given, "GUARD") != NULL;
    if (picked && design_is_old(d)) {
        design_report_old(d, "which had neither QUICK_READS nor GUARD");
        return false;
    }
    if (picked || design_is_old(d) || p->request->on_fault_map) {
        return add_run(p, "mem", "mem", "");
    }
    return add_run(p, "mem", "mem", "QUICK_READS=0 GUARD=0") &&
           add_run(p, "mem", "mem",
                   core_has_guard(d->code) ? "QUICK_READS=1 GUARD=1" : "QUICK_READS=1 GUARD=0");
}

static bool add_runs(plan *p) {
    const bool *chosen = p->request->chosen;
    const char *codec =
        design_is_old(p->request->design) ? "encoder,decoder" : "encoder,decoder,quick_decoder";
    const bool any_codec = chosen[ENCODER] || chosen[DECODER] || chosen[QUICK_DECODER];
    return (!any_codec || add_run(p, "codec", codec, "")) && (!chosen[MEM] || add_mem_runs(p)) &&
           (!chosen[AXI] || add_run(p, "axi", "axi", "")) &&
           parameters_all_taken(&p->request->parameters);
}

/* Comes first so that a missing tool is told once, and not as a fault of each run. */
static bool prepare_verilator(const workspace *space) {
    job runtime = {.title = allocate_text("preparing Verilator")};
    LIST_ADD(&runtime.words, "%s/verilator_tb/runtime.sh", space->root);
    LIST_ADD(&runtime.words, "%s", space->path);
    const bool ok = jobs_succeed(&runtime, 1);
    jobs_free(&runtime, 1);
    return ok;
}

static bool build(plan *p) {
    for (size_t i = 0; i < p->count; i++) {
        const run *r = &p->runs[i];
        text_list *words = &p->builds[i].words;
        p->builds[i].title = allocate_text("compiling %s", r->name);
        LIST_ADD(words, "%s/verilator_tb/build.sh", p->space->root);
        LIST_ADD(words, "%s", r->bench);
        LIST_ADD(words, "%s", p->request->design->path);
        LIST_ADD(words, "%s/%zu", p->space->path, i);
        /* A newer Verilator may warn of more, which is no reason to refuse the RTL. */
        LIST_ADD(words, "-Wno-fatal");
        for (size_t k = 0; k < r->settings.count; k++) {
            LIST_ADD(words, "-G%s", r->settings.items[k]);
        }
        if (i == 0 && p->request->wave != NULL) {
            LIST_ADD(words, "--trace");
        }
    }
    return jobs_run(p->builds, p->count);
}

static bool simulate(plan *p) {
    for (size_t i = 0; i < p->count; i++) {
        if (p->builds[i].status != 0) {
            continue;
        }
        const bool traced = i == 0 && p->request->wave != NULL;
        text_list *words = &p->simulations[i].words;
        p->simulations[i].title =
            allocate_text("running %s%s", p->runs[i].name, traced ? ", with the waveform" : "");
        LIST_ADD(words, "%s/%zu/cosim", p->space->path, i);
        list_add_words(words, p->request->design->flags.text, " ");
        for (size_t k = 0; k < p->request->options.count; k++) {
            LIST_ADD(words, "%s", p->request->options.items[k]);
        }
        if (traced) {
            LIST_ADD(words, "--wave=%s", p->request->wave);
        }
    }
    return jobs_run(p->simulations, p->count);
}

static json_t *reproduction(const cosim_request *request, const run *r) {
    text_list words = {0};
    LIST_ADD(&words, "rmstuck cosim");
    list_take(&words, shell_word(request->design->path));
    if (!request->on_fault_map) {
        LIST_ADD(&words, "--module=%s", r->modules);
    }
    for (size_t i = 0; i < r->settings.count; i++) {
        LIST_ADD(&words, "--param=%s", r->settings.items[i]);
    }
    for (size_t i = 0; i < request->options.count; i++) {
        list_take(&words, shell_word(request->options.items[i]));
    }
    LIST_ADD(&words, "--wave=cosim.vcd");
    char *line = list_join(&words, " ");
    json_t *string = json_plain_text(line);
    free(line);
    list_free(&words);
    return string;
}

static json_t *describe(const plan *p, size_t i, exit_code *worst) {
    static const char *const results[] = {
        [EXIT_DONE] = "pass", [EXIT_CHECK_FAILED] = "fail", [EXIT_ERROR] = "error"};
    const run *r = &p->runs[i];
    const bool built = p->builds[i].status == 0;
    const job *last = built ? &p->simulations[i] : &p->builds[i];
    const exit_code code =
        built && last->status < EXIT_ERROR ? (exit_code)last->status : EXIT_ERROR;
    if (code == EXIT_ERROR) {
        report("%s: %s", r->name, built ? "the testbench gave up" : "the RTL does not build");
        job_report(last);
    }
    *worst = code > *worst ? code : *worst;
    const double seconds = p->builds[i].seconds + p->simulations[i].seconds;
    return json_pack("{s:s, s:o, s:s, s:f, s:o, s:o, s:o}", "name", r->name, "parameters",
                     parameters_json(&r->settings), "result", results[code], "seconds",
                     round(seconds * 1000) / 1000, "output", json_plain_text(last->output),
                     "errors", json_plain_text(last->errors), "reproduce",
                     reproduction(p->request, r));
}

json_t *cosim_runs(cosim_request *request, const workspace *space, exit_code *worst) {
    plan p = {.request = request, .space = space};
    const bool ran = add_runs(&p) && prepare_verilator(space) && build(&p) && simulate(&p);
    json_t *runs = ran ? json_array() : NULL;
    *worst = EXIT_DONE;
    for (size_t i = 0; i < p.count; i++) {
        if (ran) {
            (void)json_array_append_new(runs, describe(&p, i, worst));
        }
        list_free(&p.runs[i].settings);
        free(p.runs[i].name);
    }
    jobs_free(p.builds, p.count);
    jobs_free(p.simulations, p.count);
    return runs;
}
