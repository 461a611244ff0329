/* Co-simulates a generated NAME_nvm on a RAM that is slow and wears out. */
#include "allocate.h"
#include "cli/command.h"
#include "nvm/workloads.h"

#include <inttypes.h>
#include <stdlib.h>

enum { SEED, CYCLES, WAVE, STUCK_CELLS, PASSES, NO_MODEL };

static const option options[] = {
    [SEED] = {"seed", "N", "of all that is random", .fallback = "1", .kind = OPTION_NUMBER},
    [CYCLES] = {"cycles", "N", "clocks of random requests", .min = 1, .max = INT64_MAX,
                .kind = OPTION_NUMBER},
    [WAVE] = {"wave", "FILE", "write a VCD waveform", .kind = OPTION_TEXT},
    [STUCK_CELLS] = {"stuck-cells", "N", "measure writes of random data over N stuck cells",
                     .excludes = "cycles", .max = RMSTUCK_MAX_LENGTH, .kind = OPTION_NUMBER},
    [PASSES] = {"passes", "N", "writes to measure", .fallback = "1000", .excludes = "cycles",
                .min = 1, .max = UINT32_MAX, .kind = OPTION_NUMBER},
    [NO_MODEL] = {"no-model", NULL, "judge by the scoreboard alone", .kind = OPTION_FLAG},
    {0},
};

static exit_code run_workloads(nvm_rig *r, const option_value *values) {
    if (values[STUCK_CELLS].given) {
        if (values[STUCK_CELLS].number > r->source.info->length) {
            return REFUSE("--stuck-cells is more than the word's %u cells", r->source.info->length);
        }
        nvm_run_worn(r, (uint32_t)values[STUCK_CELLS].number, values[PASSES].number);
    } else if (values[PASSES].given) {
        return REFUSE("--passes needs --stuck-cells");
    } else {
        nvm_run_pace(r);
        nvm_run_random(r, values[CYCLES].given ? values[CYCLES].number : 0);
    }
    if (nvm_rig_failed(r)) {
        return EXIT_CHECK_FAILED;
    }
    (void)printf("PASS: the RTL %skeeps every promise on all %" PRIu64 " cycles\n",
                 r->model != NULL ? "agrees with the model and " : "", r->bench.cycle);
    return EXIT_DONE;
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    nvm_rig *r = allocate(1, sizeof *r);
    exit_code result = EXIT_ERROR;
    if (bench_open(&r->bench, values[SEED].number, values[WAVE].text)) {
        if (nvm_rig_open(r, call->code, values[SEED].number, !values[NO_MODEL].given)) {
            result = run_workloads(r, values);
        }
        nvm_rig_close(r);
        bench_close(&r->bench);
    }
    free(r);
    return result;
}

int main(int argc, char **argv) {
    static const command program = {
        .name = "cosim-nvm",
        .summary = "run the controller for cells that wear out on a slow and faulty RAM",
        .description = "Compares every output of the controller that is linked into this program "
                       "with the cycle model, on every clock, and checks its promises.",
        .example = "make cosim-nvm CODE=\"--preset word80\" PARAMS=\"SEARCH=16\"",
        .options = options,
        .uses_code = true,
        .uses_hw = true,
        .run = run,
    };
    return command_main(&program, argc, argv);
}
