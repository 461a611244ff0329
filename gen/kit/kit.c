/* Fills in gen/templates/. Each template may use any of the values. */
#include "kit/kit.h"

#include "allocate.h"
#include "axi/axi.h"
#include "cli/code_options.h"
#include "core/embedded.h"
#include "core/modules.h"
#include "core/template.h"
#include "faults/mem_time.h"
#include "kit/fusesoc.h"
#include "output/format.h"
#include "vectors/mem_trace.h"
#include "vectors/vectors.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_VALUES = 80 };

typedef struct kit {
    output_folder *folder;
    const core *target;
    char *texts[MAX_VALUES];
    template_value values[MAX_VALUES + 1];
    size_t count;
} kit;

/* Takes over the text. */
static void define(kit *k, const char *key, char *text) {
    k->texts[k->count] = text;
    k->values[k->count++] = (template_value){key, text};
}

/* A part of the datasheet, which may use the values that are defined so far. */
static void define_part(kit *k, const char *key, const char *part) {
    char *path = allocate_text("gen/templates/datasheet_%s.md", part);
    define(k, key, template_text(path, k->target->name, k->values));
    free(path);
}

/* Frees both, and returns one after the other. */
static char *join(char *head, char *tail) {
    char *text = allocate_text("%s%s", head, tail);
    free(head);
    free(tail);
    return text;
}

static char *range_text(uint32_t low, uint32_t high) {
    return low == high ? allocate_text("%u", low) : allocate_text("%u to %u", low, high);
}

static char *timing_row(const char *name, const char *stem, const rmstuck_timing *timing) {
    char *row = join(allocate_text("| `%s_%s` | ", name, stem),
                     range_text(timing->latency_min, timing->latency_max));
    row = join(join(row, allocate_text(" | ")),
               range_text(timing->interval_min, timing->interval_max));
    return join(row, allocate_text(" |\n"));
}

/* Nothing, if no cell has the role. */
static char *cells_row(const char *role, const uint32_t *cells, uint32_t count) {
    if (count == 0) {
        return allocate(1, 1);
    }
    char *row = allocate_text("| %s | ", role);
    for (uint32_t first = 0, last = 0; first < count; first = ++last) {
        while (last + 1 < count && cells[last + 1] == cells[last] + 1) {
            last++;
        }
        row = join(join(row, range_text(cells[first], cells[last])),
                   allocate_text("%s", last + 1 < count ? ", " : " |\n"));
    }
    return row;
}

static void set_cells(uint64_t *word, const uint32_t *cells, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        rmstuck_flip(word, cells[i]);
    }
}

static char *cell_map(const rmstuck_info *info) {
    uint64_t used[RMSTUCK_MAX_LIMBS] = {0};
    uint32_t spare[RMSTUCK_MAX_LENGTH];
    uint32_t spares = 0;
    set_cells(used, info->label, info->label_size);
    set_cells(used, info->parity, info->parity_size);
    set_cells(used, info->data, info->data_bits);
    for (uint32_t cell = 0; cell < info->length; cell++) {
        if (!rmstuck_bit(used, cell)) {
            spare[spares++] = cell;
        }
    }
    return join(join(cells_row("label", info->label, info->label_size),
                     cells_row("parity", info->parity, info->parity_size)),
                join(cells_row("data", info->data, info->data_bits),
                     cells_row("spare (stored, but no data)", spare, spares)));
}

static char *label_literal(const rmstuck_info *info) {
    uint64_t label[RMSTUCK_MAX_LIMBS] = {0};
    char digits[HEX_DIGITS(RMSTUCK_MAX_LENGTH) + 1];
    set_cells(label, info->label, info->label_size);
    *format_hex(digits, label, info->length) = '\0';
    return allocate_text("%u'h%s", RMSTUCK_MAX_LENGTH, digits);
}

