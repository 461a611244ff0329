#include "flows/cosim_runs.h"

#include "allocate.h"
#include "core/core.h"
#include "flows/jobs.h"
#include "flows/outcome.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { VARIANTS = sizeof tops->variants / sizeof *tops->variants, MOST_RUNS = VARIANTS * TOPS };

typedef struct run {
    const top *first; /* of the tops that share it */
    char *modules;
    text_list settings;
    char *name;
} run;

typedef struct plan {
    const cosim_request *request;
    const design *design;
    const workspace *space;
    run runs[MOST_RUNS];
    job builds[MOST_RUNS];
    job simulations[MOST_RUNS];
    size_t count;
} plan;

static bool same_bench(const top *a, const top *b) {
    return !a->bare && !b->bare && strcmp(a->bench, b->bench) == 0;
}

/* A new text: the names of the folder's tops that run in the same testbench as this one. */
static char *modules_with(const design *d, const top *which) {
    text_list names = {0};
    for (const top *each = tops; each < tops + TOPS; each++) {
        if (same_bench(each, which) && design_has(d, each)) {
            LIST_ADD(&names, "%s", each->name);
        }
    }
    char *text = list_join(&names, ",");
    list_free(&names);
    return text;
}

/* A testbench has the parameters of today's module, which the folder's, `declared`, may lack. */
static bool check_settings(const design *d, const text_list *settings, const text_list *declared) {
    bool ok = true;
    for (size_t i = 0; ok && i < settings->count; i++) {
        char *name = parameter_name(settings->items[i]);
        ok = list_has(declared, name) || !d->old;
        if (!ok) {
            design_report_old(d, name);
        }
        free(name);
    }
    return ok;
}

/* `variant` holds settings beside the user's. */
static bool add_run(plan *p, const top *which, const char *variant, const text_list *declared) {
    run *r = &p->runs[p->count++];
    *r = (run){.first = which, .modules = modules_with(p->design, which)};
    char *top_file = allocate_text("%s/verilator_tb/%s/top.v", p->space->root, which->bench);
    const bool ok = parameters_for(&p->request->selected->parameters, top_file, &r->settings) &&
                    check_settings(p->design, &r->settings, declared);
    free(top_file);
    text_list more = {0};
    list_add_words(&more, variant, " ");
    for (size_t i = 0; i < more.count; i++) {
        const bool lacking =
            strcmp(more.items[i], "GUARD=1") == 0 && !core_has_guard(p->design->code);
        LIST_ADD(&r->settings, "%s", lacking ? "GUARD=0" : more.items[i]);
    }
    list_free(&more);
    char *settings = list_join(&r->settings, " ");
    r->name = allocate_text("%s%s%s", r->modules, r->settings.count > 0 ? " " : "", settings);
    free(settings);
    return ok;
}

static bool wants_variants(const plan *p, const top *which, const text_list *declared) {
    bool wanted = which->variants[0] != NULL && !p->request->on_fault_map && !p->request->direct;
    text_list settings = {0};
    list_add_words(&settings, wanted ? which->variants[VARIANTS - 1] : "", " ");
    for (size_t i = 0; i < settings.count; i++) {
        char *name = parameter_name(settings.items[i]);
        wanted = wanted && list_has(declared, name) &&
                 parameter_value(&p->request->selected->parameters.given, name) == NULL;
        free(name);
    }
    list_free(&settings);
    return wanted;
}

static bool add_runs_of(plan *p, const top *which) {
    text_list declared = {0};
    char *path = design_top_path(p->design, which);
    bool ok = parameters_declared(path, &declared);
    const bool varied = wants_variants(p, which, &declared);
    for (size_t i = 0; ok && i < (varied ? VARIANTS : 1); i++) {
        ok = add_run(p, which, varied ? which->variants[i] : "", &declared);
    }
    free(path);
    list_free(&declared);
    return ok;
}

static bool add_runs(plan *p) {
    const selection *s = p->request->selected;
    bool ok = true;
    for (size_t i = 0; ok && i < TOPS; i++) {
        if (s->chosen[i] && (p->count == 0 || !same_bench(p->runs[p->count - 1].first, &tops[i]))) {
            ok = add_runs_of(p, &tops[i]);
        }
    }
    return ok && parameters_all_taken(&s->parameters);
}

