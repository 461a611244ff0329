#include "simulate/print_endurance.h"

#include "output/plot.h"
#include "simulate/records.h"
#include "simulate/title.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

static uint32_t stored_bits(const method_result *result) {
    return rmstuck_get_info(result->way.code)->length;
}

static estimate mean_life(const method_result *result) {
    return estimate_mean(result->figures.mean, result->figures.mean_error);
}

/* ---- The table ---- */

static void print_settings(FILE *out, const endurance_study *all) {
    const wear_model *model = &all->model;
    (void)fprintf(out,
                  "%s: endurance %g, spread %g, change %g, search %" PRIu32
                  ", words %zu, seed %" PRIu64 "\n",
                  code_title(all->code).text, model->endurance, model->spread, model->change,
                  all->search, all->words, model->seed);
    if (endurance_simulated(all) < model->endurance) {
        (void)fprintf(out, "simulated at an endurance of %g, with the lives multiplied by %g\n",
                      endurance_simulated(all), model->endurance / endurance_simulated(all));
    }
    (void)fprintf(out,
                  "a life is a word's writes until one fails; +- is the mean's %d%% confidence "
                  "interval\n\n",
                  CONFIDENCE_PERCENT);
}

typedef enum notation { WRITES, PERCENT, RATIO, CELLS } notation;

static void print_figure(FILE *out, int width, notation style, double figure) {
    if (isnan(figure)) {
        (void)fprintf(out, "%*s", width, "-");
    } else if (style == WRITES) {
        (void)fprintf(out, figure < 1e6 ? "%*.0f" : "%*.2e", width, figure);
    } else if (style == PERCENT) {
        (void)fprintf(out, "%*.1f%%", width - 1, 100 * figure);
    } else {
        (void)fprintf(out, "%*.*f", width, style == RATIO ? 2 : 1, figure);
    }
}

void endurance_print_table(FILE *out, const endurance_study *all) {
    print_settings(out, all);
    (void)fputs("                     life, in writes                                cells changed "
                "a write\n"
                "                         mean     +-  x SECDED  weakest 1%  shortest   when new  "
                "all life\n",
                out);
    for (size_t i = 0; i < all->result_count; i++) {
        const method_result *result = &all->results[i];
        const life_figures *figures = &result->figures;
        (void)fprintf(out, "%-19s", result->name);
        print_figure(out, 10, WRITES, figures->mean);
        print_figure(out, 7, PERCENT, mean_life(result).high / figures->mean - 1);
        print_figure(out, 10, RATIO, endurance_gain(all, result));
        print_figure(out, 12, WRITES, figures->weakest_percent);
        print_figure(out, 10, WRITES, figures->shortest);
        print_figure(out, 11, CELLS, figures->healthy_changes);
        print_figure(out, 10, CELLS, figures->changes);
        (void)fputc('\n', out);
    }
}

/* ---- CSV and JSON ---- */

static json_t *records(const endurance_study *all) {
    json_t *rows = json_array();
    for (size_t i = 0; i < all->result_count; i++) {
        const method_result *result = &all->results[i];
        json_t *row = json_pack("{ss}", "method", result->key);
        set_count(row, "length", stored_bits(result));
        set_count(row, "words", all->words);
        set_estimate(row, "mean_life", "", mean_life(result));
        set_real(row, "over_secded", "", endurance_gain(all, result));
        set_real(row, "weakest_percent_life", "", result->figures.weakest_percent);
        set_real(row, "shortest_life", "", result->figures.shortest);
        set_real(row, "cells_changed_new", "", result->figures.healthy_changes);
        set_real(row, "cells_changed", "", result->figures.changes);
        set_real(row, "ram_writes", "", result->figures.ram_writes);
        (void)json_array_append_new(rows, row);
    }
    return rows;
}

void endurance_print_csv(FILE *out, const endurance_study *all) {
    records_print_csv(out, records(all));
}

