#include "simulate/endurance.h"

#include "allocate.h"
#include "simulate/threads.h"

#include <math.h>
#include <stdlib.h>

double endurance_simulated(const endurance_study *all) {
    return fmin(all->model.endurance, all->limit);
}

static void add_method(endurance_study *all, method_kind kind, const rmstuck_code *code) {
    static const struct {
        const char *key;
        const char *name;
    } titles[METHODS] = {
        [METHOD_SECDED] = {"secded", "SECDED"},
        [METHOD_POINTERS] = {"pointers", "pointers"},
        [METHOD_MEM] = {"mem", "NAME_mem"},
        [METHOD_NVM] = {"nvm", "NAME_nvm"},
        [METHOD_KEPT_LIST] = {"nvm_kept_list", "NAME_nvm, kept list"},
    };
    method_result *added = &all->results[all->result_count++];
    *added = (method_result){.way = {kind, code, all->search},
                             .key = titles[kind].key,
                             .lives = allocate(all->words, sizeof *added->lives)};
    if (kind == METHOD_POINTERS) {
        const uint32_t count = method_pointers(rmstuck_get_info(code));
        (void)snprintf(added->name, sizeof added->name, "%u pointer%s", count,
                       count == 1 ? "" : "s");
    } else {
        (void)snprintf(added->name, sizeof added->name, "%s", titles[kind].name);
    }
}

static void wear_word(void *context, uint32_t thread, uint64_t number) {
    (void)thread;
    const endurance_study *all = context;
    wear_model model = all->model;
    model.endurance = endurance_simulated(all);
    for (size_t i = 0; i < all->result_count; i++) {
        all->results[i].lives[number] = method_wear_out(&all->results[i].way, &model, number);
    }
}

void endurance_run(endurance_study *all, uint32_t jobs) {
    for (method_kind kind = 0; kind < METHODS; kind++) {
        const rmstuck_code *code = kind == METHOD_SECDED ? all->secded : all->code;
        if (code != NULL) {
            add_method(all, kind, code);
        }
    }
    threads_run(&(task_list){all->words, wear_word, all, "wearing the words out"}, jobs);
    progress_clear();

    const double factor = all->model.endurance / endurance_simulated(all);
    for (size_t i = 0; i < all->result_count; i++) {
        life_figures *figures = &all->results[i].figures;
        *figures = lives_sum_up(all->results[i].lives, all->words);
        figures->mean *= factor;
        figures->mean_error *= factor;
        figures->weakest_percent *= factor;
        figures->shortest *= factor;
    }
}

void endurance_free(endurance_study *all) {
    for (size_t i = 0; i < all->result_count; i++) {
        free(all->results[i].lives);
    }
}

double endurance_gain(const endurance_study *all, const method_result *result) {
    const double secded = all->secded != NULL ? all->results[METHOD_SECDED].figures.mean : 0;
    return secded > 0 ? result->figures.mean / secded : NAN;
}
