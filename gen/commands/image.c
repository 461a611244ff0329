/* rmstuck image: from firmware to the words that preload a RAM, and from a dump back. */
#include "cli/command.h"
#include "image/convert.h"
#include "image/load.h"
#include "input/numbers.h"
#include "output/file.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_IMAGE_BYTES = 1 << 28 }; /* of stored words */
enum { INPUT, FROM, WIDTH, ORDER, BASE, DEPTH, FILL, GUARD, REVERSE, OUT, FAULT_MAP, MAP_FORMAT };

static const option options[] = {
    [INPUT] = {.name = "file",
               .kind = OPTION_OPERAND,
               .value = "FILE",
               .help = "the file to read; without it, or for -, standard input"},
    [FROM] = {.name = "from",
              .kind = OPTION_CHOICE,
              .value = "bin|ihex|readmemh|elf",
              .help = "its format (default: bin for *.bin, else as its contents show)"},
    [WIDTH] = {.name = "width",
               .kind = OPTION_NUMBER,
               .value = "BITS",
               .help = "the bits in each number of a readmemh file, which its @ addresses count "
                       "(default: a data word, or as the layout shows); for Intel HEX, the bits in "
                       "each word if its addresses count words, as in Quartus",
               .min = 1,
               .max = RMSTUCK_MAX_LENGTH},
    [ORDER] = {.name = "byte-order",
               .kind = OPTION_CHOICE,
               .value = "little|big",
               .help = "which digits of such a number go to its lowest address: the last two, so "
                       "that it keeps its value (little, the default), or the first two (big, as "
                       "from srec_cat -vmem)"},
    [BASE] = {.name = "base",
              .kind = OPTION_NUMBER,
              .value = "ADDRESS",
              .help = "the byte address of the RAM's word 0, such as 0x80000000",
              .fallback = "0"},
    [DEPTH] = {.name = "depth",
               .kind = OPTION_NUMBER,
               .value = "WORDS",
               .help = "the RAM's size (default: up to the last word given)",
               .min = 1},
    [FILL] = {.name = "fill",
              .kind = OPTION_TEXT,
              .value = "HEX",
              .help = "the whole data word for gaps and unwritten words",
              .fallback = "0"},
    [GUARD] = {.name = "guard", .kind = OPTION_FLAG, .help = "for a memory with GUARD = 1"},
    [REVERSE] = {.name = "reverse",
                 .kind = OPTION_FLAG,
                 .help = "turn a $writememh dump back into the binary, and list the corrected and "
                         "uncorrectable words",
                 .excludes = "width byte-order fault-map"},
    [OUT] = {.name = "out",
             .kind = OPTION_TEXT,
             .value = "FILE",
             .help = "write there, not to standard output"},
    [FAULT_MAP] = {.name = "fault-map",
                   .kind = OPTION_TEXT,
                   .value = "FILE",
                   .help = "known stuck cells; each word takes the mask that fits them best"},
    [MAP_FORMAT] = MAP_OPTIONS,
    {0},
};

static bool describe_source(const invocation *call, image_source *source) {
    const option_value *values = call->values;
    *source = (image_source){
        .path = values[INPUT].text,
        .format = values[FROM].given ? (image_format)values[FROM].number : FORMAT_UNSTATED,
        .word_bits = call->info->data_bits,
        .numbers = {.bits = (uint32_t)values[WIDTH].number,
                    .order =
                        values[ORDER].given ? (byte_order)values[ORDER].number : ORDER_UNSTATED},
        .base = values[BASE].number,
        .depth = values[DEPTH].number,
        .max_depth = MAX_IMAGE_BYTES / BYTES_OF(call->info->length),
    };
    if (values[REVERSE].given) {
        if (values[FROM].given && source->format != FORMAT_READMEMH) {
            return FAIL("--reverse reads a $writememh dump, not --from %s", values[FROM].text);
        }
        source->format = FORMAT_DUMP;
        source->word_bits = call->info->length;
    }
    if (source->depth > source->max_depth) {
        return FAIL("--depth is past this code's limit of %" PRIu64 " words", source->max_depth);
    }
    return source->numbers.bits % 8 == 0 || source->numbers.bits == source->word_bits ||
           FAIL("--width is a multiple of 8, or the code's %u data bits", source->word_bits);
}

