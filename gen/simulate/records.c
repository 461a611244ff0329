#include "simulate/records.h"

#include <math.h>
#include <stdlib.h>

void set_real(json_t *object, const char *stem, const char *suffix, double real) {
    char *key = allocate_text("%s%s", stem, suffix);
    (void)json_object_set_new(object, key, isnan(real) ? json_null() : json_real(real));
    free(key);
}

void set_estimate(json_t *object, const char *stem, const char *suffix, estimate figure) {
    set_real(object, stem, suffix, figure.value);
    set_real(object, stem, "_low", figure.low);
    set_real(object, stem, "_high", figure.high);
}

static void print_csv_line(FILE *out, json_t *row, bool header) {
    const char *separator = "";
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(row, key, value) {
        (void)fputs(separator, out);
        if (header || json_is_string(value)) {
            (void)fputs(header ? key : json_string_value(value), out);
        } else if (json_is_integer(value)) {
            (void)fprintf(out, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
        } else if (json_is_real(value)) {
            (void)fprintf(out, "%.12g", json_real_value(value));
        }
        separator = ",";
    }
    (void)fputc('\n', out);
}

void records_print_csv(FILE *out, json_t *records) {
    print_csv_line(out, json_array_get(records, 0), true);
    for (size_t i = 0; i < json_array_size(records); i++) {
        print_csv_line(out, json_array_get(records, i), false);
    }
    json_decref(records);
}
