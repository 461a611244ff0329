#include "output/plot.h"

#include "allocate.h"
#include "cli/report.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* In pixels. LETTER is a generous width of a character, as no font can be measured here. */
enum { LEFT = 84, RIGHT = 624, TOP = 48, BOTTOM = 408, HEIGHT = 484 };
enum { LOW_PANEL = 90, PANEL_GAP = 26 };
enum { LEGEND = RIGHT + 24, LEGEND_TEXT = LEGEND + 40, LEGEND_ROW = 20, LETTER = 7, MARKER = 5 };

/* After Okabe and Ito's palette for colour-blind readers, without its yellow. */
static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                      "#e69f00", "#56b4e9", "#333333"};
/* Paths from the point: a circle, a square, a diamond, a triangle. */
static const char *const markers[] = {"m-4 0a4 4 0 0 0 8 0a4 4 0 0 0-8 0z", "m-3.5-3.5h7v7h-7z",
                                      "m0-5l5 5-5 5-5-5z", "m0-5l4.5 8h-9z"};
static const char DOT[] = "m-1.5 0a1.5 1.5 0 0 0 3 0a1.5 1.5 0 0 0-3 0z";
static const char UPPER_LIMIT[] = "m-4 0h8l-4 7z";

typedef struct box {
    double left;
    double top;
    double width;
    double height;
} box;

typedef struct canvas {
    FILE *out;
    scale x;
    scale y;
    int top; /* of the panel */
    int bottom;
    box *taken; /* by markers and captions */
    size_t taken_count;
    bool without_markers;
} canvas;

static double across(const canvas *page, double x) {
    return LEFT + (RIGHT - LEFT) * scale_place(&page->x, x);
}

static double down(const canvas *page, double y) {
    return page->bottom - (page->bottom - page->top) * scale_place(&page->y, y);
}

static bool shown(const canvas *page, const plot_point *point) {
    return scale_shows(&page->x, point->x) && scale_shows(&page->y, point->y);
}

static bool has_bar(const canvas *page, const plot_point *point) {
    return point->low < point->high && scale_shows(&page->x, point->x) &&
           scale_shows(&page->y, point->high);
}

static const char *colour(const plot_series *series) {
    return colours[series->style % (sizeof colours / sizeof *colours)];
}

static const char *marker(const plot_series *series) {
    return series->line == PLOT_DOTTED
               ? DOT
               : markers[series->style % (sizeof markers / sizeof *markers)];
}

/* Control characters and broken UTF-8 would make the whole file unreadable. */
static void print_escaped(FILE *out, const char *text) {
    json_t *unicode = json_string(text);
    for (const unsigned char *c = (const unsigned char *)text; *c != '\0'; c++) {
        if (strchr("<>&", *c) != NULL) {
            (void)fprintf(out, "&#%d;", *c);
        } else {
            (void)fputc(*c < ' ' || (*c > '~' && unicode == NULL) ? '?' : *c, out);
        }
    }
    json_decref(unicode);
}

static void draw_text(FILE *out, double x, double y, const char *attributes, const char *text) {
    if (text != NULL) {
        (void)fprintf(out, "<text x=\"%.1f\" y=\"%.1f\"%s>", x, y, attributes);
        print_escaped(out, text);
        (void)fputs("</text>\n", out);
    }
}

static void draw_tick_label(FILE *out, double x, double y, const char *anchor, const scale *axis,
                            double value) {
    const bool powers = axis->log && (axis->least < 0.99e-3 || axis->most > 1.01e7);
    (void)fprintf(out, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">", x, y, anchor);
    (void)fprintf(out, powers && value != 1 ? "%.0e</text>\n" : "%.8g</text>\n", value);
}

static void draw_axes(const canvas *page) {
    FILE *out = page->out;
    for (size_t i = 0; i < page->x.tick_count; i++) {
        const double x = across(page, page->x.ticks[i]);
        (void)fprintf(out, "<path d=\"M%.1f %dV%d\" stroke=\"#e2e2e2\"/>\n", x, page->top,
                      page->bottom);
        if (page->bottom == BOTTOM) {
            draw_tick_label(out, x, BOTTOM + 20, "middle", &page->x, page->x.ticks[i]);
        }
    }
    for (size_t i = 0; i < page->y.tick_count; i++) {
        const double y = down(page, page->y.ticks[i]);
        (void)fprintf(out, "<path d=\"M%d %.1fH%d\" stroke=\"#e2e2e2\"/>\n", LEFT, y, RIGHT);
        draw_tick_label(out, LEFT - 8, y + 4, "end", &page->y, page->y.ticks[i]);
    }
    (void)fprintf(out, "<path d=\"M%d %dV%dH%d\" fill=\"none\" stroke=\"#555\"/>\n", LEFT,
                  page->top, page->bottom, RIGHT);
}

