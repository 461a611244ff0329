#include "axi/axi.h"

#include "allocate.h"
#include "axi/registers.h"
#include "core/template.h"

#include <ctype.h>
#include <stdlib.h>

static uint32_t offset_of(size_t index) {
    return (uint32_t)index * AXI_REGISTER_BYTES;
}

static void print_verilog_register(FILE *out, const char *name, size_t index) {
    const axi_register *r = &axi_registers[index];
    (void)fprintf(out, "\n// %s: %s\n`define %s_AXI_%s %d'h%03x\n", r->name, r->meaning, name,
                  r->name, AXI_OFFSET_BITS, offset_of(index));
    uint32_t used = 0;
    for (const axi_field *field = r->fields; field->name != NULL; field++) {
        (void)fprintf(out, "`define %s_AXI_%s_%s %u\n", name, r->name, field->name, field->lowest);
        used = field->lowest + field->bits;
    }
    if (used > 0) {
        (void)fprintf(out, "`define %s_AXI_%s_USED %u\n", name, r->name, used);
    }
}

static void print_verilog(FILE *out, const core *target) {
    const char *name = target->name;
    (void)fprintf(
        out,
        "// The registers of %s_axi and its twin for cells that wear. Each has a macro for "
        "its\n// offset, one for the lowest bit of each field, and _USED for the bits that "
        "they span.\n\n"
        "`ifndef %s_AXI_MAP_VH\n`define %s_AXI_MAP_VH\n",
        name, name, name);
    (void)fprintf(out,
                  "\n// 1 if a write can miss the mask that a word had, as with linear masks.\n"
                  "`define %s_AXI_RESTORES %d\n",
                  name, target->info->family == RMSTUCK_LINEAR);
    (void)fprintf(out, "\n// Bits in an offset.\n`define %s_AXI_OFFSET_BITS %d\n", name,
                  AXI_OFFSET_BITS);
    (void)fprintf(out, "\n// The first offset without a register.\n`define %s_AXI_END %d'h%03x\n",
                  name, AXI_OFFSET_BITS, offset_of(axi_register_count));
    (void)fprintf(out, "\n// What the register ID holds.\n`define %s_AXI_ID_VALUE 32'h%08x\n", name,
                  (uint32_t)AXI_ID_VALUE);
    for (size_t i = 0; i < axi_register_count; i++) {
        print_verilog_register(out, name, i);
    }
    (void)fputs("\n`endif\n", out);
}

static void print_c_register(FILE *out, const char *prefix, size_t index) {
    const axi_register *r = &axi_registers[index];
    (void)fprintf(out, "\n/* %s (%s) */\n#define %s_%s 0x%03x\n", r->meaning,
                  axi_access_name(r->access), prefix, r->name, offset_of(index));
    for (const axi_field *field = r->fields; field->name != NULL; field++) {
        const uint32_t mask = (UINT32_MAX >> (32 - field->bits)) << field->lowest;
        (void)fprintf(out, "#define %s_%s_%s 0x%08xU /* %s */\n", prefix, r->name, field->name,
                      mask, field->meaning);
        if (field->bits > 1) {
            (void)fprintf(out, "#define %s_%s_%s_SHIFT %u\n", prefix, r->name, field->name,
                          field->lowest);
        }
    }
}

static bool write_header(output_folder *folder, const core *target) {
    /* The opening comment of a Verilog file is one in C too. */
    FILE *out = core_create_verilog(folder, target, "axi", "h");
    if (out == NULL) {
        return false;
    }
    char *prefix = allocate_text("%s_AXI", target->name);
    for (char *letter = prefix; *letter != '\0'; letter++) {
        *letter = (char)toupper((unsigned char)*letter);
    }
    char *word_bytes = allocate_text("%u", target->info->data_bits / 8);
    char *id = allocate_text("0x%08xU", (uint32_t)AXI_ID_VALUE);
    const template_value values[] = {
        {"prefix", prefix}, {"word_bytes", word_bytes}, {"id", id}, {0}};
    const bool written = template_write(out, "gen/templates/axi.h.in", target->name, values);
    for (size_t i = 0; i < axi_register_count; i++) {
        print_c_register(out, prefix, i);
    }
    (void)fputs("\n#endif\n", out);
    free(id);
    free(word_bytes);
    free(prefix);
    return written;
}

bool axi_write_maps(output_folder *folder, const core *target) {
    if (!core_has_axi(target->info)) {
        return true;
    }
    FILE *out = core_create_verilog(folder, target, "axi_map", "vh");
    if (out == NULL) {
        return false;
    }
    print_verilog(out, target);
    return write_header(folder, target);
}

static void print_table_rows(FILE *out, size_t index) {
    const axi_register *r = &axi_registers[index];
    (void)fprintf(out, "| 0x%02x | `%s` | | %s | %s |\n", offset_of(index), r->name,
                  axi_access_name(r->access), r->meaning);
    for (const axi_field *field = r->fields; field->name != NULL; field++) {
        (void)fprintf(out, "| | `.%s` | ", field->name);
        if (field->bits > 1) {
            (void)fprintf(out, "%u:", field->lowest + field->bits - 1);
        }
        (void)fprintf(out, "%u | | %s |\n", field->lowest, field->meaning);
    }
}

/* The rows of the datasheet's table of registers, to be freed. */
static char *table_rows(void) {
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    for (size_t i = 0; out != NULL && i < axi_register_count; i++) {
        print_table_rows(out, i);
    }
    if (out == NULL || fclose(out) != 0) {
        exit_out_of_memory();
    }
    return text;
}

char *axi_datasheet(const core *target) {
    if (!core_has_axi(target->info)) {
        return allocate_text("%s", "");
    }
    char *data_bits = allocate_text("%u", target->info->data_bits);
    char *bytes = allocate_text("%u", target->info->data_bits / 8);
    char *length = allocate_text("%u", target->info->length);
    const template_value widths[] = {{"data_bits", data_bits}, {"word_bytes", bytes}, {0}};
    char *ports = template_text("gen/templates/datasheet_axi_ports.md", target->name, widths);
    char *rows = table_rows();
    const template_value values[] = {{"data_bits", data_bits},
                                     {"length", length},
                                     {"bus_ports", ports},
                                     {"registers", rows},
                                     {0}};
    char *text = template_text("gen/templates/datasheet_axi.md", target->name, values);
    free(rows);
    free(ports);
    free(length);
    free(bytes);
    free(data_bits);
    return text;
}
