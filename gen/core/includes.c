/* Writes the library's tables as Verilog includes. */
#include "core/includes.h"

#include "allocate.h"
#include "output/format.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct writer {
    output_folder *folder;
    const core *target;
    FILE *params;
    FILE *tables;
    bool failed;
} writer;

/* The numbers that users may rely on, which alone go into NAME_params.vh. */
static bool is_public(const rmstuck_table *table) {
    static const char *const names[] = {"LENGTH",        "DATA_BITS",  "M",
                                        "STUCK",         "CORRECT",    "SLOTS",
                                        "UNMASKED_BITS", "FLIPS_BITS", "HAS_GUARD"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (strcmp(table->name, names[i]) == 0) {
            return true;
        }
    }
    return false;
}

/* Long concatenations are nested: a flat one takes some tools quadratic time. */
enum { ROWS_A_GROUP = 16 };

/* Rows `first` to `first + count - 1` as one constant, the last first. `newline` ends a line. */
static void print_rows(FILE *out, const rmstuck_table *table, uint32_t first, uint32_t count,
                       const char *newline) {
    if (count == 1) {
        (void)fprintf(out, "%s    /* %u */ %u'h", newline, first, table->columns);
        print_hex(out, table->bits + first * RMSTUCK_LIMBS(table->columns), table->columns);
        return;
    }
    uint32_t step = 1;
    while (step * ROWS_A_GROUP < count) {
        step *= ROWS_A_GROUP;
    }
    (void)fputc('{', out);
    for (uint32_t end = count; end > 0;) {
        const uint32_t start = (end - 1) / step * step;
        print_rows(out, table, first + start, end - start, newline);
        (void)fputc(start > 0 ? ',' : '}', out);
        end = start;
    }
}

static void define_shape(FILE *out, const char *name, const rmstuck_table *table) {
    (void)fprintf(out, "\n// %s\n`define %s_%s_ROWS %u\n`define %s_%s_COLUMNS %u\n", table->comment,
                  name, table->name, table->rows, name, table->name, table->columns);
}

static void write_matrix(const writer *w, const rmstuck_table *table) {
    define_shape(w->tables, w->target->name, table);
    (void)fprintf(w->tables, "`define %s_%s ", w->target->name, table->name);
    print_rows(w->tables, table, 0, table->rows, " \\\n");
    (void)fputc('\n', w->tables);
}

/* A ROM can run to megabytes, so it gets a file that only its one module includes. */
static bool write_rom(const writer *w, const rmstuck_table *table) {
    define_shape(w->tables, w->target->name, table);
    char *stem = allocate_text("%s", table->name);
    for (char *letter = stem; *letter != '\0'; letter++) {
        *letter = (char)tolower((unsigned char)*letter);
    }
    FILE *out = core_create_verilog(w->folder, w->target, stem, "vh");
    free(stem);
    if (out != NULL) {
        (void)fprintf(out, "// %s\nlocalparam [%u*%u-1:0] %s = ", table->comment, table->rows,
                      table->columns, table->name);
        print_rows(out, table, 0, table->rows, "\n");
        (void)fputs(";\n", out);
    }
    return out != NULL;
}

static void write_table(void *context, const rmstuck_table *table) {
    writer *w = context;
    if (table->kind == RMSTUCK_TABLE_NUMBER) {
        (void)fprintf(is_public(table) ? w->params : w->tables,
                      "\n// %s\n`define %s_%s %" PRIu64 "\n", table->comment, w->target->name,
                      table->name, table->bits[0]);
    } else if (table->kind == RMSTUCK_TABLE_MATRIX) {
        write_matrix(w, table);
    } else if (!w->failed) {
        w->failed = !write_rom(w, table);
    }
}

static FILE *create_guarded(output_folder *folder, const core *target, const char *stem) {
    FILE *out = core_create_verilog(folder, target, stem, "vh");
    if (out != NULL) {
        (void)fprintf(out, "`ifndef %s_%s_vh\n`define %s_%s_vh\n", target->name, stem, target->name,
                      stem);
    }
    return out;
}

bool core_write_includes(output_folder *folder, const core *target) {
    writer w = {.folder = folder, .target = target};
    w.params = create_guarded(folder, target, "params");
    w.tables = w.params != NULL ? create_guarded(folder, target, "tables") : NULL;
    if (w.tables == NULL) {
        return false;
    }
    rmstuck_message message;
    if (rmstuck_each_table(target->code, &target->hw.params, write_table, &w, &message) !=
        RMSTUCK_SUCCESS) {
        return FAIL("%s", message.text);
    }
    (void)fprintf(w.params, "\n`include \"%s_tables.vh\"\n", target->name);
    (void)fputs("\n`endif\n", w.params);
    (void)fputs("\n`endif\n", w.tables);
    return !w.failed;
}
