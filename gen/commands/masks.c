/* rmstuck masks: a code's masks as text, as a memory image or as a picture. */
#include "cli/command.h"
#include "output/format.h"

enum { FORMAT, BASIS };

static const option options[] = {
    [FORMAT] = {.name = "format",
                .kind = OPTION_CHOICE,
                .value = "bits|hex|text|pbm",
                .help = "bits: 0s and 1s, cell 0 first; hex: words for $readmemh; text: a picture "
                        "for a terminal, two masks a line; pbm: an image, one pixel a cell",
                .fallback = "bits"},
    [BASIS] = {.name = "basis",
               .kind = OPTION_FLAG,
               .help = "of a linear code, print only the masks whose XORs are all the others"},
    {0},
};

typedef enum mask_format { BITS, HEX, TEXT, PBM } mask_format;

static void print_bits(const uint64_t *mask, uint32_t length) {
    char line[RMSTUCK_MAX_LENGTH];
    for (uint32_t cell = 0; cell < length; cell++) {
        line[cell] = rmstuck_bit(mask, cell) ? '1' : '0';
    }
    (void)printf("%.*s\n", (int)length, line);
}

/* Half blocks make the cells about square. */
static void print_blocks(const uint64_t *upper, const uint64_t *lower, uint32_t length) {
    static const char *const blocks[2][2] = {{" ", u8"\u2584"}, {u8"\u2580", u8"\u2588"}};
    (void)putchar('|');
    for (uint32_t cell = 0; cell < length; cell++) {
        (void)fputs(blocks[rmstuck_bit(upper, cell)][rmstuck_bit(lower, cell)], stdout);
    }
    (void)puts("|");
}

/* A row of a binary PBM has its leftmost pixel in the top bit of a byte, and 1 is black. */
static void print_pixels(const uint64_t *mask, uint32_t length) {
    uint8_t row[RMSTUCK_MAX_LENGTH / 8] = {0};
    for (uint32_t cell = 0; cell < length; cell++) {
        row[cell / 8] |= (uint8_t)(rmstuck_bit(mask, cell) << (7 - cell % 8));
    }
    (void)fwrite(row, 1, (length + 7) / 8, stdout);
}

static exit_code run(const invocation *call) {
    const mask_format format = (mask_format)call->values[FORMAT].number;
    const uint32_t length = call->info->length;
    const bool basis = call->values[BASIS].given || call->info->masks == 0;
    const uint32_t count = basis ? call->info->label_size : call->info->masks;
    rmstuck_error (*const get)(const rmstuck_code *, uint32_t, uint64_t *) =
        basis ? rmstuck_get_basis : rmstuck_get_mask;
    if (basis && call->info->family != RMSTUCK_LINEAR) {
        return REFUSE("--basis needs a linear code, and this one is %s",
                      family_name(call->info->family));
    }
    if (basis && !call->values[BASIS].given) {
        report("note: %s masks are too many to list; these %u are a basis, and each XOR of them "
               "is a mask",
               masks_text(call->info).text, count);
    }
    if (format == PBM) {
        (void)printf("P4\n%u %u\n", length, count);
    }
    for (uint32_t i = 0; i < count && !ferror(stdout); i++) {
        uint64_t mask[RMSTUCK_MAX_LIMBS];
        (void)get(call->code, i, mask);
        if (format == BITS) {
            print_bits(mask, length);
        } else if (format == HEX) {
            print_hex(stdout, mask, length);
            (void)putchar('\n');
        } else if (format == TEXT) {
            uint64_t next[RMSTUCK_MAX_LIMBS] = {0}; /* stays blank past the last mask */
            (void)get(call->code, ++i, next);
            print_blocks(mask, next, length);
        } else {
            print_pixels(mask, length);
        }
    }
    return EXIT_DONE;
}

const command masks_command = {
    .name = "masks",
    .summary = "list or draw a code's masks",
    .description = "Prints the masks of a code, one a line. Mask 0 is all zeros. Of a linear code "
                   "with over 2^18 masks, it prints a basis.",
    .example = "rmstuck masks --preset paper8\nrmstuck masks --m 6 --stuck 3 --format text",
    .options = options,
    .uses_code = true,
    .run = run,
};
