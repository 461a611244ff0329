#include "flows/selection.h"

#include <stdlib.h>
#include <string.h>

static bool is_named(const design *d, const top *which, const char *word) {
    char *full = allocate_text("%s_%s", d->name, which->name);
    const bool named = strcmp(word, which->name) == 0 || strcmp(word, full) == 0;
    free(full);
    return named;
}

static bool choose(selection *s, const char *word, bool with_bare) {
    const design *d = &s->design;
    const top *which = tops;
    while (which < tops + TOPS && !is_named(d, which, word)) {
        which++;
    }
    if (which == tops + TOPS || (which->bare && !with_bare)) {
        return FAIL("the modules are %s" TOP_NAMES ", not '%.40s'", with_bare ? "bare_mem, " : "",
                    word);
    }
    s->chosen[which - tops] = design_has(d, which);
    if (design_has(d, which)) {
        return true;
    }
    if (strcmp(which->since, d->release) > 0) {
        design_report_old(d, "such module");
        return false;
    }
    return FAIL("%s has no %s_%s%s", d->path, d->name, which->module,
                which->on_axi ? ", which needs a data width of 8, 16, 32 ... 1024 bits" : "");
}

bool selection_open(selection *s, const option_value *values, const char *const *modules,
                    bool with_bare) {
    *s = (selection){0};
    text_list words = list_of_option(modules);
    bool ok = design_open(&s->design, values[FLOW_FOLDER].text);
    for (size_t i = 0; ok && words.count == 0 && i < TOPS; i++) {
        s->chosen[i] = !tops[i].bare && design_has(&s->design, &tops[i]);
    }
    for (size_t i = 0; ok && i < words.count; i++) {
        ok = choose(s, words.items[i], with_bare);
    }
    list_free(&words);
    return ok && parameters_parse(&s->parameters, values[FLOW_PARAM].texts);
}

void selection_close(selection *s) {
    parameters_free(&s->parameters);
    design_close(&s->design);
}
