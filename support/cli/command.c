#include "cli/command.h"

#include "cli/code_options.h"
#include "cli/help.h"
#include "cli/program.h"

#include <string.h>

bool is_help_option(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static bool plan_core(invocation *call, const option_value *hw_values, const code_origin *origin) {
    rmstuck_message message;
    const rmstuck_error error =
        rmstuck_get_hw_info(call->code, &call->hw_options, &call->hw, &message);
    if (error != RMSTUCK_SUCCESS) {
        return FAIL("%s", message.text);
    }
    note_dropped_hw(hw_values, origin, &call->hw.params);
    return true;
}

exit_code command_run(const command *chosen, const char *title, int count, char *const *words) {
    for (int i = 0; i < count && strcmp(words[i], "--") != 0; i++) {
        if (is_help_option(words[i])) {
            print_help(chosen, title);
            return EXIT_DONE;
        }
    }
    static const option none[] = {{0}};
    invocation call = {0};
    option_value code_values[MAX_OPTIONS] = {0};
    option_value hw_values[MAX_OPTIONS] = {0};
    const option_group groups[] = {
        {chosen->options != NULL ? chosen->options : none, call.values},
        {chosen->uses_code ? code_options : none, code_values},
        {chosen->uses_hw ? hw_options : none, hw_values},
    };
    if (!options_parse(groups, sizeof groups / sizeof *groups, title, count, words)) {
        return EXIT_ERROR;
    }
    call.hw_given = hw_from_options(hw_values, &call.hw_options);
    rmstuck_code *code = NULL;
    code_origin origin = {0};
    if (chosen->uses_code) {
        code = code_from_options(code_values, &origin);
        if (chosen->advises) {
            note_cheaper_code(code_values, code != NULL ? rmstuck_get_info(code) : NULL);
        }
        if (code == NULL) {
            return EXIT_ERROR;
        }
        call.code = code;
        call.code_file = origin.file;
        call.info = rmstuck_get_info(code);
    }
    const bool planned = !chosen->uses_hw || plan_core(&call, hw_values, &origin);
    const exit_code result = planned ? chosen->run(&call) : EXIT_ERROR;
    rmstuck_destroy(code);
    return result;
}

int command_main(const command *program, int argc, char *const *argv) {
    program_start(program->name);
    return program_finish(command_run(program, program->name, argc - 1, argv + 1));
}
