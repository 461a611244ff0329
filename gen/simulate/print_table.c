#include "simulate/print_table.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

typedef struct table_cell {
    char value[32];
    char interval[72];
} table_cell;

typedef struct column_widths {
    int value;
    int interval;
} column_widths;

/* Enough digits to tell the ends of the interval apart, also next to 1. */
static table_cell format_cell(estimate figure) {
    const double resolving = log10(figure.high / (figure.high - figure.low)) + 2;
    const double whole = log10(figure.high) + 1;
    const int digits = (int)fmin(fmax(fmax(ceil(resolving), whole), 3), DBL_DIG);
    table_cell cell;
    (void)snprintf(cell.value, sizeof cell.value, "%.*g", digits, figure.value);
    (void)snprintf(cell.interval, sizeof cell.interval, "[%.*g, %.*g]", digits, figure.low, digits,
                   figure.high);
    return cell;
}

static int widen(int width, const char *text) {
    return (int)strlen(text) > width ? (int)strlen(text) : width;
}

static column_widths measure(const study *all, size_t who) {
    column_widths widths = {0, widen(0, all->contenders[who].name)};
    for (size_t i = 0; i < study_point_count(all); i++) {
        for (outcome kind = 0; kind < OUTCOMES; kind++) {
            const table_cell cell = format_cell(study_figure(all, &all->points[i], who, kind));
            widths.value = widen(widths.value, cell.value);
            widths.interval = widen(widths.interval, cell.interval);
        }
    }
    return widths;
}

static void print_heading(FILE *out, const study *all) {
    study_print_settings(out, all);
    if (all->map_word_bits > 0) {
        (void)fprintf(out,
                      "the map's words have %" PRIu32
                      " bits; each word of a code starts at one and uses its lowest bits\n",
                      all->map_word_bits);
    }
    for (size_t who = 0; study_has_map(all) && who < all->contender_count; who++) {
        const contender *one = &all->contenders[who];
        (void)fprintf(out, "%s: words %" PRIu64 ", faulty %zu, most stuck cells in one %zu",
                      one->name, one->words, one->map.faulty_words, one->map.most_stuck);
        if (one->map.unused_faults > 0) {
            (void)fprintf(out, ", stuck cells %s %zu",
                          all->map_word_bits > 0 ? "in unused bits" : "past the last",
                          one->map.unused_faults);
        }
        (void)fputc('\n', out);
    }
    (void)fprintf(out, "%s [%d%% confidence interval]; lost = detected + silent\n",
                  study_has_map(all) ? "words a pass" : "share of words", CONFIDENCE_PERCENT);
}

static void print_point(FILE *out, const study *all, const study_point *point,
                        const column_widths *widths) {
    (void)fputc('\n', out);
    if (!study_has_map(all)) {
        (void)fprintf(out, "stuck rate %.12g, ", point->stuck_rate);
    }
    (void)fprintf(out, "flip rate %.12g\n%11s", point->flip_rate, "");
    const size_t last = all->contender_count - 1;
    for (size_t who = 0; who <= last; who++) {
        const int width = who == last ? 0 : widths[who].value + 1 + widths[who].interval;
        (void)fprintf(out, "  %-*s", width, all->contenders[who].name);
    }
    for (outcome kind = 0; kind < OUTCOMES; kind++) {
        (void)fprintf(out, "\n  %-9s", outcome_name(kind));
        for (size_t who = 0; who <= last; who++) {
            const table_cell cell = format_cell(study_figure(all, point, who, kind));
            (void)fprintf(out, "  %-*s %-*s", widths[who].value, cell.value,
                          who == last ? 0 : widths[who].interval, cell.interval);
        }
    }
    (void)fputc('\n', out);
}

void study_print_table(FILE *out, const study *all) {
    column_widths widths[MAX_CONTENDERS] = {{0}};
    for (size_t who = 0; who < all->contender_count; who++) {
        widths[who] = measure(all, who);
    }
    print_heading(out, all);
    for (size_t i = 0; i < study_point_count(all); i++) {
        print_point(out, all, &all->points[i], widths);
    }
}
