/* Writes the library's tables as Verilog includes. */
#include "core/includes.h"

#include "allocate.h"
#include "core/constant.h"
#include "core/rom.h"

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

static void start_macro(FILE *out, const rmstuck_table *table, const char *name) {
    (void)fputc('\n', out);
    constant_print_comment(out, table->comment);
    (void)fprintf(out, "`define %s_%s ", name, table->name);
}

static void write_number(const writer *w, const rmstuck_table *table) {
    FILE *out = is_public(table) ? w->params : w->tables;
    start_macro(out, table, w->target->name);
    (void)fprintf(out, "%" PRIu64 "\n", table->bits[0]);
}

static void define_shape(const writer *w, const rmstuck_table *table) {
    const char *name = w->target->name;
    (void)fprintf(w->tables, "\n// The rows of the table %s, and the bits in each.\n", table->name);
    (void)fprintf(w->tables, "`define %s_%s_ROWS %u\n", name, table->name, table->rows);
    (void)fprintf(w->tables, "`define %s_%s_COLUMNS %u\n", name, table->name, table->columns);
}

static void write_matrix(const writer *w, const rmstuck_table *table) {
    define_shape(w, table);
    start_macro(w->tables, table, w->target->name);
    constant_print_rows(w->tables, table, 0, table->rows, " \\\n");
    (void)fputc('\n', w->tables);
}

/* A ROM can run to megabytes, so it gets a file that only the modules that read it include. */
static bool write_rom(const writer *w, const rmstuck_table *table) {
    define_shape(w, table);
    char *stem = allocate_text("%s", table->name);
    for (char *letter = stem; *letter != '\0'; letter++) {
        *letter = (char)tolower((unsigned char)*letter);
    }
    FILE *out = core_create_verilog(w->folder, w->target, stem, "vh");
    if (out != NULL) {
        rom_print(out, table, stem);
    }
    free(stem);
    return out != NULL;
}

static void write_table(void *context, const rmstuck_table *table) {
    writer *w = context;
    if (table->kind == RMSTUCK_TABLE_NUMBER) {
        write_number(w, table);
    } else if (table->kind == RMSTUCK_TABLE_MATRIX) {
        write_matrix(w, table);
    } else if (!w->failed) {
        w->failed = !write_rom(w, table);
    }
}

static FILE *create_guarded(const writer *w, const char *stem, const char *guard,
                            const char *about) {
    const char *name = w->target->name;
    FILE *out = core_create_verilog(w->folder, w->target, stem, "vh");
    if (out != NULL) {
        constant_print_comment(out, about);
        (void)fprintf(out, "\n`ifndef %s_%s\n`define %s_%s\n", name, guard, name, guard);
    }
    return out;
}

bool core_write_includes(output_folder *folder, const core *target) {
    writer w = {.folder = folder, .target = target};
    w.params =
        create_guarded(&w, "params", "PARAMS_VH",
                       "The widths and limits of this core, for the design around it to include.");
    if (w.params == NULL) {
        return false;
    }
    w.tables =
        create_guarded(&w, "tables", "TABLES_VH",
                       "The constants that the core's own modules include. They may change between "
                       "releases.\nA table is one vector, with row 0 in its lowest bits and column "
                       "0 the lowest bit of a row. Each row follows its number.");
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
