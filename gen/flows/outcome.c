#include "flows/outcome.h"

#include "allocate.h"

#include <stdlib.h>
#include <string.h>

json_t *json_plain_text(const char *text) {
    json_t *string = json_string(text);
    const bool is_utf8 = string != NULL;
    json_decref(string);
    char *copy = allocate_text("%s", text);
    for (char *c = copy; *c != '\0'; c++) {
        const unsigned char byte = (unsigned char)*c;
        if ((byte < ' ' && byte != '\n' && byte != '\t') || (byte > '~' && !is_utf8)) {
            *c = '?';
        }
    }
    string = json_string(copy);
    free(copy);
    return string;
}

static const char *text_at(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text != NULL ? text : "";
}

static bool ended(const json_t *run, const char *result) {
    return strcmp(text_at(run, "result"), result) == 0;
}

static size_t count_ended(const json_t *runs, const char *result) {
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(runs); i++) {
        count += ended(json_array_get(runs, i), result);
    }
    return count;
}

static void print_output(FILE *out, const json_t *run) {
    (void)fputs(text_at(run, "output"), out);
    if (ended(run, "fail")) {
        (void)fprintf(out, "reproduce it, with a waveform:\n  %s\n", text_at(run, "reproduce"));
    }
}

void outcome_print_direct(FILE *out, const json_t *outcome) {
    const json_t *runs = json_object_get(outcome, "runs");
    for (size_t i = 0; i < json_array_size(runs); i++) {
        print_output(out, json_array_get(runs, i));
    }
}

void outcome_print(FILE *out, const json_t *outcome) {
    const json_t *runs = json_object_get(outcome, "runs");
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        (void)fprintf(out, "== %s\n", text_at(run, "name"));
        print_output(out, run);
        (void)fputs(ended(run, "error") ? "ERROR: it did not run to its end\n\n" : "\n", out);
    }
    const size_t passed = count_ended(runs, "pass");
    (void)fprintf(out, "%s: %zu of %zu runs passed\n",
                  passed == json_array_size(runs) ? "PASS" : "FAIL", passed, json_array_size(runs));
}

/* Up to the first of the characters in `stop`. */
static void print_xml(FILE *out, const char *text, const char *stop) {
    for (const char *end = text + strcspn(text, stop); text < end; text++) {
        if (strchr("<>&\"", *text) != NULL) {
            (void)fprintf(out, "&#%d;", *text);
        } else {
            (void)fputc(*text, out);
        }
    }
}

static void print_case(FILE *out, const char *suite, const json_t *run) {
    (void)fprintf(out, "    <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\">\n", suite,
                  text_at(run, "name"), json_number_value(json_object_get(run, "seconds")));
    if (!ended(run, "pass")) {
        const bool failed = ended(run, "fail");
        const char *element = failed ? "failure" : "error";
        const char *told = text_at(run, failed ? "output" : "errors");
        (void)fprintf(out, "      <%s message=\"", element);
        print_xml(out, told, "\n");
        (void)fputs("\">", out);
        print_xml(out, told, "");
        print_xml(out, text_at(run, "reproduce"), "");
        (void)fprintf(out, "</%s>\n", element);
    }
    (void)fputs("      <system-out>", out);
    print_xml(out, text_at(run, "output"), "");
    (void)fputs("</system-out>\n    </testcase>\n", out);
}

void outcome_print_junit(FILE *out, const json_t *outcome) {
    const json_t *runs = json_object_get(outcome, "runs");
    const char *suite = text_at(outcome, "name");
    (void)fprintf(out,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
                  "  <testsuite name=\"%s\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n",
                  suite, json_array_size(runs), count_ended(runs, "fail"),
                  count_ended(runs, "error"));
    for (size_t i = 0; i < json_array_size(runs); i++) {
        print_case(out, suite, json_array_get(runs, i));
    }
    (void)fputs("  </testsuite>\n</testsuites>\n", out);
}
