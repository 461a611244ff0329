/* Plots area against period, from a JSON list of {series, joined, caption, period_ns, area}. */
#include "output/plot.h"
#include "allocate.h"
#include "cli/program.h"
#include "cli/report.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

static bool draw(const json_t *list, plot_point *points, plot_series *series) {
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(list); i++) {
        const char *name = NULL;
        int joined = 0;
        if (json_unpack(json_array_get(list, i), "{s:s, s:b, s:s, s:F, s:F}", "series", &name,
                        "joined", &joined, "caption", &points[i].caption, "period_ns", &points[i].x,
                        "area", &points[i].y) != 0) {
            return FAIL("design %zu lacks a figure", i);
        }
        if (count == 0 || strcmp(series[count - 1].name, name) != 0) {
            series[count] =
                (plot_series){name, &points[i], 0, joined ? PLOT_SOLID : PLOT_NO_LINE, count};
            count++;
        }
        series[count - 1].count++;
    }
    plot_write(stdout,
               &(plot){
                   .title = "Area against clock period",
                   .note = "OSU 0.18 um cells, no wires. A caption is stages, or stages/lanes.",
                   .x = {.title = "period, ns", .from_zero = true},
                   .y = {.title = "area (NAND2 = 24)", .log = true},
                   .series = series,
                   .series_count = count,
               });
    return true;
}

int main(void) {
    program_start("plot");
    json_error_t error;
    json_t *list = json_loadf(stdin, 0, &error);
    if (list == NULL) {
        return program_finish(REFUSE("line %d: %s", error.line, error.text));
    }
    plot_point *points = allocate(json_array_size(list) + 1, sizeof *points);
    plot_series *series = allocate(json_array_size(list) + 1, sizeof *series);
    const bool drawn = draw(list, points, series);
    free(points);
    free(series);
    json_decref(list);
    return program_finish(drawn ? EXIT_DONE : EXIT_ERROR);
}
