/* An axis of a plot: round ends and ticks for a range of values. */
#ifndef RMSTUCK_OUTPUT_SCALE_H
#define RMSTUCK_OUTPUT_SCALE_H

#include <stdbool.h>
#include <stddef.h>

/* The range follows the points. */
typedef struct plot_axis {
    const char *title;
    bool log;
    bool from_zero; /* of a linear axis */
    bool whole;     /* likewise: ticks only at whole numbers */
} plot_axis;

enum { SCALE_MAX_TICKS = 16 };

typedef struct scale {
    bool log;
    bool whole;
    double least; /* of the values, and after scale_finish() of the axis */
    double most;
    size_t tick_count;
    double ticks[SCALE_MAX_TICKS];
} scale;

scale scale_start(const plot_axis *axis);
bool scale_shows(const scale *axis, double value);
/* Passes over a value that the axis cannot show. */
void scale_include(scale *axis, double value);
void scale_finish(scale *axis);

/* From 0 at the low end to 1 at the high end, where values beyond the ends stay. */
double scale_place(const scale *axis, double value);

#endif