void endurance_print_json(FILE *out, const endurance_study *all) {
    json_t *object = json_object();
    set_count(object, "format", RECORD_FORMAT);
    set_count(object, "seed", all->model.seed);
    set_real(object, "endurance", "", all->model.endurance);
    set_real(object, "simulated_endurance", "", endurance_simulated(all));
    set_real(object, "spread", "", all->model.spread);
    set_real(object, "change", "", all->model.change);
    set_count(object, "search", all->search);
    set_count(object, "pointers", method_pointers(rmstuck_get_info(all->code)));
    set_real(object, "confidence", "", CONFIDENCE_PERCENT / 100.0);
    (void)json_object_set_new(object, "results", records(all));
    (void)json_object_set_new(object, "code", code_json(all->code));
    if (all->secded != NULL) {
        (void)json_object_set_new(object, "secded", code_json(all->secded));
    }
    print_json(out, object);
}

/* ---- The plot ---- */

enum { MAX_STEPS = 200 };

typedef struct curve {
    char name[96];
    plot_point points[1 + 2 * MAX_STEPS];
} curve;

/* Each word's failure is a step down. Of many words, only evenly spaced failures are drawn. */
static size_t trace_survivors(const endurance_study *all, const word_life *lives,
                              plot_point *points) {
    const size_t steps = all->words < MAX_STEPS ? all->words : MAX_STEPS;
    size_t count = 0;
    points[count++] = (plot_point){.y = 1};
    for (size_t step = 0; step < steps; step++) {
        const size_t word = step == 0 ? 0 : step * (all->words - 1) / (steps - 1);
        const double x = (double)lives[word].whole.writes / endurance_simulated(all);
        points[count++] = (plot_point){.x = x, .y = 1 - (double)word / (double)all->words};
        points[count++] = (plot_point){.x = x, .y = 1 - (double)(word + 1) / (double)all->words};
    }
    return count;
}

static plot_series trace(const endurance_study *all, const method_result *result, curve *line) {
    /* The peers have the colours that they have in the sweep of stuck cells. */
    static const struct {
        plot_line line;
        size_t style;
    } looks[METHODS] = {
        [METHOD_SECDED] = {PLOT_DASHED, 1},   [METHOD_POINTERS] = {PLOT_DASHED, 3},
        [METHOD_MEM] = {PLOT_SOLID, 6},       [METHOD_NVM] = {PLOT_SOLID, 0},
        [METHOD_KEPT_LIST] = {PLOT_SOLID, 2},
    };
    const method_kind kind = result->way.kind;
    if (kind == METHOD_SECDED || kind == METHOD_POINTERS) {
        (void)snprintf(line->name, sizeof line->name, "%s (%u,%u)", result->name,
                       stored_bits(result), rmstuck_get_info(all->code)->data_bits);
    } else {
        (void)snprintf(line->name, sizeof line->name, "%s, %s", code_title(all->code).text,
                       result->name);
    }
    return (plot_series){line->name, line->points,
                         trace_survivors(all, result->lives, line->points), looks[kind].line,
                         looks[kind].style};
}

void endurance_plot(FILE *out, const endurance_study *all) {
    curve *curves = allocate(all->result_count, sizeof *curves);
    plot_series series[METHODS];
    for (size_t i = 0; i < all->result_count; i++) {
        series[i] = trace(all, &all->results[i], &curves[i]);
    }
    char *note =
        allocate_text("Endurance varies by %g%% from cell to cell, and a write changes "
                      "%g%% of the data bits. The pointers never fail, and correct no flip.",
                      100 * all->model.spread, 100 * all->model.change);
    const plot figure = {
        .title = "Words that survive, on cells that wear out",
        .note = note,
        .x = {.title = "writes to each word, as a multiple of a cell's mean endurance",
              .from_zero = true},
        .y = {.title = "share of words that still work", .from_zero = true},
        .series = series,
        .series_count = all->result_count,
        .without_markers = true,
    };
    plot_write(out, &figure);
    free(note);
    free(curves);
}
