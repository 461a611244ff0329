/* rmstuck gen: a self-contained folder with a core's Verilog. */
#include "cli/code_options.h"
#include "cli/command.h"
#include "core/core.h"
#include "output/json.h"

#include <stdlib.h>

enum { NAME, OUT };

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

static bool write_folder(const char *path, const core *target) {
    output_folder *folder = folder_open(path, "gen");
    return folder != NULL && folder_finish(folder, core_write_includes(folder, target) &&
                                                       core_write_modules(folder, target) &&
                                                       write_code_file(folder, target));
}

static exit_code run(const invocation *call) {
    core target = {.code = call->code, .info = call->info, .name = call->values[NAME].text};
    rmstuck_message message;
    if (rmstuck_get_hw_info(call->code, &call->hw, &target.hw, &message) != RMSTUCK_SUCCESS) {
        return REFUSE("%s", message.text);
    }
    if (target.hw.params.stages == 0 && target.hw.decoder.latency_max > 0) {
        report("note: past 3 flips the decoder is sequential even with --stages 0; it takes %u "
               "clocks a word",
               target.hw.decoder.interval_max);
    }
    const flags_text flags = code_flags(call->info, &call->hw, LABEL_LISTED);
    char *typed = allocate_text("rmstuck gen %s --name %s", flags.text, target.name);
    target.command = typed;
    const bool written = write_folder(call->values[OUT].text, &target);
    free(typed);
    return written ? EXIT_DONE : EXIT_ERROR;
}

const command gen_command = {
    .name = "gen",
    .summary = "generate a core's Verilog",
    .description = "Writes a self-contained folder: NAME_encoder, NAME_decoder, the modules and "
                   "includes that they need, the file list NAME.f and the code file NAME.json.",
    .example = "rmstuck gen --preset word80 --stages 1 --name ecc --out ecc",
    .options = options,
    .uses_code = true,
    .uses_hw = true,
    .run = run,
};