static void draw_y_title(const canvas *page, const char *title) {
    draw_text(page->out, -(page->top + page->bottom) / 2.0, 18,
              " text-anchor=\"middle\" transform=\"rotate(-90)\"", title);
}

static void draw_titles(const canvas *page, const plot *figure) {
    FILE *out = page->out;
    draw_text(out, LEFT, TOP - 22, " font-size=\"15\" font-weight=\"bold\"", figure->title);
    draw_text(out, (LEFT + RIGHT) / 2.0, BOTTOM + 42, " text-anchor=\"middle\"", figure->x.title);
    draw_y_title(page, figure->y.title);
    draw_text(out, LEFT, HEIGHT - 12, " font-size=\"11\" fill=\"#555\"", figure->note);
}

static void begin_series(FILE *out, const plot_series *series) {
    (void)fprintf(out, "<g stroke=\"%s\" stroke-width=\"1.5\" fill=\"%s\">\n", colour(series),
                  series->line == PLOT_DASHED ? "#fff" : colour(series));
}

static void begin_line(FILE *out, const plot_series *series) {
    static const char *const patterns[] = {[PLOT_SOLID] = "",
                                           [PLOT_DASHED] = " stroke-dasharray=\"5 4\"",
                                           [PLOT_DOTTED] = " stroke-dasharray=\"1.5 4\""};
    (void)fprintf(out, "<path fill=\"none\"%s d=\"", patterns[series->line]);
}

static void draw_shape(FILE *out, double x, double y, const char *shape) {
    (void)fprintf(out, "<path d=\"M%.1f %.1f%s\"/>\n", x, y, shape);
}

static void draw_line(const canvas *page, const plot_series *series) {
    begin_line(page->out, series);
    for (size_t i = 0; i < series->count; i++) {
        const plot_point *point = &series->points[i];
        if (shown(page, point)) {
            (void)fprintf(page->out, "%c%.1f %.1f", i > 0 && shown(page, point - 1) ? 'L' : 'M',
                          across(page, point->x), down(page, point->y));
        }
    }
    (void)fputs("\"/>\n", page->out);
}

static void draw_point(canvas *page, const plot_series *series, const plot_point *point) {
    const double x = across(page, point->x);
    const double y = down(page, point->y);
    if (!shown(page, point)) {
        if (has_bar(page, point)) {
            draw_shape(page->out, x, down(page, point->high), UPPER_LIMIT);
        }
        return;
    }
    if (has_bar(page, point)) {
        (void)fprintf(page->out, "<path stroke-width=\"1\" d=\"M%.1f %.1fh6m-3 0V%.1fm-3 0h6\"/>\n",
                      x - 3, down(page, point->low), down(page, point->high));
    }
    draw_shape(page->out, x, y, marker(series));
    page->taken[page->taken_count++] = (box){x - MARKER, y - MARKER, 2 * MARKER, 2 * MARKER};
}

static void draw_series(canvas *page, const plot_series *series) {
    begin_series(page->out, series);
    if (series->line != PLOT_NO_LINE) {
        draw_line(page, series);
    }
    for (size_t i = 0; i < series->count && !page->without_markers; i++) {
        draw_point(page, series, &series->points[i]);
    }
    (void)fputs("</g>\n", page->out);
}

static void draw_legend_row(const canvas *page, const plot_series *series, double y) {
    FILE *out = page->out;
    begin_series(out, series);
    if (series->line != PLOT_NO_LINE) {
        begin_line(out, series);
        (void)fprintf(out, "M%d %.1fh32\"/>\n", LEGEND, y);
    }
    if (!page->without_markers) {
        draw_shape(out, LEGEND + 16, y, marker(series));
    }
    (void)fputs("</g>\n", out);
    draw_text(out, LEGEND_TEXT, y + 4, "", series->name);
}

static double overlap(box a, box b) {
    return fmax(0, fmin(a.left + a.width, b.left + b.width) - fmax(a.left, b.left)) *
           fmax(0, fmin(a.top + a.height, b.top + b.height) - fmax(a.top, b.top));
}

/* The area of `place` that is taken or lies outside the axes. */
static double crowding(const canvas *page, box place) {
    const box inside = {LEFT, TOP - 16, LEGEND - LEFT, page->bottom - TOP + 16};
    double area = place.width * place.height - overlap(place, inside);
    for (size_t i = 0; i < page->taken_count; i++) {
        area += overlap(place, page->taken[i]);
    }
    return area;
}

