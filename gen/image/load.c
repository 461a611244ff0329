#include "image/load.h"

#include "input/foreign.h"
#include "input/ihex.h"
#include "input/numbers.h"
#include "input/readmem.h"
#include "input/readmem_width.h"
#include "output/format.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>
#include <strings.h>

/* More words than this in gaps are taken for a wrong address, unless a depth asks for them. */
enum { MAX_GAP_WORDS = 1 << 20, SAMPLE_BYTES = 1 << 12 };

typedef struct loader {
    const image_source *source;
    byte_store *store;
    uint32_t word_bytes;
    const char *name;
    text_reader *text; /* NULL for a binary */
} loader;

/* Reports with the line, where there is one. Worth false. */
static bool PRINTF_LIKE(2) refuse(const loader *load, const char *format, ...) {
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return load->text != NULL ? TEXT_FAIL(load->text, "%s", cause)
                              : FAIL("%s: %s", load->name, cause);
}

static bool check_depth(const loader *load, uint64_t word) {
    const image_source *source = load->source;
    if (word < (source->depth > 0 ? source->depth : source->max_depth)) {
        return true;
    }
    const bool based = load->text != NULL && source->format != FORMAT_DUMP;
    return refuse(load, "word 0x%" PRIx64 " is past %s of %" PRIu64 " words%s", word,
                  source->depth > 0 ? "the --depth" : "this code's limit",
                  source->depth > 0 ? source->depth : source->max_depth,
                  based ? "; --base gives the byte address of word 0" : "");
}

/* `offset` counts bytes from word 0. */
static bool put_byte(const loader *load, uint64_t offset, stored_byte byte) {
    const uint64_t word = offset / load->word_bytes;
    const uint32_t place = (uint32_t)(offset % load->word_bytes);
    const uint32_t room = load->source->word_bits - 8 * place;
    if (!check_depth(load, word)) {
        return false;
    }
    if (room < 8 && byte.value >> room != 0) {
        return refuse(load,
                      "word 0x%" PRIx64 " is too wide for this code's %u bits: each word takes %u "
                      "whole bytes, and the bits left over must be 0",
                      word, load->source->word_bits, load->word_bytes);
    }
    const stored_byte before = store_get(load->store, offset);
    if (before.state != BYTE_ABSENT && (before.state != byte.state || before.value != byte.value)) {
        return refuse(load, "byte %u of word 0x%" PRIx64 " is given twice, as %02x and as %02x",
                      place, word, before.value, byte.value);
    }
    store_set(load->store, offset, byte);
    return !store_failed(load->store);
}

static bool put_bytes(const loader *load, uint64_t offset, const uint8_t *bytes, size_t size) {
    bool ok = true;
    for (size_t i = 0; ok && i < size; i++) {
        ok = put_byte(load, offset + i, (stored_byte){bytes[i], BYTE_GIVEN});
    }
    return ok;
}

static bool put_bits(const loader *load, uint64_t offset, const uint64_t *bits, uint32_t width,
                     byte_state state) {
    bool ok = true;
    for (uint32_t i = 0; ok && i < BYTES_OF(width); i++) {
        ok = put_byte(load, offset + i, (stored_byte){byte_of(bits, i), (uint8_t)state});
    }
    return ok;
}

static bool check_base(const loader *load, uint64_t address) {
    return address >= load->source->base ||
           refuse(load, "byte address 0x%" PRIx64 " is below --base 0x%" PRIx64, address,
                  load->source->base);
}

static const char *advice_on_sample(const uint8_t *sample, size_t size) {
    char text[SAMPLE_BYTES + 1];
    memcpy(text, sample, size);
    text[size] = '\0';
    if (size >= 8 && strspn(text, HEX_CHARACTERS "xzS@:/_ \t\r\n") == size &&
        strpbrk(text, "\r\n") != NULL) {
        return "this looks like hex text, which needs --from ihex or --from readmemh";
    }
    return advice_on_binary(sample, size);
}

