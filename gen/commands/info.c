/* rmstuck info: what a code guarantees, where its cells go, and how fast its core is. */
#include "cli/code_options.h"
#include "cli/command.h"
#include "output/format.h"
#include "output/json.h"

#include <inttypes.h>

enum { JSON };

static const option options[] = {
    [JSON] = {.name = "json", .kind = OPTION_FLAG, .help = "print a code file, which --code reads"},
    {0},
};

static void print_cell_list(const char *heading, const uint32_t *cells, uint32_t count) {
    (void)printf("%-12s %u%s", heading, count, count > 0 ? ": " : "");
    print_cells(stdout, cells, count);
    (void)putchar('\n');
}

static void print_code(const rmstuck_info *info) {
    (void)printf("code         %s\n", code_flags(info, NULL, LABEL_LISTED).text);
    (void)printf("family       %s\n", family_name(info->family));
    (void)printf("outer code   %s%s\n", outer_text(info).text,
                 info->length < 1U << info->m ? ", shortened" : "");
    (void)printf("stored bits  %u\ndata bits    %u\n", info->length, info->data_bits);
    (void)printf("stuck cells  %u masked\n", info->stuck);
    (void)printf("flips        %u corrected, %u detected\n", info->correct, info->detect);
    (void)printf("masks        %s\n", masks_text(info).text);
    print_cell_list("label cells", info->label, info->label_size);
    print_cell_list("parity cells", info->parity, info->parity_size);
    const uint32_t spare = spare_cells(info);
    if (spare > 0) {
        (void)printf("spare cells  %u\n", spare);
    }
}

static void print_bounds(const rmstuck_info *info) {
    rmstuck_bounds bounds;
    if (!has_recursive_masks(info) ||
        rmstuck_get_bounds(info->stuck, info->m, &bounds, NULL) != RMSTUCK_SUCCESS) {
        return;
    }
    (void)printf("bounds       M(%u,%u) has %" PRIu64 " to %" PRIu64 " masks (Theorems 4 and 1)\n",
                 info->stuck, info->m, bounds.masks_min, bounds.masks_max);
    (void)printf("             and a label of %u to %u cells (Theorem 5)\n", bounds.label_min,
                 bounds.label_max);
}

static void print_clocks(uint32_t min, uint32_t max) {
    if (min < max) {
        (void)printf("%u to ", min);
    }
    (void)printf("%u clock%s", max, max == 1 ? "" : "s");
}

static void print_timing(const char *heading, const rmstuck_timing *timing) {
    (void)printf("%-12s latency ", heading);
    print_clocks(timing->latency_min, timing->latency_max);
    (void)printf("%s, throughput one word in ", timing->latency_max == 0 ? " (combinational)" : "");
    print_clocks(timing->interval_min, timing->interval_max);
    (void)putchar('\n');
}

static void print_hardware(const rmstuck_info *info, const rmstuck_hw_info *hw) {
    (void)printf("hardware     --stages %u --slots %u", hw->params.stages, hw->params.slots);
    if (has_recursive_masks(info)) {
        (void)printf(" --rom %s", rom_name(hw->params.rom));
    } else if (info->family == RMSTUCK_COMPACT) {
        (void)printf(" --lanes %u", hw->params.lanes);
    }
    (void)putchar('\n');
    print_timing("encoder", &hw->encoder);
    print_timing("decoder", &hw->decoder);
}

static exit_code run(const invocation *call) {
    if (call->values[JSON].given) {
        json_t *object = code_json(call->code);
        if (call->hw_given) {
            (void)json_object_set_new(object, "hardware", hw_json(&call->hw));
        }
        print_json(stdout, object);
    } else {
        print_code(call->info);
        print_bounds(call->info);
        print_hardware(call->info, &call->hw);
    }
    return EXIT_DONE;
}

const command info_command = {
    .name = "info",
    .summary = "describe a code and its core's timing",
    .description = "Prints what a code guarantees, its label and parity cells, and the latency and "
                   "throughput of its core. The JSON has the timing only if a HW option is given.",
    .example = "rmstuck info --preset word80 --stages 1\n"
               "rmstuck info --data-bits 32 --stuck 2 --correct 1 --json >code.json",
    .options = options,
    .uses_code = true,
    .advises = true,
    .uses_hw = true,
    .run = run,
};
