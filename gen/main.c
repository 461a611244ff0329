/* The rmstuck command: finds the subcommand and runs it. The build lists them in COMMANDS. */
#include "cli/command.h"
#include "cli/help.h"
#include "cli/program.h"
#include "output/json.h"

#include <string.h>

#define X(name) extern const command name##_command;
COMMANDS
#undef X

#define X(name) &name##_command,
static const command *const commands[] = {COMMANDS NULL};
#undef X

static void print_overview(FILE *out) {
    (void)fputs("usage: rmstuck COMMAND [OPTIONS]\n\n"
                "Reed-Muller codes that mask stuck memory cells and correct random flips.\n\n"
                "commands:\n",
                out);
    for (const command *const *each = commands; *each != NULL; each++) {
        (void)fprintf(out, "  %-10s %s\n", (*each)->name, (*each)->summary);
    }
    (void)fputs("\n`rmstuck help COMMAND` describes one; `rmstuck --version` gives the version.\n\n"
                "example:\n  rmstuck info --preset word80\n",
                out);
}

static const command *find_command(const char *name) {
    for (const command *const *each = commands; *each != NULL; each++) {
        if (strcmp((*each)->name, name) == 0) {
            return *each;
        }
    }
    report("there is no command '%.40s'; `rmstuck --help` lists them", name);
    return NULL;
}

static exit_code dispatch(int count, char *const *words) {
    const bool version = strcmp(words[0], "--version") == 0;
    const bool help = strcmp(words[0], "help") == 0 || is_help_option(words[0]);
    if ((version && count > 1) || (help && count > 2)) {
        return REFUSE("unexpected argument '%.40s'", words[count - 1]);
    }
    if (version) {
        (void)printf("rmstuck %s\n", rmstuck_version());
        return EXIT_DONE;
    }
    if (help && count == 1) {
        print_overview(stdout);
        return EXIT_DONE;
    }
    const command *chosen = find_command(words[help ? 1 : 0]);
    if (chosen == NULL) {
        return EXIT_ERROR;
    }
    char title[64];
    (void)snprintf(title, sizeof title, "rmstuck %s", chosen->name);
    if (help) {
        print_help(chosen, title);
        return EXIT_DONE;
    }
    return command_run(chosen, title, count - 1, words + 1);
}

int main(int argc, char **argv) {
    program_start("rmstuck");
    require_json_memory();
    if (argc < 2) {
        print_overview(stderr);
        return EXIT_ERROR;
    }
    return program_finish(dispatch(argc - 1, argv + 1));
}
