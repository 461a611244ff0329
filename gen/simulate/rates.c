#include "simulate/rates.h"

#include "allocate.h"
#include "cli/report.h"
#include "input/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Cuts off the text up to `separator`, without its outer spaces. *rest is NULL after the last. */
static char *take_field(char **rest, char separator) {
    char *field = *rest + strspn(*rest, " ");
    char *end = strchr(field, separator);
    *rest = end == NULL ? NULL : end + 1;
    end = end == NULL ? field + strlen(field) : end;
    while (end > field && end[-1] == ' ') {
        end--;
    }
    *end = '\0';
    return field;
}

static bool parse_rate(const char *name, const char *text, double *rate) {
    return (parse_real(text, rate) && *rate <= 1) ||
           FAIL("--%s: '%.60s' is not a rate from 0 to 1, such as 1e-4", name, text);
}

static bool insert(const char *name, double rate, rate_list *list) {
    size_t place = 0;
    while (place < list->count && list->rates[place] < rate) {
        place++;
    }
    if (place < list->count && list->rates[place] == rate) {
        return true;
    }
    if (list->count == MAX_RATES) {
        return FAIL("--%s takes at most %d rates", name, MAX_RATES);
    }
    memmove(&list->rates[place + 1], &list->rates[place], (list->count++ - place) * sizeof rate);
    list->rates[place] = rate;
    return true;
}

/* Rounded, so that the printed rate can be typed to repeat the run. */
static double rate_between(double from, double to, double fraction) {
    char text[32];
    (void)snprintf(text, sizeof text, "%.2e", from * pow(to / from, fraction));
    return fmin(fmax(strtod(text, NULL), fmin(from, to)), fmax(from, to));
}

static bool parse_item(const char *name, char *item, rate_list *list) {
    double from = 0;
    double to = 0;
    uint64_t count = 0;
    if (!parse_rate(name, take_field(&item, ':'), &from) || !insert(name, from, list)) {
        return false;
    }
    if (item == NULL) {
        return true;
    }
    if (!parse_rate(name, take_field(&item, ':'), &to)) {
        return false;
    }
    if (item == NULL || !parse_number(take_field(&item, ','), &count) || count < 2 ||
        count > MAX_RATES || from == 0 || to == 0) {
        return FAIL(
            "--%s: a range is FROM:TO:COUNT, with both ends above 0 and a count from 2 to %d", name,
            MAX_RATES);
    }
    bool ok = insert(name, to, list);
    for (uint64_t i = 1; ok && i + 1 < count; i++) {
        ok = insert(name, rate_between(from, to, (double)i / (double)(count - 1)), list);
    }
    return ok;
}

bool rates_parse(const char *name, const char *text, rate_list *list) {
    char *copy = allocate_text("%s", text);
    bool ok = true;
    list->count = 0;
    for (char *rest = copy; ok && rest != NULL;) {
        ok = parse_item(name, take_field(&rest, ','), list);
    }
    free(copy);
    return ok;
}

bool cell_range_parse(const char *name, const char *text, uint32_t length, cell_range *range) {
    char *copy = allocate_text("%s", text);
    char *rest = copy;
    uint64_t from = 0;
    bool ok = parse_number(take_field(&rest, ':'), &from);
    uint64_t to = from;
    ok = ok && (rest == NULL || parse_number(take_field(&rest, ':'), &to)) && rest == NULL;
    free(copy);
    if (!ok || from > to || to > length) {
        return FAIL("--%s takes FROM:TO in ascending order, or one number, from 0 to the word's %u "
                    "cells; not '%.60s'",
                    name, length, text);
    }
    *range = (cell_range){(uint32_t)from, (uint32_t)(to - from + 1)};
    return true;
}