static char *dpi_family(const rmstuck_info *info) {
    char *name = allocate_text("RMSTUCK_%s", family_name(info->family));
    for (char *letter = name; *letter != '\0'; letter++) {
        *letter = (char)toupper((unsigned char)*letter);
    }
    return name;
}

/* A row of the datasheet for each top, with its file list. */
static char *list_rows(const core *target) {
    char *rows = allocate(1, 1);
    for (const top *each = tops; each < tops + TOPS; each++) {
        text_list files = core_files(target, each);
        if (files.count > 0) {
            rows = join(rows, allocate_text("| `%s_%s` | `%s_%s.f` | %zu |\n", target->name,
                                            each->module, target->name, each->module, files.count));
        }
        list_free(&files);
    }
    return rows;
}

/* The sources keep to 100 columns with the name NAME, and a line may hold it several times. */
static uint32_t line_length(const char *name) {
    enum { COLUMNS = 100, SHORT_NAME = 4, NAMES_IN_A_LINE = 6 };
    const uint32_t letters = (uint32_t)strlen(name);
    return COLUMNS + (letters > SHORT_NAME ? NAMES_IN_A_LINE * (letters - SHORT_NAME) : 0);
}

/* The figures are for READ_LATENCY = 1, READ_BACKS = 2 and MAX_WRITES = 2s + 2. */
static void define_mem_timing(kit *k, const rmstuck_timing *quick) {
    enum { READ_CLOCKS = 2, READ_BACK_CLOCKS = 3, ATTEMPT_OVERHEAD = 5 };
    const rmstuck_info *info = k->target->info;
    const rmstuck_timing *decoder = &k->target->hw.decoder;
    const uint32_t attempt = mem_search_clocks(info, info->length) + ATTEMPT_OVERHEAD;
    const uint32_t known = mem_request_clocks(info, k->target->hw.params.slots);
    define(k, "read_clocks",
           range_text(READ_CLOCKS + decoder->latency_min, READ_CLOCKS + decoder->latency_max));
    define(k, "quick_read_clocks",
           range_text(READ_CLOCKS + quick->latency_min, READ_CLOCKS + quick->latency_max));
    define(k, "attempt_clocks", allocate_text("%u", attempt));
    define(k, "known_clocks", allocate_text("%u", known));
    define(k, "worst_write_clocks",
           allocate_text("%u", (2 * info->stuck + 2) * (READ_BACK_CLOCKS + attempt) + known));
}

static void define_core(kit *k) {
    const rmstuck_info *info = k->target->info;
    const rmstuck_hw_info *hw = &k->target->hw;
    const rmstuck_timing quick = rmstuck_get_quick_timing(k->target->code);
    const uint32_t patience =
        200 + 4 * (hw->encoder.latency_max + hw->decoder.latency_max + quick.latency_max);
    const struct {
        const char *key;
        uint32_t value;
    } numbers[] = {
        {"m", info->m},
        {"stuck", info->stuck},
        {"correct", info->correct},
        {"detect", info->detect},
        {"length", info->length},
        {"data_bits", info->data_bits},
        {"byte_enables", (info->data_bits + 7) / 8},
        {"label_size", info->label_size},
        {"stages", hw->params.stages},
        {"slots", hw->params.slots},
        {"cell_bits", hw->params.slots * info->m},
        {"unmasked_bits", hw->unmasked_bits},
        {"flips_bits", hw->flips_bits},
        {"patience", patience},
        {"mem_patience",
         patience * (2 * info->stuck + 2) + 2 * mem_search_clocks(info, info->length)},
        {"trace_depth", MEM_TRACE_DEPTH},
        {"has_axi", core_has_axi(info)},
        {"line_length", line_length(k->target->name)},
    };
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        define(k, numbers[i].key, allocate_text("%u", numbers[i].value));
    }
    define(k, "name", allocate_text("%s", k->target->name));
    define(k, "version", allocate_text("%s", rmstuck_version()));
    define(k, "command", allocate_text("%s", k->target->command));
    define(k, "family", allocate_text("%s", family_name(info->family)));
    define(k, "masks", allocate_text("%s", masks_text(info).text));
    define(k, "outer", allocate_text("%s", outer_text(info).text));
    define(k, "dpi_family", dpi_family(info));
    define(k, "dpi_order",
           info->order == RMSTUCK_BCH ? allocate_text("RMSTUCK_BCH")
                                      : allocate_text("%u", info->order));
    define(k, "dpi_label", label_literal(info));
    define(k, "axi", axi_datasheet(k->target));
    define_part(k, "nvm", "nvm");
    define(k, "cell_map", cell_map(info));
    define_mem_timing(k, &quick);
    define(k, "timing",
           join(timing_row(k->target->name, "encoder", &hw->encoder),
                join(timing_row(k->target->name, "decoder", &hw->decoder),
                     timing_row(k->target->name, "quick_decoder", &quick))));
    define(k, "lists", list_rows(k->target));
    define_part(k, "search", info->family == RMSTUCK_LINEAR ? "linear" : "listed");
}

