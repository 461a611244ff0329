/* rmstuck synth: the area and the clock period of a generated folder's top modules. */
#include "cli/command.h"
#include "flows/synth_runs.h"
#include "input/numbers.h"
#include "output/json.h"

#include <stdlib.h>

enum { LIBERTY = FLOW_OPTION_COUNT, EXCLUDE, ALLOW, DRIVER, SRAM_BIT, ICE40, KEEP };

static const option options[] = {
    FLOW_OPTIONS,
    [LIBERTY] = {.name = "liberty",
                 .kind = OPTION_TEXT,
                 .value = "FILE",
                 .help = "the cell library, plain or gzipped; repeat it for each file. By default "
                         "the OSU 0.18 um cells",
                 .repeats = true},
    [EXCLUDE] = {.name = "exclude",
                 .kind = OPTION_TEXT,
                 .value = "LIST",
                 .help = "patterns of cells not to use, beside " DEFAULT_EXCLUDED,
                 .repeats = true},
    [ALLOW] = {.name = "allow",
               .kind = OPTION_TEXT,
               .value = "LIST",
               .help = "patterns of cells to use although they are excluded",
               .repeats = true},
    [DRIVER] = {.name = "driver",
                .kind = OPTION_TEXT,
                .value = "CELL",
                .help =
                    "the cell that drives each input, in the mapping and in the timing. Without it "
                    "the mapping assumes the smallest buffer, and the timing ideal inputs"},
    [SRAM_BIT] = {.name = "sram-bit",
                  .kind = OPTION_TEXT,
                  .value = "AREA",
                  .help = "a RAM bit's area, in the library's unit: adds the logic's size in bits, "
                          "and the depth from which it saves area against a BCH code"},
    [ICE40] = {.name = "ice40", .kind = OPTION_FLAG, .help = "place and route on an iCE40 too"},
    [KEEP] = {.name = "keep",
              .kind = OPTION_TEXT,
              .value = "DIR",
              .help = "leave the netlists, critical paths and logs there"},
    {0},
};

static bool parse_area(const char *text, double *area) {
    return text == NULL || (parse_real(text, area) && *area >= 1e-6) ||
           FAIL("--sram-bit takes an area from 1e-6 up, such as 3.75, not '%.40s'", text);
}

static bool measure(const synth_request *request, const option_value *values) {
    workspace space;
    json_t *figures =
        workspace_open(&space, values[KEEP].text) ? synth_runs(request, &space) : NULL;
    char *table = figures != NULL && !values[FLOW_JSON].given ? synth_table(&space) : NULL;
    workspace_close(&space);
    if (figures != NULL && values[FLOW_JSON].given) {
        print_json(stdout, figures);
        return true;
    }
    const bool done = table != NULL;
    (void)fputs(done ? table : "", stdout);
    free(table);
    json_decref(figures);
    return done;
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    selection s;
    synth_request request = {.selected = &s,
                             .cells = {.files = values[LIBERTY].texts,
                                       .excluded = values[EXCLUDE].texts,
                                       .allowed = values[ALLOW].texts,
                                       .driver = values[DRIVER].text},
                             .ice40 = values[ICE40].given};
    const bool done = selection_open(&s, values, values[FLOW_MODULE].texts, true) &&
                      parse_area(values[SRAM_BIT].text, &request.sram_bit) &&
                      measure(&request, values);
    selection_close(&s);
    return done ? EXIT_DONE : EXIT_ERROR;
}

const command synth_command = {
    .name = "synth",
    .summary = "measure a generated folder's area and clock period",
    .description =
        "Maps each top module in DIR to standard cells with Yosys, and times it with "
        "OpenSTA. --module also takes bare_mem, which is mem without known cells, injection and "
        "counters. The folder stays as it is. Needs yosys, opensta and jq.",
    .example = "rmstuck synth ecc --module mem --param QUICK_READS=1 --liberty cells.lib.gz",
    .options = options,
    .run = run,
};
