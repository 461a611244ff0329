/* Axes enclose their values, points land where they belong, and text stays text. */
#include "output/plot.h"
#include "support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

START_TEST(ticks_enclose_any_range) {
    uint64_t seed = 1;
    for (int i = 0; i < 20000; i++) {
        const double least = pow(10, random_below(&seed, 4000) / 100.0 - 30);
        const double most = least * pow(10, pow(random_below(&seed, 300) / 100.0, 3));
        scale axis = scale_start(&(plot_axis){.log = _i == 0, .from_zero = _i == 1});
        scale_include(&axis, most);
        scale_include(&axis, least);
        scale_finish(&axis);
        REQUIRE(axis.tick_count >= 2 && axis.tick_count <= SCALE_MAX_TICKS &&
                    axis.least <= least * (1 + 1e-6) && axis.most >= most * (1 - 1e-6) &&
                    (_i != 1 || axis.least == 0),
                "%g to %g", least, most);
    }
}
END_TEST

static char *render(const plot_point *points, size_t count, const char *name) {
    const plot_series series = {name, points, count, PLOT_SOLID, 0};
    char *svg = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&svg, &size);
    plot_write(out, &(plot){.y = {.log = true}, .series = &series, .series_count = 1});
    ck_assert_int_eq(fclose(out), 0);
    ck_assert(strstr(svg, "nan") == NULL && strstr(svg, "inf") == NULL);
    return svg;
}

/* The axes span 84 to 624 across and 408 to 48 up. */
START_TEST(a_zero_breaks_the_line_and_shows_its_upper_limit) {
    const plot_point points[] = {
        {.x = 0, .y = 1}, {.x = 1, .y = 100}, {.x = 2, .y = 0, .high = 10}, {.x = 4, .y = 10000}};
    char *svg = render(points, COUNT_OF(points), NULL);
    ck_assert_ptr_nonnull(strstr(svg, "\"M84.0 408.0L219.0 228.0M624.0 48.0\""));
    ck_assert_ptr_nonnull(strstr(svg, "\"M354.0 318.0m"));
    free(svg);
}
END_TEST

/* The upper panel then spans 292 to 48, and the lower one 408 to 318. */
START_TEST(a_second_panel_has_its_own_scale_and_whole_ticks) {
    const plot_point upper[] = {{.x = 0, .y = 0}, {.x = 1, .y = 100}};
    const plot_point lower[] = {{.x = 0, .y = 2}, {.x = 1, .y = 1}};
    const plot_series series[] = {{NULL, upper, 2, PLOT_SOLID, 0},
                                  {NULL, lower, 2, PLOT_DOTTED, 0}};
    const plot_panel below = {{.from_zero = true, .whole = true}, &series[1], 1};
    char svg[8000] = "";
    FILE *out = fmemopen(svg, sizeof svg, "w");
    plot_write(out,
               &(plot){.x = {.whole = true}, .series = series, .series_count = 1, .below = &below});
    ck_assert_int_eq(fclose(out), 0);
    ck_assert_ptr_nonnull(strstr(svg, "\"M84.0 292.0L624.0 48.0\""));
    ck_assert_ptr_nonnull(strstr(svg, "\"M84.0 318.0L624.0 363.0\""));
    ck_assert_ptr_null(strstr(svg, ">0."));
}
END_TEST

START_TEST(text_is_escaped) {
    static const char *const cases[][2] = {{"</text>&", ">&#60;/text&#62;&#38;<"},
                                           {"5 \xc2\xb5m\x01", ">5 \xc2\xb5m?<"},
                                           {"5 \xb5m", ">5 ?m<"}};
    const plot_point point = {.y = 1, .caption = cases[_i][0]};
    char *svgs[] = {render(&point, 1, NULL), render(NULL, 0, cases[_i][0])};
    for (size_t i = 0; i < COUNT_OF(svgs); i++) {
        ck_assert_ptr_nonnull(strstr(svgs[i], cases[_i][1]));
        free(svgs[i]);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, ticks_enclose_any_range, 0, 3);
    tcase_add_test(tests, a_zero_breaks_the_line_and_shows_its_upper_limit);
    tcase_add_test(tests, a_second_panel_has_its_own_scale_and_whole_ticks);
    tcase_add_loop_test(tests, text_is_escaped, 0, 3);
}
