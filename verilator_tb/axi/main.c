/* Runs either generated AXI memory on a RAM that wears out. */
#include "allocate.h"
#include "axi/workloads.h"
#include "cli/command.h"

#include <inttypes.h>
#include <stdlib.h>

enum { SEED, CYCLES, WAVE, ONLY_RANDOM };

static const option options[] = {
    [SEED] = {"seed", "N", "of all that is random", .fallback = "1", .kind = OPTION_NUMBER},
    [CYCLES] = {"cycles", "N", "clocks of random bursts, at least", .fallback = "100000", .min = 1,
                .max = INT64_MAX, .kind = OPTION_NUMBER},
    [WAVE] = {"wave", "FILE", "write a VCD waveform", .kind = OPTION_TEXT},
    [ONLY_RANDOM] = {"only-random", NULL, "leave out the directed checks", .kind = OPTION_FLAG},
    {0},
};

static exit_code run_workloads(rig *r, const option_value *values) {
    static const struct {
        void (*check)(rig *r);
        rtl_release since;
    } directed[] = {
        {check_briefly, RELEASE_1_1},  {check_registers, RELEASE_1_1}, {check_zeroing, RELEASE_1_2},
        {check_shutdown, RELEASE_1_2}, {check_events, RELEASE_1_2},    {check_pace, RELEASE_1_1},
        {check_stalls, RELEASE_1_2},   {check_scrubber, RELEASE_1_1},
    };
    for (size_t i = 0; i < sizeof directed / sizeof *directed; i++) {
        if (!values[ONLY_RANDOM].given && r->pins.bench.release >= directed[i].since &&
            !rig_failed(r)) {
            directed[i].check(r);
        }
    }
    run_random(r, values[CYCLES].number);
    if (rig_failed(r)) {
        return EXIT_CHECK_FAILED;
    }
    (void)printf("PASS: the RTL keeps every promise on all %" PRIu64 " cycles\n",
                 r->pins.bench.cycle);
    return EXIT_DONE;
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    rig *r = allocate(1, sizeof *r);
    pins *p = &r->pins;
    exit_code result = EXIT_ERROR;
    if (!stimulus_init(&p->source, call->code, values[SEED].number)) {
        exit_out_of_memory();
    }
    if (bench_open(&p->bench, values[SEED].number, values[WAVE].text)) {
        if (pins_find(p)) {
            rig_open(r);
            result = run_workloads(r, values);
            rig_close(r);
        }
        bench_close(&p->bench);
    }
    stimulus_free(&p->source);
    free(r);
    return result;
}

int main(int argc, char **argv) {
    static const command program = {
        .name = "cosim-axi",
        .summary = "run the AXI memory on a RAM that wears out",
        .description = "Checks the registers, the rates and the scrubber of an AXI top. Then "
                       "it sends random bursts, and checks each byte and the bus's rules.",
        .example = "make cosim-axi CODE=\"--preset word80\" PARAMS=\"READ_LATENCY=3\"",
        .options = options,
        .uses_code = true,
        .uses_hw = true,
        .run = run,
    };
    return command_main(&program, argc, argv);
}
