/* Writes the library's tables as Verilog includes. */
#include "core/core.h"
#include "output/format.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>

typedef struct writer {
    output_folder *folder;
    const core *target;
    FILE *params;
    FILE *tables;
    bool failed;
} writer;

static void print_row(FILE *out, const rmstuck_table *table, uint32_t row) {
    (void)fprintf(out, "%u'h", table->columns);
    print_hex(out, table->bits + row * RMSTUCK_LIMBS(table->columns), table->columns);
}

static void define_shape(FILE *out, const char *name, const rmstuck_table *table) {
    (void)fprintf(out, "\n// %s\n`define %s_%s_ROWS %u\n`define %s_%s_COLUMNS %u\n", table->comment,
                  name, table->name, table->rows, name, table->name, table->columns);
}

static void write_matrix(const writer *w, const rmstuck_table *table) {
    define_shape(w->tables, w->target->name, table);
    (void)fprintf(w->tables, "`define %s_%s { /* the last row first */ \\\n", w->target->name,
                  table->name);
    for (uint32_t row = table->rows; row-- > 0;) {
        (void)fputs("    ", w->tables);
        print_row(w->tables, table, row);
        (void)fputs(row > 0 ? ", \\\n" : "}\n", w->tables);
    }
}

/* One assignment a row: a single constant of that size would overwhelm the tools. */
static bool write_rom(const writer *w, const rmstuck_table *table) {
    define_shape(w->params, w->target->name, table);
    char *array = allocate_text("%s", table->name);
    for (char *letter = array; *letter != '\0'; letter++) {
        *letter = (char)tolower((unsigned char)*letter);
    }
    FILE *out = core_create_verilog(w->folder, w->target, array, "vh");
    if (out != NULL) {
        (void)fprintf(out, "// %s\n", table->comment);
        for (uint32_t row = 0; row < table->rows; row++) {
            (void)fprintf(out, "assign %s[%u] = ", array, row);
            print_row(out, table, row);
            (void)fputs(";\n", out);
        }
    }
    free(array);
    return out != NULL;
}

static void write_table(void *context, const rmstuck_table *table) {
    writer *w = context;
    if (table->kind == RMSTUCK_TABLE_NUMBER) {
        (void)fprintf(w->params, "\n// %s\n`define %s_%s %" PRIu64 "\n", table->comment,
                      w->target->name, table->name, table->bits[0]);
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
    (void)fputs("\n`endif\n", w.params);
    (void)fputs("\n`endif\n", w.tables);
    return !w.failed;
}