/* Each template tb*.v is a module of the testbench. */
static bool write_testbench(kit *k) {
    static const char prefix[] = "gen/templates/tb";
    text_list files = {0};
    bool ok = true;
    for (const embedded_file *file = embedded_files; ok && file->path != NULL; file++) {
        if (strncmp(file->path, prefix, strlen(prefix)) != 0 ||
            (strstr(file->path, "axi") != NULL && !core_has_axi(k->target->info))) {
            continue;
        }
        const char *name = strrchr(file->path, '/') + 1;
        ok = core_write_source(k->folder, k->target, file, k->values);
        LIST_ADD(&files, "%s_%s", k->target->name, name);
    }
    define(k, "testbench", list_join(&files, " "));
    list_free(&files);
    return ok;
}

static bool write_vectors(kit *k, bool wanted) {
    if (!wanted) {
        const flags_text flags = code_flags(k->target->info, &k->target->hw.params, LABEL_LISTED);
        define(k, "vectors",
               allocate_text("They were left out, and `make sim` needs them. To add them here:\n\n"
                             "    rmstuck vectors %s --out vectors",
                             flags.text));
        return true;
    }
    const vector_plan plan = {k->target->code, &k->target->hw, VECTORS_DEFAULT_SEED,
                              VECTORS_DEFAULT_COUNT, 0};
    char *summary = vectors_write(k->folder, "vectors/", &plan);
    if (summary == NULL) {
        return false;
    }
    define(k, "vectors",
           allocate_text("`vectors/` has `$readmemh` files and their CSV twins, and "
                         "`vectors/manifest.json` their layout.\n\n```text\n%s```",
                         summary));
    free(summary);
    return true;
}

static bool write_file(const kit *k, const char *source, const char *stem, const char *extension) {
    FILE *out = folder_create(k->folder, "%s%s", stem, extension);
    return out != NULL && template_write(out, source, k->target->name, k->values);
}

bool kit_write(output_folder *folder, const core *target, bool with_vectors) {
    kit k = {.folder = folder, .target = target};
    define_core(&k);
    bool ok = write_testbench(&k) && write_vectors(&k, with_vectors);
    ok = ok && write_file(&k, "gen/templates/Makefile.in", "Makefile", "") &&
         write_file(&k, "gen/templates/datasheet.md", target->name, ".md") &&
         write_file(&k, "gen/templates/constraints.sdc", target->name, ".sdc") &&
         fusesoc_write(folder, target, k.values) &&
         write_file(&k, "gen/templates/verilator.vlt", target->name, ".vlt") &&
         write_file(&k, "gen/templates/verible.rules", target->name, ".rules");
    for (size_t i = 0; i < k.count; i++) {
        free(k.texts[i]);
    }
    return ok;
}
