/* Each line of the input is one argument. */
#include "allocate.h"
#include "cli/code_options.h"
#include "fuzz.h"
#include "input/numbers.h"

#include <math.h>
#include <string.h>

enum { MOST_WORDS = 32, MOST_STUCK_TO_BUILD = 2 };
enum { COUNT, NAME, RATE };

static const option own_options[] = {
    [COUNT] =
        {.name = "count", .kind = OPTION_NUMBER, .value = "N", .fallback = "5", .min = 2, .max = 9},
    [NAME] = {.name = "name", .kind = OPTION_NAME, .value = "NAME", .needs = "json"},
    [RATE] = {.name = "rate", .kind = OPTION_TEXT, .value = "P"},
    {.name = "json", .kind = OPTION_FLAG},
    {.name = "file", .kind = OPTION_OPERAND, .value = "FILE"},
    {0},
};

static const option_value *code_value(const option_value *values, const char *name) {
    size_t i = 0;
    while (strcmp(code_options[i].name, name) != 0) {
        i++;
    }
    return &values[i];
}

/* Opens no file, and leaves out the label searches, which would take most of the time. */
static void build_code(const option_value *code_values, const option_value *hw_values) {
    if (code_value(code_values, "code")->given ||
        code_value(code_values, "stuck")->number > MOST_STUCK_TO_BUILD) {
        return;
    }
    rmstuck_code *code = code_from_options(code_values, &(code_origin){0});
    if (code != NULL) {
        rmstuck_hw_params hw;
        (void)hw_from_options(hw_values, &hw);
        const flags_text flags = code_flags(rmstuck_get_info(code), &hw, LABEL_LISTED);
        expect(flags.text[strspn(flags.text, "abcdefghijklmnopqrstuvwxyz0123456789-, ")] == '\0');
    }
    rmstuck_destroy(code);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = memcpy(allocate(size + 1, 1), data, size);
    char *words[MOST_WORDS];
    int count = 0;
    for (char *word = text; word != NULL && count < MOST_WORDS;) {
        words[count++] = word;
        word = strchr(word, '\n');
        if (word != NULL) {
            *word++ = '\0';
        }
    }
    option_value values[3][MAX_OPTIONS] = {0};
    const option_group groups[] = {
        {own_options, values[0]}, {code_options, values[1]}, {hw_options, values[2]}};
    if (options_parse(groups, 3, "fuzz", count, words)) {
        const option_value *own = values[0];
        double rate = 0;
        expect(own[COUNT].number >= 2 && own[COUNT].number <= 9);
        expect(!own[NAME].given || strpbrk(own[NAME].text, " /.;$`\"'\\-") == NULL);
        expect(!own[RATE].given || !parse_real(own[RATE].text, &rate) ||
               (isfinite(rate) && rate >= 0));
        build_code(values[1], values[2]);
    }
    free(text);
    return 0;
}
