#include "core/constant.h"

#include "output/format.h"

#include <string.h>

enum {
    COMMENT_COLUMNS = 96,
    BITS_A_LINE = 256,
    /* Long concatenations are nested: a flat one takes some tools quadratic time. */
    ROWS_A_GROUP = 16
};

/* How much of the text goes into its first line: whole words, and one at least. */
static size_t first_line(const char *text) {
    size_t length = strcspn(text, " \n");
    while (text[length] == ' ') {
        const size_t longer = length + 1 + strcspn(text + length + 1, " \n");
        if (longer > COMMENT_COLUMNS) {
            break;
        }
        length = longer;
    }
    return length;
}

void constant_print_comment(FILE *out, const char *text) {
    while (*text != '\0') {
        const size_t length = first_line(text);
        (void)fprintf(out, "// %.*s\n%s", (int)length, text, text[length] == '\n' ? "//\n" : "");
        text += length + (text[length] != '\0');
    }
}

static void print_row(FILE *out, const rmstuck_table *table, uint32_t row, const char *newline) {
    const uint64_t *bits = table->bits + row * RMSTUCK_LIMBS(table->columns);
    const bool is_split = table->columns > BITS_A_LINE;
    (void)fprintf(out, "%s    /* %u */ %s", newline, row, is_split ? "{" : "");
    for (uint32_t end = table->columns; end > 0;) {
        const uint32_t start = (end - 1) / BITS_A_LINE * BITS_A_LINE;
        (void)fprintf(out, "%s%s%u'h", is_split ? newline : "", is_split ? "      " : "",
                      end - start);
        print_hex(out, bits + start / 64, end - start);
        if (is_split) {
            (void)fputc(start > 0 ? ',' : '}', out);
        }
        end = start;
    }
}

void constant_print_rows(FILE *out, const rmstuck_table *table, uint32_t first, uint32_t count,
                         const char *newline) {
    uint32_t step = 1;
    while (step * ROWS_A_GROUP < count) {
        step *= ROWS_A_GROUP;
    }
    (void)fputc('{', out);
    for (uint32_t end = count; end > 0;) {
        const uint32_t start = (end - 1) / step * step;
        if (end - start == 1) {
            print_row(out, table, first + start, newline);
        } else {
            constant_print_rows(out, table, first + start, end - start, newline);
        }
        (void)fputc(start > 0 ? ',' : '}', out);
        end = start;
    }
}
