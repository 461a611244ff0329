#include "output/scale.h"

#include <math.h>

/* In steps: keeps rounding errors from adding a tick. */
static const double SLACK = 1e-9;

scale scale_start(const plot_axis *axis) {
    scale started = {.log = axis->log, .whole = axis->whole, .least = INFINITY, .most = -INFINITY};
    if (axis->from_zero) {
        scale_include(&started, 0);
    }
    return started;
}

bool scale_shows(const scale *axis, double value) {
    return isfinite(value) && (!axis->log || value > 0);
}

void scale_include(scale *axis, double value) {
    if (scale_shows(axis, value)) {
        axis->least = fmin(axis->least, value);
        axis->most = fmax(axis->most, value);
    }
}

/* Member `index` of ..., 0.5, 1, 2, 5, 10, ..., where 1 has index 0. */
static double round_number(int index) {
    static const double leading[] = {1, 2, 5};
    const int digit = (index % 3 + 3) % 3;
    const int decade = (index - digit) / 3;
    return leading[digit] * pow(10, decade);
}

/* The index of the last round number that is not above `value`. */
static int round_index(double value) {
    int index = 3 * (int)floor(log10(value)) - 1;
    while (round_number(index + 1) <= value * (1 + SLACK)) {
        index++;
    }
    return index;
}

/* Multiples of `step` that enclose the range. */
static void even_ticks(scale *axis, double least, double most, double step) {
    const double first = floor(least / step + SLACK);
    axis->tick_count = (size_t)(ceil(most / step - SLACK) - first) + 1;
    for (size_t i = 0; i < axis->tick_count; i++) {
        axis->ticks[i] = (first + (double)i) * step;
    }
}

static void log_ticks(scale *axis) {
    const double decades = log10(axis->most) - log10(axis->least);
    if (decades > 2.5) {
        even_ticks(axis, log10(axis->least), log10(axis->most), ceil(decades / 10));
        for (size_t i = 0; i < axis->tick_count; i++) {
            axis->ticks[i] = pow(10, axis->ticks[i]);
        }
        return;
    }
    int index = round_index(axis->least);
    do {
        axis->ticks[axis->tick_count++] = round_number(index++);
    } while (axis->ticks[axis->tick_count - 1] < axis->most * (1 - SLACK));
}

void scale_finish(scale *axis) {
    if (axis->least > axis->most) {
        scale_include(axis, 1);
    }
    if (axis->most - axis->least <= fabs(axis->most) * 1e-4) {
        const double margin = axis->most == 0 ? 1 : fabs(axis->most) / 2;
        axis->least -= axis->most == 0 ? 0 : margin;
        axis->most += margin;
    }
    if (axis->log) {
        log_ticks(axis);
    } else {
        const double step = round_number(round_index((axis->most - axis->least) / 4));
        even_ticks(axis, axis->least, axis->most, axis->whole ? fmax(step, 1) : step);
    }
    axis->least = axis->ticks[0];
    axis->most = axis->ticks[axis->tick_count - 1];
}

double scale_place(const scale *axis, double value) {
    const double within = fmin(fmax(value, axis->least), axis->most);
    if (axis->log) {
        return (log(within) - log(axis->least)) / (log(axis->most) - log(axis->least));
    }
    return (within - axis->least) / (axis->most - axis->least);
}
