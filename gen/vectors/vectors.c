#include "vectors/vectors.h"

#include "allocate.h"
#include "cli/code_options.h"
#include "output/json.h"
#include "output/stream.h"
#include "vectors/directed.h"
#include "vectors/mem_trace.h"
#include "vectors/nvm_trace.h"
#include "vectors/trace.h"

#include <inttypes.h>
#include <stdlib.h>

enum { MANIFEST_FORMAT = 1 };

typedef enum content { VECTORS, TRACE, MEM_TRACE, NVM_TRACE } content;

typedef struct vector_file {
    const char *stem;
    content holds;
    unit which;       /* but for the controllers */
    bool alternative; /* a controller's second set of parameters */
} vector_file;

/* A file's place here picks its random stream, so a new one goes last. */
static const vector_file files[] = {
    {.stem = "encoder", .holds = VECTORS, .which = ENCODER},
    {.stem = "decoder", .holds = VECTORS, .which = DECODER},
    {.stem = "encoder_trace", .holds = TRACE, .which = ENCODER},
    {.stem = "decoder_trace", .holds = TRACE, .which = DECODER},
    {.stem = "quick_trace", .holds = TRACE, .which = QUICK_DECODER},
    {.stem = "mem_trace", .holds = MEM_TRACE},
    {.stem = "mem_alt_trace", .holds = MEM_TRACE, .alternative = true},
    {.stem = "nvm_trace", .holds = NVM_TRACE},
    {.stem = "nvm_alt_trace", .holds = NVM_TRACE, .alternative = true},
};

static void add_random_vector(vector_writer *writer, unit which) {
    uint64_t input[RMSTUCK_MAX_LIMBS];
    if (which == ENCODER) {
        rmstuck_slots slots;
        stimulus_data(&writer->source, input);
        stimulus_slots(&writer->source, writer->hw->params.slots, input, &slots);
        add_encoder_vector(writer, "random", input, &slots);
    } else {
        stimulus_received(&writer->source, input);
        add_decoder_vector(writer, "random", input, NULL);
    }
}

static void add_vectors(vector_writer *writer, unit which, uint64_t count) {
    (which == ENCODER ? add_directed_encoder_vectors : add_directed_decoder_vectors)(writer);
    writer->table.directed = writer->table.rows;
    for (uint64_t i = 1; i <= count && sheet_writable(&writer->table); i++) {
        add_random_vector(writer, which);
        if (i % 8192 == 0) {
            progress_show("%s: %" PRIu64 " of %" PRIu64, writer->table.stem, i, count);
        }
    }
    progress_clear();
}

static void lay_out(sheet *table, const vector_file *file, const vector_plan *plan) {
    const rmstuck_info *info = rmstuck_get_info(plan->code);
    *table = (sheet){.stem = file->stem, .trace = file->holds != VECTORS};
    if (file->holds == VECTORS || file->holds == TRACE) {
        sheet_lay_out(table, file->which, info, plan->hw);
    } else if (file->holds == MEM_TRACE) {
        mem_trace_lay_out(table, mem_trace_flags(plan->code, file->alternative), info, plan->hw);
    } else {
        nvm_trace_lay_out(table, plan->code, file->alternative);
    }
}

static bool add_rows(vector_writer *writer, const vector_file *file, const vector_plan *plan) {
    switch (file->holds) {
    case VECTORS:
        add_vectors(writer, file->which, plan->count);
        return true;
    case TRACE:
        return add_trace(writer, file->which, plan->cycles);
    case MEM_TRACE:
        return add_mem_trace(writer, mem_trace_flags(plan->code, file->alternative), plan->cycles);
    default:
        return add_nvm_trace(writer, file->alternative, plan->cycles);
    }
}

static void summarise(FILE *out, const sheet *table) {
    (void)fprintf(out, "%-14s %" PRIu64, table->stem, table->rows);
    if (table->trace) {
        (void)fputs(" cycles\n", out);
    } else {
        (void)fprintf(out, " vectors: %" PRIu64 " directed, %" PRIu64 " random\n", table->directed,
                      table->rows - table->directed);
    }
}

static char *command_of(const vector_plan *plan) {
    const flags_text flags =
        code_flags(rmstuck_get_info(plan->code), &plan->hw->params, LABEL_LISTED);
    char cycles[32] = "";
    if (plan->cycles > 0) {
        (void)snprintf(cycles, sizeof cycles, " --cycles %" PRIu64, plan->cycles);
    }
    return allocate_text("rmstuck vectors %s --seed %" PRIu64 " --count %" PRIu64 "%s", flags.text,
                         plan->seed, plan->count, cycles);
}

static bool write_files(output_folder *folder, const char *prefix, const vector_plan *plan,
                        vector_writer *writer, FILE *summary) {
    char *command = command_of(plan);
    json_t *manifest = json_pack("{s:i, s:s, s:s, s:I, s:I, s:o, s:o}", "format", MANIFEST_FORMAT,
                                 "version", rmstuck_version(), "command", command, "seed",
                                 (json_int_t)plan->seed, "count", (json_int_t)plan->count, "code",
                                 code_json(plan->code), "hardware", hw_json(plan->hw));
    uint64_t seeds = plan->seed;
    bool ok = true;
    for (size_t i = 0; ok && i < sizeof files / sizeof *files; i++) {
        /* Each file has a stream of its own, so a larger count only adds rows. */
        writer->source.state = rmstuck_random(&seeds);
        lay_out(&writer->table, &files[i], plan);
        if (!sheet_open(&writer->table, folder, prefix, command)) {
            ok = false;
            break;
        }
        ok = add_rows(writer, &files[i], plan);
        sheet_close(&writer->table, manifest);
        summarise(summary, &writer->table);
    }
    free(command);
    FILE *out = ok ? folder_create(folder, "%smanifest.json", prefix) : NULL;
    if (out == NULL) {
        json_decref(manifest);
        return false;
    }
    (void)json_object_set_new(manifest, "coverage", coverage_json(writer->counts));
    print_json(out, manifest);
    (void)fputc('\n', summary);
    coverage_print(writer->counts, summary);
    return true;
}

char *vectors_write(output_folder *folder, const char *prefix, const vector_plan *plan) {
    vector_writer writer = {.info = rmstuck_get_info(plan->code), .hw = plan->hw};
    char *summary = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&summary, &size);
    /* A fixed seed here, so that the masks found do not depend on the user's. */
    bool ok =
        (stimulus_init(&writer.source, plan->code, 0) && stream != NULL) || FAIL("out of memory");
    if (ok) {
        writer.pickable = picks_find(&writer.source, plan->hw->params.slots);
        writer.counts = coverage_create(&writer.source, plan->hw->params.slots, &writer.pickable);
        ok = write_files(folder, prefix, plan, &writer, stream);
    }
    coverage_destroy(writer.counts);
    free(writer.pickable.of_mask);
    stimulus_free(&writer.source);
    if (stream == NULL || !stream_close(stream, "the summary", ok)) {
        free(summary);
        return NULL;
    }
    /* Closing the stream resizes the text, and loses it if that fails. */
    if (summary == NULL) {
        exit_out_of_memory();
    }
    return summary;
}
