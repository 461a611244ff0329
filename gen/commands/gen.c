/* rmstuck gen: a self-contained folder with a core's Verilog and its kit. */
#include "allocate.h"
#include "axi/axi.h"
#include "cli/code_options.h"
#include "cli/command.h"
#include "core/includes.h"
#include "core/modules.h"
#include "kit/kit.h"
#include "output/json.h"

#include <stdlib.h>

enum { NAME, OUT, NO_VECTORS };

static const option options[] = {
    [NAME] = {.name = "name",
              .kind = OPTION_NAME,
              .value = "NAME",
              .help = "the prefix of every module, macro and file",
              .required = true},
    [OUT] = {.name = "out",
             .kind = OPTION_TEXT,
             .value = "DIR",
             .help = "the folder to write",
             .required = true},
    [NO_VECTORS] = {.name = "no-vectors",
                    .kind = OPTION_FLAG,
                    .help = "leave out the testbench's vectors, which are large for a large code"},
    {0},
};

static bool write_code_file(output_folder *folder, const core *target) {
    FILE *out = folder_create(folder, "%s.json", target->name);
    if (out == NULL) {
        return false;
    }
    json_t *object = code_json(target->code);
    (void)json_object_set_new(object, "hardware", hw_json(&target->hw));
    print_json(out, object);
    return true;
}

static bool write_folder(const char *path, const core *target, bool with_vectors) {
    output_folder *folder = folder_open(path, "gen");
    return folder != NULL && folder_finish(folder, core_write_includes(folder, target) &&
                                                       axi_write_maps(folder, target) &&
                                                       core_write_modules(folder, target) &&
                                                       write_code_file(folder, target) &&
                                                       kit_write(folder, target, with_vectors));
}

static exit_code run(const invocation *call) {
    core target = {
        .code = call->code, .info = call->info, .hw = call->hw, .name = call->values[NAME].text};
    if (target.hw.params.stages == 0 && target.hw.decoder.latency_max > 0) {
        report("note: past 3 flips the decoder is sequential even with --stages 0; it takes %u "
               "clocks a word",
               target.hw.decoder.interval_max);
    }
    if (target.hw.params.stages == 0 && target.hw.encoder.latency_min > 0) {
        report("note: the encoder of the linear family has a register even with --stages 0");
    }
    const flags_text flags = code_flags(call->info, &call->hw_options, LABEL_LISTED);
    char *typed = allocate_text("rmstuck gen %s --name %s", flags.text, target.name);
    target.command = typed;
    const bool written =
        write_folder(call->values[OUT].text, &target, !call->values[NO_VECTORS].given);
    free(typed);
    return written ? EXIT_DONE : EXIT_ERROR;
}

const command gen_command = {
    .name = "gen",
    .summary = "generate a core's Verilog, with a kit that checks it",
    .description =
        "Writes a self-contained folder. Its top modules are NAME_encoder, NAME_decoder, "
        "NAME_quick_decoder, NAME_mem for SRAM and NAME_nvm for cells that wear out. If the data "
        "is as wide as an AXI bus, "
        "NAME_axi and NAME_axi_nvm come too, with a C header. NAME.f lists all Verilog files, and "
        "NAME_mem.f and so on those of one top. "
        "Beside them go the code file NAME.json, the datasheet NAME.md, golden vectors, a "
        "testbench "
        "that `make -C DIR sim` runs, an SDC file and a FuseSoC core file.",
    .example = "rmstuck gen --preset word80 --stages 1 --name ecc --out ecc",
    .options = options,
    .uses_code = true,
    .advises = true,
    .uses_hw = true,
    .run = run,
};