/* Flash may well hold an ELF file or a text, but only a user who says so means that. */
static bool check_binary(const loader *load, const uint8_t *sample, size_t size) {
    const char *advice = advice_on_sample(sample, size);
    if (advice != NULL && load->source->format != FORMAT_BIN) {
        return refuse(load, "%s; --from bin stores the file as it is", advice);
    }
    if (advice != NULL) {
        report("warning: storing %s byte for byte, but %s", load->name, advice);
    }
    if (load->source->base != 0) {
        report("note: a binary has no addresses, so it starts at word 0 whatever --base says");
    }
    return true;
}

static bool load_binary(loader *load) {
    FILE *stream = input_open(load->source->path, &load->name);
    if (stream == NULL) {
        return false;
    }
    uint8_t chunk[SAMPLE_BYTES];
    bool ok = true;
    for (uint64_t offset = 0; ok && !feof(stream); offset += sizeof chunk) {
        const size_t size = fread(chunk, 1, sizeof chunk, stream);
        if (ferror(stream)) {
            (void)refuse(load, "cannot read: %s", strerror(errno));
            ok = false;
        } else {
            ok = (offset > 0 || check_binary(load, chunk, size)) &&
                 put_bytes(load, offset, chunk, size);
        }
    }
    input_close(stream);
    return ok;
}

static bool load_ihex(const loader *load) {
    ihex_reader reader = {.text = load->text};
    ihex_data data;
    bool ok = true;
    while (ok && ihex_next(&reader, &data)) {
        ok = check_base(load, data.address) &&
             put_bytes(load, data.address - load->source->base, data.bytes, data.size);
    }
    return ok;
}

/* Numbers that come before any @ start at word 0, as a binary does. */
static bool find_offset(const loader *load, const readmem_number *number, uint32_t number_bytes,
                        uint64_t *offset) {
    const uint64_t base = number->addressed ? load->source->base : 0;
    if (number->address >= UINT64_MAX / number_bytes) {
        return refuse(load, "@%" PRIx64 " is past the limit of 64-bit byte addresses",
                      number->address);
    }
    if (base % number_bytes != 0) {
        return refuse(load, "--base counts bytes, so it must be a multiple of each number's %u",
                      number_bytes);
    }
    *offset = number->address * number_bytes - base;
    return base == 0 || check_base(load, number->address * number_bytes);
}

static bool put_number(const loader *load, const readmem_number *number, uint32_t width) {
    uint64_t bits[RMSTUCK_MAX_LIMBS];
    uint64_t offset = 0;
    if (number->state == READMEM_PARTLY_KNOWN) {
        return refuse(load, "'%.40s' has x or z digits, which cannot be stored", number->digits);
    }
    if (!hex_to_bits(number->digits, width, bits)) {
        return refuse(load,
                      "'%.40s' is too wide for %u bits; --width gives the bits in a number, and "
                      "--reverse reads stored words",
                      number->digits, width);
    }
    return find_offset(load, number, BYTES_OF(width), &offset) &&
           put_bits(load, offset, bits, width, BYTE_GIVEN);
}

static bool load_readmemh(const loader *load) {
    const image_source *source = load->source;
    uint32_t width = source->number_bits;
    if (!readmem_find_width(load->text, source->word_bits, &width)) {
        return false;
    }
    text_rewind(load->text);
    readmem_reader reader = {.text = load->text, .width = width};
    readmem_number number;
    bool ok = true;
    while (ok && readmem_next(&reader, &number)) {
        ok = number.state == READMEM_UNKNOWN || put_number(load, &number, width);
    }
    return ok;
}

