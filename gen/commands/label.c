/* rmstuck label: searches for a short label; for two stuck cells, counts or lists the shortest. */
#include "cli/command.h"
#include "output/format.h"

#include <inttypes.h>

enum { SEED, STEPS, COUNT, ALL };

static const option options[] = {
    [SEED] = {.name = "seed",
              .kind = OPTION_NUMBER,
              .value = "N",
              .help = "the same seed and steps give the same label",
              .fallback = "1"},
    [STEPS] = {.name = "steps",
               .kind = OPTION_NUMBER,
               .value = "N",
               .help = "steps of local search; each swaps one cell",
               .fallback = "50000"},
    [COUNT] = {.name = "count",
               .kind = OPTION_FLAG,
               .help = "with --stuck 2: print how many shortest labels there are",
               .excludes = "seed steps all"},
    [ALL] = {.name = "all",
             .kind = OPTION_FLAG,
             .help = "with --stuck 2: print every shortest label, one a line",
             .excludes = "seed steps"},
    {0},
};

static bool print_label(void *context, const rmstuck_label *label, uint64_t count) {
    (void)context;
    (void)count;
    print_cells(stdout, label->cells, label->size);
    (void)putchar('\n');
    return !ferror(stdout);
}

static bool show_progress(void *steps, const rmstuck_label *label, uint64_t step) {
    progress_show("step %" PRIu64 " of %" PRIu64 ": %u cells", step, *(const uint64_t *)steps,
                  label->size);
    return true;
}

static exit_code search(const invocation *call) {
    uint64_t steps = call->values[STEPS].number;
    rmstuck_label best;
    rmstuck_message message;
    if (rmstuck_search_label(call->code, call->values[SEED].number, steps, show_progress, &steps,
                             &best, &message) != RMSTUCK_SUCCESS) {
        return REFUSE("%s", message.text);
    }
    report("size %u, %s; the code's present label has size %u", best.size,
           best.minimal ? "proved minimal" : "not proved minimal", call->info->label_size);
    (void)print_label(NULL, &best, 0);
    return EXIT_DONE;
}

static exit_code run(const invocation *call) {
    const rmstuck_info *info = call->info;
    if (!call->values[COUNT].given && !call->values[ALL].given) {
        return search(call);
    }
    if (info->family == RMSTUCK_LINEAR) {
        return REFUSE("--count and --all need the recursive masks; a linear code's label is fixed");
    }
    if (info->stuck != 2 || info->length != 1U << info->m) {
        return REFUSE("--count and --all need a code of full length with --stuck 2");
    }
    if (call->values[ALL].given) {
        (void)rmstuck_each_label(info->m, print_label, NULL, NULL);
    } else {
        rmstuck_bounds bounds;
        (void)rmstuck_get_bounds(info->stuck, info->m, &bounds, NULL);
        (void)printf("%" PRIu64 "\n", bounds.shortest_labels);
    }
    return EXIT_DONE;
}

const command label_command = {
    .name = "label",
    .summary = "search for a short label",
    .description = "Searches for few cells that tell a recursive code's masks apart, and prints "
                   "them as --label takes them. Standard error gets the label's size, and whether "
                   "it is proved that no shorter one exists.",
    .example = "rmstuck label --m 6 --stuck 4 --seed 7\nrmstuck label --m 3 --stuck 2 --all",
    .options = options,
    .uses_code = true,
    .run = run,
};
