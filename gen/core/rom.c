#include "core/rom.h"

#include "allocate.h"
#include "core/constant.h"

#include <stdlib.h>

enum {
    /* Verilog-2005 obliges a tool to take vectors of this many bits, and no longer ones. */
    MOST_PAGE_BITS = 65536,
    /* The RTL loops over the rows of a page, and tools limit the length of a loop. */
    MOST_PAGE_ROWS = 256
};

typedef struct rom {
    const rmstuck_table *table;
    const char *stem;
    uint32_t page_rows;
    uint32_t pages;
} rom;

static uint32_t lesser(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static void print_heading(FILE *out, const rom *r) {
    char *text = allocate_text(
        "%s\nThere are %u rows of %u bits, with column 0 the lowest. Each follows its number "
        "below. They stand in pages, as Verilog-2005 promises no constant of more than 65,536 "
        "bits. The constant function %s(i), at the end of this file, gives row i.",
        r->table->comment, r->table->rows, r->table->columns, r->stem);
    constant_print_comment(out, text);
    free(text);
    (void)fprintf(out, "\nlocalparam integer %s_PAGE_ROWS = %u;\n", r->table->name, r->page_rows);
}

static void print_page(FILE *out, const rom *r, uint32_t page) {
    const uint32_t columns = r->table->columns;
    const uint32_t first = page * r->page_rows;
    const uint32_t count = lesser(r->page_rows, r->table->rows - first);
    const uint32_t spare_bits = (r->page_rows - count) * columns;
    (void)fprintf(out, "\nlocalparam [%u*%u-1:0] %s_PAGE_%u = ", r->page_rows, columns,
                  r->table->name, page);
    if (spare_bits > 0) {
        (void)fprintf(out, "{/* no rows */ %u'h0, ", spare_bits);
    }
    constant_print_rows(out, r->table, first, count, "\n");
    (void)fputs(spare_bits > 0 ? "};\n" : ";\n", out);
}

static void print_page_function(FILE *out, const rom *r) {
    (void)fprintf(out,
                  "\n// One page. A module that reads many rows calls this: Yosys is slow at each "
                  "call.\n"
                  "function automatic [%u*%u-1:0] %s_page(input integer page_number);\n"
                  "  case (page_number)\n",
                  r->page_rows, r->table->columns, r->stem);
    for (uint32_t page = 0; page < r->pages; page++) {
        (void)fprintf(out, "    %u: %s_page = %s_PAGE_%u;\n", page, r->stem, r->table->name, page);
    }
    (void)fprintf(out, "    default: %s_page = 0;\n  endcase\nendfunction\n", r->stem);
}

static void print_row_function(FILE *out, const rom *r) {
    const char *name = r->table->name;
    const uint32_t columns = r->table->columns;
    (void)fprintf(out,
                  "\n// One row.\n"
                  "function automatic [%u-1:0] %s(input integer row_number);\n"
                  "  reg [%u*%u-1:0] its_page;\n"
                  "  begin\n",
                  columns, r->stem, r->page_rows, columns);
    (void)fprintf(out, "    its_page = %s_page(row_number / %s_PAGE_ROWS);\n", r->stem, name);
    (void)fprintf(out, "    %s = its_page[(row_number%%%s_PAGE_ROWS)*%u+:%u];\n", r->stem, name,
                  columns, columns);
    (void)fputs("  end\nendfunction\n", out);
}

void rom_print(FILE *out, const rmstuck_table *table, const char *stem) {
    const uint32_t page_rows =
        lesser(lesser(MOST_PAGE_BITS / table->columns, MOST_PAGE_ROWS), table->rows);
    const rom r = {table, stem, page_rows, (table->rows + page_rows - 1) / page_rows};
    print_heading(out, &r);
    for (uint32_t page = 0; page < r.pages; page++) {
        print_page(out, &r, page);
    }
    print_page_function(out, &r);
    print_row_function(out, &r);
}