static bool parse_fill(const char *text, image *memory) {
    const uint32_t width = memory->info->data_bits;
    const char *digits = text + (has_hex_prefix(text) ? 2 : 0);
    if (!is_hex(digits) || !hex_to_bits(digits, width, memory->fill)) {
        return FAIL("--fill takes a hex word of up to %u bits, not '%.40s'", width, text);
    }
    if (strlen(digits) == 2 && memory->fill[0] != 0 && width > 8) {
        report("note: --fill is a whole word, so %s sets only its lowest byte", text);
    }
    return true;
}

static bool check_guard(const image *memory) {
    uint64_t guard[RMSTUCK_MAX_LIMBS];
    rmstuck_message message;
    return !memory->guarded ||
           rmstuck_get_guard(memory->code, 0, guard, &message) == RMSTUCK_SUCCESS ||
           FAIL("--guard: %s", message.text);
}

static bool load_faults(const option_value *values, image *memory) {
    if (!values[FAULT_MAP].given) {
        return true;
    }
    fault_map map;
    if (!fault_map_load(values[FAULT_MAP].text, &values[MAP_FORMAT], memory->info->length,
                        UINT64_MAX, &map)) {
        return false;
    }
    memory->faults = layout_cut(&map, memory->info->length, memory->words);
    if (memory->faults.unused_faults > 0) {
        report("note: %zu of the map's %zu stuck cells lie outside the image's %" PRIu64 " words",
               memory->faults.unused_faults, map.count, memory->words);
    }
    free(map.faults);
    return true;
}

static exit_code convert(const option_value *values, const image *memory) {
    output_file *file = file_open(values[OUT].text);
    if (file == NULL) {
        return EXIT_ERROR;
    }
    const bool whole = values[REVERSE].given ? image_decode(memory, file_stream(file))
                                             : image_encode(memory, file_stream(file));
    if (!file_finish(file, !store_failed(memory->store))) {
        return EXIT_ERROR;
    }
    return whole ? EXIT_DONE : EXIT_CHECK_FAILED;
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    if (values[REVERSE].given && !values[OUT].given && isatty(STDOUT_FILENO)) {
        return REFUSE("--reverse writes a binary: give --out FILE, or redirect the output");
    }
    const char *const inputs[] = {values[INPUT].text, values[FAULT_MAP].text, call->code_file};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        if (file_overwrites(values[OUT].text, inputs[i])) {
            return REFUSE("--out would overwrite the input %s", inputs[i]);
        }
    }
    image memory = {.code = call->code,
                    .info = call->info,
                    .guarded = values[GUARD].given,
                    .base = values[BASE].number};
    image_source source;
    if (!describe_source(call, &source) || !parse_fill(values[FILL].text, &memory) ||
        !check_guard(&memory)) {
        return EXIT_ERROR;
    }
    memory.store = store_open();
    if (memory.store == NULL) {
        return EXIT_ERROR;
    }
    const bool loaded =
        image_load(&source, memory.store, &memory.words) && load_faults(values, &memory);
    const exit_code result = loaded ? convert(values, &memory) : EXIT_ERROR;
    layout_free(&memory.faults);
    store_close(memory.store);
    return result;
}

const command image_command = {
    .name = "image",
    .summary = "turn firmware into a RAM's contents, and back",
    .description = "Reads an ELF file, a binary, Intel HEX or a $readmemh file, and prints one "
                   "stored word a line for $readmemh. A word's lowest address is its data bits "
                   "7:0. A last partial word is padded with zeros. "
                   "Words that cannot be stored or corrected are listed, with exit code 1.",
    .example = "rmstuck image --preset word80 --base 0x80000000 --depth 1024 fw.elf >ram.mem\n"
               "rmstuck image --preset word80 --reverse dump.mem >fw.bin",
    .options = options,
    .uses_code = true,
    .run = run,
};