/* Takes the first of the least crowded places around the point. */
static void draw_caption(canvas *page, const plot_series *series, const plot_point *point) {
    static const int sides[][2] = {{1, -1}, {1, 0}, {-1, 1}, {-1, 0},
                                   {0, -1}, {0, 1}, {1, 1},  {-1, -1}};
    box place = {.width = (LETTER - 1) * (double)strlen(point->caption), .height = 12};
    box best = place;
    double least = INFINITY;
    for (size_t i = 0; i < sizeof sides / sizeof *sides; i++) {
        place.left = across(page, point->x) - place.width / 2 + sides[i][0] * (place.width / 2 + 7);
        place.top = down(page, point->y) - place.height / 2 + sides[i][1] * place.height;
        const double area = crowding(page, place);
        if (area < least - 0.5) {
            least = area;
            best = place;
        }
    }
    page->taken[page->taken_count++] = best;
    char attributes[64];
    (void)snprintf(attributes, sizeof attributes,
                   " text-anchor=\"middle\" font-size=\"10\" fill=\"%s\"", colour(series));
    draw_text(page->out, best.left + best.width / 2, best.top + 9.5, attributes, point->caption);
}

static void fit_point(canvas *page, const plot_point *point) {
    if (shown(page, point) || has_bar(page, point)) {
        scale_include(&page->x, point->x);
        scale_include(&page->y, point->y);
    }
    if (has_bar(page, point)) {
        scale_include(&page->y, point->low);
        scale_include(&page->y, point->high);
    }
}

/* The page grows to hold the legend and the text above and below the axes. */
static void begin_page(FILE *out, const plot *figure) {
    size_t width = LEGEND + 8;
    size_t height = TOP;
    for (size_t i = 0; i < figure->series_count; i++) {
        if (figure->series[i].name != NULL) {
            const size_t end = LEGEND_TEXT + LETTER * strlen(figure->series[i].name) + 8;
            width = end > width ? end : width;
            height += LEGEND_ROW;
        }
    }
    const size_t title_end = figure->title == NULL ? 0 : (LETTER + 2) * strlen(figure->title);
    const size_t note_end = figure->note == NULL ? 0 : (LETTER - 1) * strlen(figure->note);
    const size_t text_end = LEFT + (title_end > note_end ? title_end : note_end);
    width = text_end > width ? text_end : width;
    height = height > HEIGHT ? height : HEIGHT;
    (void)fprintf(out,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%zu\" height=\"%zu\" "
                  "viewBox=\"0 0 %zu %zu\" font-family=\"sans-serif\" font-size=\"12\" "
                  "fill=\"#222\">\n<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
                  width, height, width, height);
}

/* Sets the scales, and makes room for what the series take. */
static void fit_series(canvas *page, const plot_series *series, size_t count) {
    size_t points = 0;
    for (size_t each = 0; each < count; each++) {
        for (size_t i = 0; i < series[each].count; i++) {
            fit_point(page, &series[each].points[i]);
        }
        points += series[each].count;
    }
    scale_finish(&page->x);
    scale_finish(&page->y);
    page->taken = allocate(2 * points + 1, sizeof *page->taken);
}

static void draw_low_panel(const canvas *above, const plot_panel *panel) {
    canvas page = {above->out, above->x, scale_start(&panel->y), .top = BOTTOM - LOW_PANEL,
                   .bottom = BOTTOM};
    fit_series(&page, panel->series, panel->series_count);
    page.x = above->x;
    draw_axes(&page);
    draw_y_title(&page, panel->y.title);
    for (size_t i = 0; i < panel->series_count; i++) {
        draw_series(&page, &panel->series[i]);
    }
    free(page.taken);
}

void plot_write(FILE *out, const plot *figure) {
    const plot_series *const end = figure->series + figure->series_count;
    canvas page = {out,
                   scale_start(&figure->x),
                   scale_start(&figure->y),
                   .top = TOP,
                   .bottom = figure->below != NULL ? BOTTOM - LOW_PANEL - PANEL_GAP : BOTTOM,
                   .without_markers = figure->without_markers};
    fit_series(&page, figure->series, figure->series_count);

    begin_page(out, figure);
    draw_axes(&page);
    draw_titles(&page, figure);
    if (figure->below != NULL) {
        draw_low_panel(&page, figure->below);
    }
    double legend_y = TOP + MARKER;
    for (const plot_series *series = figure->series; series != end; series++) {
        draw_series(&page, series);
        if (series->name != NULL) {
            draw_legend_row(&page, series, legend_y);
            legend_y += LEGEND_ROW;
        }
    }
    for (const plot_series *series = figure->series; series != end; series++) {
        for (size_t i = 0; i < series->count; i++) {
            if (series->points[i].caption != NULL && shown(&page, &series->points[i])) {
                draw_caption(&page, series, &series->points[i]);
            }
        }
    }
    (void)fputs("</svg>\n", out);
    free(page.taken);
}
