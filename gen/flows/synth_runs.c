#include "flows/synth_runs.h"

#include "flows/figures.h"
#include "flows/jobs.h"

#include <stdlib.h>

typedef struct plan {
    synth_request *request;
    const workspace *space;
    text_list settings[TOPS];
    job asic[TOPS];
    job ice40[TOPS];
    area_units units;
} plan;

static bool take_parameters(plan *p) {
    const design *d = p->request->design;
    bool ok = true;
    for (top each = ENCODER; ok && each < TOPS; each++) {
        char *file = allocate_text("%s/%s_%s.v", d->path, d->name, top_module(each));
        ok = !p->request->chosen[each] ||
             parameters_for(&p->request->parameters, file, &p->settings[each]);
        free(file);
    }
    return ok && parameters_all_taken(&p->request->parameters);
}

static void start_script(const plan *p, job *j, const char *script, top which) {
    LIST_ADD(&j->words, "%s/synth/%s", p->space->root, script);
    LIST_ADD(&j->words, "%s/%s", p->space->path, top_names[which]);
    LIST_ADD(&j->words, "%s_%s", p->request->design->name, top_module(which));
}

static void add_jobs(plan *p, top which) {
    const design *d = p->request->design;
    job *asic = &p->asic[which];
    asic->title = allocate_text("mapping %s to standard cells", top_names[which]);
    start_script(p, asic, "asic.sh", which);
    LIST_ADD(&asic->words, "%s", d->path);
    list_take(&asic->words, list_join(&d->files, " "));
    list_take(&asic->words, list_join(&p->settings[which], " "));
    LIST_ADD(&asic->words, "%s", which == BARE_MEM ? "bare" : "whole");
    if (p->request->ice40) {
        p->ice40[which].title = allocate_text("placing %s on an iCE40", top_names[which]);
        start_script(p, &p->ice40[which], "ice40.sh", which);
    }
}

/* Comes first, so that a missing tool costs no run. */
static bool check_tools(const plan *p) {
    job check = {0};
    LIST_ADD(&check.words, "%s/mk/need.sh", p->space->root);
    list_add_words(&check.words, "yosys sta jq gzip", " ");
    list_add_words(&check.words, p->request->ice40 ? "nextpnr-ice40" : "", " ");
    const bool ok = jobs_succeed(&check, 1);
    jobs_free(&check, 1);
    return ok;
}

/* What a run that succeeds has to say is about the cells, and so the same for every top. */
static void pass_on_warning(const plan *p) {
    for (top each = ENCODER; each < TOPS; each++) {
        if (p->request->chosen[each] && *p->asic[each].errors != '\0') {
            job_report(&p->asic[each]);
            return;
        }
    }
}

static bool add_module(json_t *modules, const plan *p, top which) {
    json_t *module = json_loads(p->asic[which].output, 0, NULL);
    json_t *ice40 = p->request->ice40 ? json_loads(p->ice40[which].output, 0, NULL) : json_null();
    if (json_object_set_new(module, "ice40", ice40) != 0) {
        json_decref(module);
        return FAIL("the tools gave no figures for %s", top_names[which]);
    }
    figures_derive(module, p->request->design, which, &p->settings[which], &p->units);
    return json_object_set_new(modules, top_names[which], module) == 0;
}

static bool write_report(const plan *p, json_t *figures) {
    json_t *modules = json_object();
    bool ok = json_object_set_new(figures, "modules", modules) == 0;
    for (top each = ENCODER; ok && each < TOPS; each++) {
        ok = !p->request->chosen[each] || add_module(modules, p, each);
    }
    char *text = json_dumps(figures, JSON_INDENT(2) | JSON_REAL_PRECISION(12));
    ok = ok && workspace_write(p->space, "report.json", text);
    free(text);
    return ok;
}

json_t *synth_runs(synth_request *request, const workspace *space) {
    plan p = {.request = request, .space = space, .units.sram_bit = request->sram_bit};
    json_t *figures = json_pack("{s:s}", "options", request->design->flags.text);
    bool ok = take_parameters(&p) && check_tools(&p) &&
              cells_prepare(space, &request->cells, figures, &p.units.nand);
    for (top each = ENCODER; ok && each < TOPS; each++) {
        if (request->chosen[each]) {
            add_jobs(&p, each);
        }
    }
    ok = ok && jobs_succeed(p.asic, TOPS) && jobs_succeed(p.ice40, TOPS) &&
         write_report(&p, figures);
    if (ok) {
        pass_on_warning(&p);
    }
    for (top each = ENCODER; each < TOPS; each++) {
        list_free(&p.settings[each]);
    }
    jobs_free(p.asic, TOPS);
    jobs_free(p.ice40, TOPS);
    if (!ok) {
        json_decref(figures);
    }
    return ok ? figures : NULL;
}

char *synth_table(const workspace *space) {
    job printer = {0};
    list_add_words(&printer.words, "jq -r -L", " ");
    LIST_ADD(&printer.words, "%s/synth", space->root);
    LIST_ADD(&printer.words, "include \"report\"; table");
    LIST_ADD(&printer.words, "%s/report.json", space->path);
    char *table = jobs_succeed(&printer, 1) ? allocate_text("%s", printer.output) : NULL;
    jobs_free(&printer, 1);
    return table;
}
