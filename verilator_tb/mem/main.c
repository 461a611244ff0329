/* Co-simulates a generated memory controller on a faulty RAM. */
#include "allocate.h"
#include "input/map_options.h"
#include "mem/rig.h"

#include <stdlib.h>

enum { SEED, CYCLES, WAVE, MAP, STUCK_CELLS, PASSES, DEMO, NO_MODEL, MAP_FORMAT };

static const option options[] = {
    [SEED] = {"seed", "N", "of all that is random", .fallback = "1", .kind = OPTION_NUMBER},
    [CYCLES] = {"cycles", "N", "clocks of random requests", .min = 1, .kind = OPTION_NUMBER},
    [WAVE] = {"wave", "FILE", "write a VCD waveform", .kind = OPTION_TEXT},
    [MAP] = {"fault-map", "FILE", "write and read this map's faulty words", .excludes = "cycles",
             .kind = OPTION_TEXT},
    [STUCK_CELLS] = {"stuck-cells", "N", "write and read words that each have N stuck cells",
                     .excludes = "cycles fault-map", .max = RMSTUCK_MAX_LENGTH,
                     .kind = OPTION_NUMBER},
    [PASSES] = {"passes", "N", "times to do either", .fallback = "100", .excludes = "cycles demo",
                .min = 1, .max = UINT32_MAX, .kind = OPTION_NUMBER},
    [DEMO] = {"demo", NULL, "fill a faulty RAM and read it back",
              .excludes = "cycles fault-map stuck-cells", .kind = OPTION_FLAG},
    [NO_MODEL] = {"no-model", NULL, "judge by the scoreboard alone", .kind = OPTION_FLAG},
    [MAP_FORMAT] = MAP_OPTIONS,
    {0},
};

static exit_code run_workload(rig *r, const option_value *values) {
    if (values[MAP].given) {
        return run_fault_map(r, values[MAP].text, &values[MAP_FORMAT], values[PASSES].number);
    }
    if (values[STUCK_CELLS].given) {
        return run_worn(r, (uint32_t)values[STUCK_CELLS].number, values[PASSES].number);
    }
    if (values[PASSES].given) {
        return REFUSE("--passes needs --fault-map or --stuck-cells");
    }
    if (values[DEMO].given) {
        return run_demo(r);
    }
    return run_random(r, values[CYCLES].given ? values[CYCLES].number : 0);
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    rig *r = allocate(1, sizeof *r);
    exit_code result = EXIT_ERROR;
    if (bench_open(&r->bench, values[SEED].number, values[WAVE].text)) {
        const bool first_release = r->bench.release == RELEASE_1_0; /* it has no cycle model */
        const bool with_model = !values[NO_MODEL].given && !first_release;
        if (rig_open(r, call, values[SEED].number, with_model)) {
            r->board.first_release = first_release;
            result = run_workload(r, values);
        }
        rig_close(r);
        bench_close(&r->bench);
    }
    free(r);
    return result;
}

int main(int argc, char **argv) {
    static const command program = {
        .name = "cosim-mem",
        .summary = "run the memory controller on a faulty RAM",
        .description = "Compares every output of the controller that is linked into this program "
                       "with the cycle model, on every clock, and checks its promises.",
        .example = "make cosim-mem CODE=\"--preset word80\" PARAMS=\"READ_LATENCY=3\"",
        .options = options,
        .uses_code = true,
        .uses_hw = true,
        .run = run,
    };
    return command_main(&program, argc, argv);
}
