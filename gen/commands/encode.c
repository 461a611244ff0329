/* rmstuck encode: from data and stuck cells to the words to store. */
#include "output/format.h"
#include "words/word_filter.h"

enum { LIST, BEST };

static const option options[] = {
    [LIST] = WORD_LIST_OPERAND,
    [BEST] = {.name = "best",
              .kind = OPTION_FLAG,
              .help =
                  "for any number of stuck cells, take the mask that disagrees with the fewest; "
                  "of equals, the first that `rmstuck masks` lists. A linear code gives the same "
                  "word with and without it"},
    {0},
};

static bool encode_line(const invocation *call, const word_line *line, FILE *out) {
    uint64_t word[RMSTUCK_MAX_LIMBS];
    uint32_t unmasked = 0;
    /* It fails only for a cell out of range, which the reader has refused. */
    (void)(call->values[BEST].given ? rmstuck_encode_best : rmstuck_encode)(
        call->code, line->bits, line->stuck, line->stuck_count, word, &unmasked);
    print_hex(out, word, call->info->length);
    (void)fprintf(out, " %u\n", unmasked);
    return true;
}

static exit_code run(const invocation *call) {
    return filter_words(call, call->info->data_bits, call->info->length, encode_line);
}

const command encode_command = {
    .name = "encode",
    .summary = "turn data into the words to store",
    .description = "Reads lines `DATA [CELL:VALUE ...]` and prints lines `WORD UNMASKED`. DATA and "
                   "WORD are hex; bit i of WORD is cell i. UNMASKED counts the listed stuck cells "
                   "that WORD disagrees with, which is 0 for up to S of them. To preload a RAM, "
                   "use `rmstuck image`.",
    .example = "echo 'b 2:1 5:1' | rmstuck encode --preset paper8",
    .options = options,
    .uses_code = true,
    .run = run,
};