/* A simulator writes every digit. Any other size is another code's word, or a piece of one. */
static bool put_stored_word(const loader *load, const readmem_number *number) {
    const uint32_t width = load->source->word_bits;
    uint64_t bits[RMSTUCK_MAX_LIMBS];
    if (looks_like_bits(number->digits, width)) {
        return refuse(load, "this is a $writememb dump; dump with $writememh");
    }
    if (number->size < HEX_DIGITS(width)) {
        return refuse(load,
                      "'%.40s' is shorter than a stored word's %zu digits: the file is cut short, "
                      "or is no dump of this code",
                      number->digits, HEX_DIGITS(width));
    }
    if (!hex_to_bits(number->digits, width, bits)) {
        return refuse(load, "'%.40s' is too wide for this code's %u stored bits", number->digits,
                      width);
    }
    return check_depth(load, number->address) &&
           put_bits(load, number->address * load->word_bytes, bits, width,
                    number->state == READMEM_KNOWN ? BYTE_GIVEN : BYTE_DOUBTFUL);
}

static bool load_dump(const loader *load) {
    readmem_reader reader = {.text = load->text, .width = load->source->word_bits};
    readmem_number number;
    bool ok = true;
    while (ok && readmem_next(&reader, &number)) {
        ok = number.state == READMEM_UNKNOWN || put_stored_word(load, &number);
    }
    return ok;
}

static bool load_lines(const loader *load, image_format format) {
    if (format == FORMAT_DUMP) {
        return load_dump(load);
    }
    if (format != FORMAT_IHEX && !text_keep(load->text)) {
        return false;
    }
    if (format == FORMAT_UNSTATED) {
        format = ihex_detect(load->text) ? FORMAT_IHEX : FORMAT_READMEMH;
        text_rewind(load->text);
    }
    return format == FORMAT_IHEX ? load_ihex(load) : load_readmemh(load);
}

static bool load_text(loader *load, image_format format) {
    load->text = text_open(load->source->path);
    if (load->text == NULL) {
        return false;
    }
    load->name = text_name(load->text);
    const bool loaded = load_lines(load, format);
    const bool valid = text_close(load->text);
    load->text = NULL;
    return loaded && valid;
}

/* Both text formats go by .hex, and by many other names; the first line tells them apart. */
static image_format format_by_name(const char *path) {
    const char *extension = path != NULL ? strrchr(path, '.') : NULL;
    if (extension == NULL) {
        return FORMAT_UNSTATED;
    }
    if (strcasecmp(extension, ".ihex") == 0 || strcasecmp(extension, ".ihx") == 0) {
        return FORMAT_IHEX;
    }
    return strcasecmp(extension, ".bin") == 0 ? FORMAT_BIN : FORMAT_UNSTATED;
}

static bool count_words(const loader *load, uint64_t *words) {
    *words = load->source->depth;
    if (*words > 0) {
        return true;
    }
    const uint64_t end = store_end(load->store);
    const uint64_t gaps = (end - store_count(load->store)) / load->word_bytes;
    *words = (end + load->word_bytes - 1) / load->word_bytes;
    if (gaps > MAX_GAP_WORDS) {
        return refuse(load,
                      "%" PRIu64 " of the %" PRIu64 " words would be gaps; --base gives the byte "
                      "address of word 0, and --depth allows gaps of any size",
                      gaps, *words);
    }
    return end > 0 || refuse(load, "there is no data; --depth gives a memory of fill alone");
}

bool image_load(const image_source *source, byte_store *store, uint64_t *words) {
    loader load = {.source = source, .store = store, .word_bytes = BYTES_OF(source->word_bits)};
    image_format format = source->format;
    if (format == FORMAT_UNSTATED) {
        format = format_by_name(source->path);
    }
    if (source->number_bits > 0 && format != FORMAT_READMEMH && format != FORMAT_UNSTATED) {
        return FAIL("--width is for readmemh files only");
    }
    if (source->number_bits > 0) {
        format = FORMAT_READMEMH;
    }
    return (format == FORMAT_BIN ? load_binary(&load) : load_text(&load, format)) &&
           count_words(&load, words);
}
