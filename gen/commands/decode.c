/* rmstuck decode: from words as read back to their data. */
#include "output/format.h"
#include "words/word_filter.h"

static const option options[] = {WORD_LIST_OPERAND, {0}};

static bool decode_line(const invocation *call, const word_line *line, FILE *out) {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    const rmstuck_result result = rmstuck_decode(call->code, line->bits, data);
    print_hex(out, data, call->info->data_bits);
    (void)fprintf(out, " %s %u\n", status_name(result.status), result.flips);
    return result.status != RMSTUCK_UNCORRECTABLE;
}

static exit_code run(const invocation *call) {
    return filter_words(call, call->info->length, 0, decode_line);
}

const command decode_command = {
    .name = "decode",
    .summary = "recover data from stored words",
    .description = "Reads one hex word a line and prints lines `DATA ok|corrected|uncorrectable "
                   "FLIPS`. An uncorrectable word gives its data cells as read, and exit code 1.",
    .example = "echo 36 | rmstuck decode --preset paper8",
    .options = options,
    .uses_code = true,
    .run = run,
};
