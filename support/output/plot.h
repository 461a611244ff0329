/* An SVG plot of named series, on a white ground. All text is escaped. */
#ifndef RMSTUCK_OUTPUT_PLOT_H
#define RMSTUCK_OUTPUT_PLOT_H

#include "output/scale.h"

#include <stdio.h>

/*
 * A point that an axis cannot show, such as zero on a log axis, is left out. If its error bar
 * reaches into the plot, a downward triangle marks the bar's top as an upper limit.
 */
typedef struct plot_point {
    double x;
    double y;
    double low; /* the error bar, drawn if low < high */
    double high;
    const char *caption; /* may be NULL */
} plot_point;

/* A dashed line has hollow markers. A dotted one has dots, so that a line under it still shows. */
typedef enum plot_line { PLOT_NO_LINE, PLOT_SOLID, PLOT_DASHED, PLOT_DOTTED } plot_line;

typedef struct plot_series {
    const char *name; /* NULL: not in the legend */
    const plot_point *points;
    size_t count;
    plot_line line; /* joins the points in their order */
    size_t style;   /* 0, 1, 2, ...: picks the colour and the marker */
} plot_series;

/* A low second panel, over the same x axis. Its series are not in the legend. */
typedef struct plot_panel {
    plot_axis y;
    const plot_series *series;
    size_t series_count;
} plot_panel;

typedef struct plot {
    const char *title;
    const char *note; /* a small line at the foot; may be NULL */
    plot_axis x;
    plot_axis y;
    const plot_series *series;
    size_t series_count;
    const plot_panel *below; /* may be NULL */
    bool without_markers;    /* for curves of many points */
} plot;

void plot_write(FILE *out, const plot *figure);

#endif
