#include "simulate/plot_sweep.h"

#include "allocate.h"
#include "output/plot.h"

#include <stdlib.h>

/* The chosen code, SECDED and the peers. A peer that is simulated is the contender of its number.
 */
enum { FIRST_PEER = DEC_TED_CODE, CURVES = FIRST_PEER + PEERS };

typedef struct panels {
    size_t count;
    plot_series lost[CURVES * MAX_RATES];
    plot_series left[CURVES * MAX_RATES];
    char names[CURVES * MAX_RATES][96];
    plot_point *points; /* those of all series */
} panels;

static void trace_point(const study *all, const study_point *point, size_t curve, plot_point *lost,
                        plot_point *left) {
    *lost = *left = (plot_point){.x = point->stuck_cells};
    if (curve < all->contender_count) {
        const estimate share = study_rate(all, point, curve, OUTCOME_LOST);
        *lost = (plot_point){lost->x, share.value, share.low, share.high, NULL};
        left->y = study_corrections_left(all, point, curve);
    } else {
        const peer_figures figures =
            study_peer_figures(all, point, (peer_kind)(curve - FIRST_PEER));
        lost->y = figures.lost;
        left->y = figures.corrections_left;
    }
}

static void name_curve(const study *all, size_t flips, size_t curve, char *name, size_t size) {
    char rate[40] = "";
    if (all->flip_rates.count > 1 || all->flip_rates.rates[0] > 0) {
        (void)snprintf(rate, sizeof rate, ", flip rate %g", all->flip_rates.rates[flips]);
    }
    if (curve < all->contender_count) {
        (void)snprintf(name, size, "%s%s%s", all->contenders[curve].legend,
                       all->best && curve == CHOSEN_CODE ? ", best mask" : "", rate);
    } else {
        const peer other = study_peer(all, (peer_kind)(curve - FIRST_PEER));
        (void)snprintf(name, size, "%s (%u,%u), computed%s", other.name, other.length,
                       other.data_bits, rate);
    }
}

static void trace(const study *all, size_t flips, size_t curve, panels *both) {
    static const plot_line lines[CURVES] = {PLOT_SOLID, PLOT_SOLID, PLOT_DASHED, PLOT_DOTTED};
    const size_t count = all->stuck_cells.count;
    const size_t at = both->count++;
    plot_point *lost = &both->points[2 * at * count];
    plot_point *left = lost + count;
    for (size_t i = 0; i < count; i++) {
        trace_point(all, &all->points[i * all->flip_rates.count + flips], curve, &lost[i],
                    &left[i]);
    }
    name_curve(all, flips, curve, both->names[at], sizeof both->names[at]);
    both->lost[at] =
        (plot_series){both->names[at], lost, count, lines[curve], flips * CURVES + curve};
    both->left[at] = (plot_series){NULL, left, count, lines[curve], flips * CURVES + curve};
}

void study_plot_sweep(FILE *out, const study *all) {
    panels *both = allocate(1, sizeof *both);
    both->points = allocate(study_point_count(all) * 2 * CURVES, sizeof *both->points);
    for (size_t flips = 0; flips < all->flip_rates.count; flips++) {
        for (size_t curve = 0; curve < CURVES; curve++) {
            if (curve < all->contender_count || curve >= FIRST_PEER) {
                trace(all, flips, curve, both);
            }
        }
    }
    /* Flips lose few words, which only a log axis shows. */
    const bool log = all->flip_rates.rates[all->flip_rates.count - 1] > 0;
    const plot_panel below = {.y = {.title = "corrections left", .from_zero = true, .whole = true},
                              .series = both->left,
                              .series_count = both->count};
    const rmstuck_info *info = rmstuck_get_info(all->contenders[CHOSEN_CODE].code);
    char *note = allocate_text("(%u,%u): %u cells hold %u bits of random data. The masks and the "
                               "pointers are told the stuck cells. %s",
                               info->length, info->data_bits, info->length, info->data_bits,
                               log ? "A downward triangle is an upper limit." : "No cell flips.");
    const plot figure = {
        .title = "Words lost to stuck cells, and corrections left for flips",
        .note = note,
        .x = {.title = "stuck cells in a word", .whole = true},
        .y = {.title = "share of words lost", .log = log, .from_zero = !log},
        .series = both->lost,
        .series_count = both->count,
        .below = &below,
    };
    plot_write(out, &figure);
    free(note);
    free(both->points);
    free(both);
}
