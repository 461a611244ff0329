#include "flows/synth_runs.h"

#include "flows/figures.h"
#include "flows/jobs.h"

#include <stdlib.h>

typedef struct plan {
    const synth_request *request;
    const design *design;
    const bool *chosen;
    const workspace *space;
    text_list settings[TOPS];
    job asic[TOPS];
    job ice40[TOPS];
    area_units units;
} plan;

static bool take_parameters(plan *p) {
    bool ok = true;
    for (size_t each = 0; ok && each < TOPS; each++) {
        char *file = design_top_path(p->design, &tops[each]);
        ok = !p->chosen[each] ||
             parameters_for(&p->request->selected->parameters, file, &p->settings[each]);
        free(file);
    }
    return ok && parameters_all_taken(&p->request->selected->parameters);
}

static void start_script(const plan *p, job *j, const char *script, size_t which) {
    LIST_ADD(&j->words, "%s/synth/%s", p->space->root, script);
    LIST_ADD(&j->words, "%s/%s", p->space->path, tops[which].name);
    LIST_ADD(&j->words, "%s_%s", p->design->name, tops[which].module);
}

static void add_jobs(plan *p, size_t which) {
    const design *d = p->design;
    job *asic = &p->asic[which];
    asic->title = allocate_text("mapping %s to standard cells", tops[which].name);
    start_script(p, asic, "asic.sh", which);
    LIST_ADD(&asic->words, "%s", d->path);
    list_take(&asic->words, list_join(&d->files, " "));
    text_list settings = {0};
    for (size_t i = 0; i < p->settings[which].count; i++) {
        list_take(&settings, parameter_as_verilog(p->settings[which].items[i]));
    }
    list_take(&asic->words, list_join(&settings, " "));
    list_free(&settings);
    LIST_ADD(&asic->words, "%s", tops[which].bare ? "bare" : "whole");
    if (p->request->ice40) {
        p->ice40[which].title = allocate_text("placing %s on an iCE40", tops[which].name);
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
    for (size_t each = 0; each < TOPS; each++) {
        if (p->chosen[each] && *p->asic[each].errors != '\0') {
            job_report(&p->asic[each]);
            return;
        }
    }
}

static bool add_module(json_t *modules, const plan *p, size_t which) {
    json_t *module = json_loads(p->asic[which].output, 0, NULL);
    json_t *ice40 = p->request->ice40 ? json_loads(p->ice40[which].output, 0, NULL) : json_null();
    if (json_object_set_new(module, "ice40", ice40) != 0) {
        json_decref(module);
        return FAIL("the tools gave no figures for %s", tops[which].name);
    }
    figures_derive(module, p->design, &tops[which], &p->settings[which], &p->units);
    return json_object_set_new(modules, tops[which].name, module) == 0;
}

static bool write_report(const plan *p, json_t *figures) {
    json_t *modules = json_object();
    bool ok = json_object_set_new(figures, "modules", modules) == 0;
    for (size_t each = 0; ok && each < TOPS; each++) {
        ok = !p->chosen[each] || add_module(modules, p, each);
    }
    char *text = json_dumps(figures, JSON_INDENT(2) | JSON_REAL_PRECISION(12));
    ok = ok && workspace_write(p->space, "report.json", text);
    free(text);
    return ok;
}

json_t *synth_runs(const synth_request *request, const workspace *space) {
    plan p = {.request = request,
              .design = &request->selected->design,
              .chosen = request->selected->chosen,
              .space = space,
              .units.sram_bit = request->sram_bit};
    json_t *figures = json_pack("{s:s}", "options", p.design->flags.text);
    bool ok = take_parameters(&p) && check_tools(&p) &&
              cells_prepare(space, &request->cells, figures, &p.units.nand);
    for (size_t each = 0; ok && each < TOPS; each++) {
        if (p.chosen[each]) {
            add_jobs(&p, each);
        }
    }
    ok = ok && jobs_succeed(p.asic, TOPS) && jobs_succeed(p.ice40, TOPS) &&
         write_report(&p, figures);
    if (ok) {
        pass_on_warning(&p);
    }
    for (size_t each = 0; each < TOPS; each++) {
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
