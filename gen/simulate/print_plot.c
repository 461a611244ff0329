#include "simulate/print_plot.h"

#include "allocate.h"
#include "output/plot.h"

#include <stdlib.h>

typedef struct curve {
    char name[80];
    plot_point points[MAX_RATES];
} curve;

static bool sweeps_flips(const study *all) {
    return study_has_map(all) || all->flip_rates.count > all->stuck_rates.count;
}

static plot_series trace(const study *all, size_t held, size_t who, curve *line) {
    const bool flips = sweeps_flips(all);
    const size_t count = flips ? all->flip_rates.count : all->stuck_rates.count;
    for (size_t i = 0; i < count; i++) {
        const study_point *point =
            &all->points[(flips ? held : i) * all->flip_rates.count + (flips ? i : held)];
        const estimate lost = study_figure(all, point, who, OUTCOME_LOST);
        line->points[i] = (plot_point){flips ? point->flip_rate : point->stuck_rate, lost.value,
                                       lost.low, lost.high, NULL};
    }
    const char *name = all->contenders[who].legend;
    if (study_has_map(all)) {
        (void)snprintf(line->name, sizeof line->name, "%s", name);
    } else {
        (void)snprintf(line->name, sizeof line->name, "%s, %s rate %g", name,
                       flips ? "stuck" : "flip",
                       (flips ? &all->stuck_rates : &all->flip_rates)->rates[held]);
    }
    return (plot_series){line->name, line->points, count,
                         who == SECDED_CODE ? PLOT_DASHED : PLOT_SOLID, held};
}

void study_print_svg(FILE *out, const study *all) {
    const rate_list *swept = sweeps_flips(all) ? &all->flip_rates : &all->stuck_rates;
    const size_t count = study_point_count(all) / swept->count * all->contender_count;
    curve *curves = allocate(count, sizeof *curves);
    plot_series *series = allocate(count, sizeof *series);
    for (size_t i = 0; i < count; i++) {
        series[i] = trace(all, i / all->contender_count, i % all->contender_count, &curves[i]);
    }
    const bool has_zero = swept->rates[0] == 0;
    const bool log = !has_zero || swept->count > 2;
    char *note =
        allocate_text("Bars are %d%% confidence intervals. A downward triangle is the "
                      "upper limit where no word was lost.%s",
                      CONFIDENCE_PERCENT, has_zero && log ? " Rate 0 is off the axis." : "");
    const plot figure = {
        .title = "Words lost: uncorrectable or silently wrong",
        .note = note,
        .x = {.title = sweeps_flips(all) ? "flip rate per cell" : "stuck rate per cell",
              .log = log},
        .y = {.title = study_has_map(all) ? "words lost a pass" : "share of words lost",
              .log = true},
        .series = series,
        .series_count = count,
    };
    plot_write(out, &figure);
    free(note);
    free(series);
    free(curves);
}
