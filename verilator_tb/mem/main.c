/* Co-simulates a generated memory controller on a faulty RAM. */
#include "allocate.h"
#include "mem/rig.h"

#include <stdlib.h>

enum { SEED, CYCLES, WAVE, MAP, PASSES, DEMO, NO_MODEL };

static const option options[] = {
    [SEED] = {"seed", "N", "of all that is random", .fallback = "1", .kind = OPTION_NUMBER},
    [CYCLES] = {"cycles", "N", "clocks of random requests", .min = 1, .kind = OPTION_NUMBER},
    [WAVE] = {"wave", "FILE", "write a VCD waveform", .kind = OPTION_TEXT},
    [MAP] = {"fault-map", "FILE", "write and read this map's faulty words", .excludes = "cycles",
             .kind = OPTION_TEXT},
    [PASSES] = {"passes", "N", "times to do so", .fallback = "100", .needs = "fault-map", .min = 1,
                .max = UINT32_MAX, .kind = OPTION_NUMBER},
    [DEMO] = {"demo", NULL, "fill a faulty RAM and read it back", .excludes = "cycles fault-map",
              .kind = OPTION_FLAG},
    [NO_MODEL] = {"no-model", NULL, "judge by the scoreboard alone", .kind = OPTION_FLAG},
    {0},
};

static exit_code run_workload(rig *r, const option_value *values) {
    if (values[MAP].given) {
        return run_fault_map(r, values[MAP].text, values[PASSES].number);
    }
    if (values[DEMO].given) {
        return run_demo(r);
    }
    const uint64_t enough = 100000 + 100 * (uint64_t)r->hw.decoder.interval_max;
    return run_random(r, values[CYCLES].given ? values[CYCLES].number : enough);
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    rig *r = allocate(1, sizeof *r);
    exit_code result = EXIT_ERROR;
    if (bench_open(&r->bench, values[SEED].number, values[WAVE].text)) {
        if (rig_open(r, call, values[SEED].number, !values[NO_MODEL].given)) {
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
