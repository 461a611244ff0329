/* rmstuck verify: establishes a code's guarantee, and says how. */
#include "cli/command.h"
#include "output/format.h"

static bool print_check(const char *name, const rmstuck_check *check) {
    (void)printf("%-9s %-6s %s\n", name, check->passed ? "ok" : "FAILED", check->detail.text);
    return check->passed;
}

static exit_code run(const invocation *call) {
    rmstuck_verdict verdict;
    progress_show("checking %s masks", masks_text(call->info).text);
    if (rmstuck_verify(call->code, &verdict) != RMSTUCK_SUCCESS) {
        return REFUSE("out of memory");
    }
    progress_clear();
    bool passed = print_check("parity", &verdict.parity);
    passed = print_check("label", &verdict.label) && passed;
    passed = print_check("coverage", &verdict.coverage) && passed;
    if (!passed) {
        return EXIT_CHECK_FAILED;
    }
    (void)printf(
        "guarantee: %u data bits in %u cells; stuck cells masked: %u, flips corrected: %u, "
        "detected: %u\n",
        call->info->data_bits, call->info->length, call->info->stuck, call->info->correct,
        call->info->detect);
    return EXIT_DONE;
}

const command verify_command = {
    .name = "verify",
    .summary = "prove that a code keeps its guarantee",
    .description = "Checks that every mask passes the parity checks, that the label tells the "
                   "masks apart, and that some mask fits each pattern on any S cells. Each line "
                   "names its method; none samples. Exits with 1 if a check fails.",
    .example = "rmstuck verify --preset word80",
    .uses_code = true,
    .run = run,
};
