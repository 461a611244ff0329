#include "simulate/print_sweep.h"

#include <inttypes.h>

enum { INTERVAL = 20, SHARE = 8, LEFT = 5 };

static void print_heading(FILE *out, const study *all) {
    study_print_settings(out, all);
    const rmstuck_info *info = rmstuck_get_info(all->contenders[CHOSEN_CODE].code);
    if (!all->best && info->family != RMSTUCK_LINEAR) {
        (void)fputs("the encoder masks the first stuck cells; --best holds more of them\n", out);
    }
    (void)fprintf(out,
                  "lost, silent: shares of words [%d%% confidence interval]\n"
                  "masked: the share with no stuck cell left wrong; left: mean corrections left\n",
                  CONFIDENCE_PERCENT);
    for (peer_kind kind = 0; kind < PEERS; kind++) {
        const peer other = study_peer(all, kind);
        const bool simulated = study_simulates_peer(all, kind);
        if (kind == 0 || simulated != study_simulates_peer(all, kind - 1)) {
            (void)fprintf(out, "%s, for the same stored bits:\n",
                          simulated ? "simulated" : "computed, not simulated");
        }
        (void)fprintf(out, "  %s: %s\n", other.name, other.assumes);
    }
}

static void print_column_names(FILE *out, const study *all, double flip_rate) {
    const bool secded = all->contender_count > SECDED_CODE;
    (void)fprintf(out, "\nflip rate %.12g\n%-6s %-*s", flip_rate, "",
                  3 * (SHARE + 1) + INTERVAL + 1 + LEFT, all->contenders[CHOSEN_CODE].name);
    (void)fprintf(out, "%s %-*s  %-*s  %s\n", secded ? " " : "", secded ? SHARE : 0,
                  secded ? "SECDED" : "", SHARE + 1 + LEFT, study_peer(all, PEER_BCH).name,
                  study_peer(all, PEER_POINTERS).name);
    (void)fprintf(out, "%-6s %-*s %-*s %-*s %-*s", "stuck", SHARE + 1 + INTERVAL, "lost", SHARE,
                  "silent", SHARE, "masked", LEFT, "left");
    (void)fprintf(out, "%s %-*s  %-*s %-*s  lost\n", secded ? " " : "", secded ? SHARE : 0,
                  secded ? "lost" : "", SHARE, "lost", LEFT, "left");
}

/* Three digits, or up to six where three would round to 1. */
static void print_share(FILE *out, double share, int width) {
    (void)fprintf(out, " %-*.*g", width, share > 0.999 ? 6 : 3, share);
}

static void print_row(FILE *out, const study *all, const study_point *point) {
    const estimate lost = study_rate(all, point, CHOSEN_CODE, OUTCOME_LOST);
    char interval[64];
    (void)snprintf(interval, sizeof interval, "[%.*g, %.*g]", lost.low > 0.999 ? 6 : 3, lost.low,
                   lost.high > 0.999 ? 6 : 3, lost.high);
    (void)fprintf(out, "%-6" PRIu32, point->stuck_cells);
    print_share(out, lost.value, SHARE);
    (void)fprintf(out, " %-*s", INTERVAL, interval);
    print_share(out, study_rate(all, point, CHOSEN_CODE, OUTCOME_SILENT).value, SHARE);
    print_share(out, study_masked(all, point, CHOSEN_CODE), SHARE);
    (void)fprintf(out, " %-*.2f ", LEFT, study_corrections_left(all, point, CHOSEN_CODE));
    if (all->contender_count > SECDED_CODE) {
        print_share(out, study_rate(all, point, SECDED_CODE, OUTCOME_LOST).value, SHARE);
    }
    const peer_figures bch = study_peer_figures(all, point, PEER_BCH);
    (void)fputc(' ', out);
    print_share(out, bch.lost, SHARE);
    (void)fprintf(out, " %-*.2f ", LEFT, bch.corrections_left);
    print_share(out, study_peer_figures(all, point, PEER_POINTERS).lost, 0);
    (void)fputc('\n', out);
}

void study_print_sweep(FILE *out, const study *all) {
    print_heading(out, all);
    for (size_t flips = 0; flips < all->flip_rates.count; flips++) {
        print_column_names(out, all, all->flip_rates.rates[flips]);
        for (size_t i = flips; i < study_point_count(all); i += all->flip_rates.count) {
            print_row(out, all, &all->points[i]);
        }
    }
}