/* A job's title, or NULL where none is shown. */
static char *title(const plan *p, const char *step, const char *subject, const char *remark) {
    return p->request->direct ? NULL : allocate_text("%s %s%s", step, subject, remark);
}

/* Comes first so that a missing tool is told once, and not as a fault of each run. */
static bool prepare_verilator(const plan *p) {
    const workspace *space = p->space;
    job runtime = {.title = title(p, "preparing", "Verilator", "")};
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
        p->builds[i].title = title(p, "compiling", r->name, "");
        LIST_ADD(words, "%s/verilator_tb/build.sh", p->space->root);
        LIST_ADD(words, "%s", r->first->bench);
        LIST_ADD(words, "%s", p->design->path);
        LIST_ADD(words, "%s/%zu", p->space->path, i);
        /* A newer Verilator may warn of more, which is no reason to refuse the RTL. */
        if (!p->request->direct) {
            LIST_ADD(words, "-Wno-fatal");
        }
        for (size_t k = 0; k < r->settings.count; k++) {
            char *setting = parameter_as_verilog(r->settings.items[k]);
            LIST_ADD(words, "-G%s", setting);
            free(setting);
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
            title(p, "running", p->runs[i].name, traced ? ", with the waveform" : "");
        LIST_ADD(words, "%s/%zu/cosim", p->space->path, i);
        list_add_words(words, p->design->flags.text, " ");
        for (size_t k = 0; k < p->request->options.count; k++) {
            LIST_ADD(words, "%s", p->request->options.items[k]);
        }
        for (const char *const *word = p->request->bench_options; *word != NULL; word++) {
            LIST_ADD(words, "%s", *word);
        }
        if (traced) {
            LIST_ADD(words, "--wave=%s", p->request->wave);
        }
    }
    return jobs_run(p->simulations, p->count);
}

static json_t *reproduction(const plan *p, const run *r) {
    const cosim_request *request = p->request;
    text_list words = {0};
    /* Under make, the command need not be on the user's PATH. */
    char *command = allocate_text("%s/build/rmstuck", p->space->root);
    list_take(&words, shell_word(request->direct ? command : "rmstuck"));
    free(command);
    LIST_ADD(&words, "cosim%s", request->direct ? " --direct" : "");
    list_take(&words, shell_word(p->design->path));
    if (!request->on_fault_map) {
        LIST_ADD(&words, "--module=%s", r->modules);
    }
    for (size_t i = 0; i < r->settings.count; i++) {
        LIST_ADD(&words, "--param=%s", r->settings.items[i]);
    }
    for (size_t i = 0; i < request->options.count; i++) {
        list_take(&words, shell_word(request->options.items[i]));
    }
    for (const char *const *word = request->bench_options; *word != NULL; word++) {
        char *quoted = shell_word(*word);
        LIST_ADD(&words, "--bench-option=%s", quoted);
        free(quoted);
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
    } else if (p->request->direct) {
        (void)fputs(last->errors, stderr);
    }
    *worst = code > *worst ? code : *worst;
    const double seconds = p->builds[i].seconds + p->simulations[i].seconds;
    return json_pack("{s:s, s:o, s:s, s:f, s:o, s:o, s:o}", "name", r->name, "parameters",
                     parameters_json(&r->settings), "result", results[code], "seconds",
                     round(seconds * 1000) / 1000, "output", json_plain_text(last->output),
                     "errors", json_plain_text(last->errors), "reproduce", reproduction(p, r));
}

json_t *cosim_runs(const cosim_request *request, const workspace *space, exit_code *worst) {
    plan p = {.request = request, .design = &request->selected->design, .space = space};
    const bool ran = add_runs(&p) && prepare_verilator(&p) && build(&p) && simulate(&p);
    json_t *runs = ran ? json_array() : NULL;
    *worst = EXIT_DONE;
    for (size_t i = 0; i < p.count; i++) {
        if (ran) {
            (void)json_array_append_new(runs, describe(&p, i, worst));
        }
        list_free(&p.runs[i].settings);
        free(p.runs[i].modules);
        free(p.runs[i].name);
    }
    jobs_free(p.builds, p.count);
    jobs_free(p.simulations, p.count);
    return runs;
}
