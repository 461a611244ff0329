#include "image/load_text.h"

#include "input/foreign.h"
#include "input/ihex.h"
#include "input/numbers.h"
#include "input/readmem.h"
#include "output/format.h"

#include <assert.h>
#include <inttypes.h>

enum { MAX_NUMBER_BYTES = BYTES_OF(RMSTUCK_MAX_LENGTH) };

/* ---- Numbers of several bytes --------------------------------------------------------------- */

/* Refuses a form that cannot be, and says what is assumed where the user has not stated all. */
static bool announce_form(const loader *load, const number_form *form, const char *addresses) {
    const number_form *stated = &load->source->numbers;
    const bool big = form->order == ORDER_BIG;
    if (big && form->bits % 8 != 0) {
        return FAIL("--byte-order big needs numbers of whole bytes, not of %u bits", form->bits);
    }
    if (form->bits > 8 && (stated->bits == 0 || stated->order == ORDER_UNSTATED)) {
        report("note: reading %s as %s-endian numbers of %u bits, which %s: each number's %s two "
               "digits go to its lowest address; --width and --byte-order say otherwise",
               load->name, big ? "big" : "little", form->bits, addresses, big ? "first" : "last");
    }
    return true;
}

/* From an address that counts numbers of `size` bytes, to the bytes from word 0. */
static bool find_offset(const loader *load, uint64_t address, uint32_t size, uint64_t *offset) {
    const uint64_t base = load->source->base;
    assert(size > 0);
    if (address >= UINT64_MAX / size) {
        return loader_refuse(load, "@%" PRIx64 " is past the limit of 64-bit byte addresses",
                             address);
    }
    if (base % size != 0) {
        return loader_refuse(
            load, "--base counts bytes, so it must be a multiple of each number's %u", size);
    }
    *offset = address * size - base;
    return address * size >= base ||
           loader_refuse(load, "byte address 0x%" PRIx64 " is below --base 0x%" PRIx64,
                         address * size, base);
}

/* ---- Intel HEX ------------------------------------------------------------------------------ */

/* A record spells each word with its highest digits first, as a $readmemh file does. */
static bool put_record(const loader *load, const ihex_data *data, uint32_t size, byte_order order) {
    uint8_t bytes[sizeof data->bytes];
    uint64_t offset = 0;
    for (uint32_t i = 0; i < data->size; i++) {
        const uint32_t place = i % size;
        bytes[i] = data->bytes[order == ORDER_BIG ? i : i - place + (size - 1 - place)];
    }
    return find_offset(load, data->address, size, &offset) &&
           loader_put(load, offset, bytes, data->size, BYTE_GIVEN);
}

static bool load_ihex(const loader *load) {
    number_form form = load->source->numbers;
    if (form.bits == 0 && !ihex_check_counts_bytes(load->text)) {
        return false;
    }
    if (form.bits == 0 && form.order != ORDER_UNSTATED) {
        return FAIL("plain Intel HEX lists bytes, which have no --byte-order; if its addresses "
                    "count words, give their --width too");
    }
    text_rewind(load->text);
    ihex_reader reader = {.text = load->text,
                          .word_bytes = form.bits > 0 ? BYTES_OF(form.bits) : 1};
    ihex_data data;
    bool ok = announce_form(load, &form, "its addresses count");
    while (ok && ihex_next(&reader, &data)) {
        ok = put_record(load, &data, reader.word_bytes, form.order);
    }
    return ok;
}

/* ---- $readmemh and $writememh --------------------------------------------------------------- */

static bool put_number(const loader *load, const readmem_number *number, const number_form *form) {
    const uint32_t size = BYTES_OF(form->bits);
    uint64_t bits[RMSTUCK_MAX_LIMBS];
    if (number->state == READMEM_PARTLY_KNOWN) {
        return loader_refuse(load, "'%.40s' has x or z digits, which cannot be stored",
                             number->digits);
    }
    if (!hex_to_bits(number->digits, form->bits, bits)) {
        return loader_refuse(
            load,
            "'%.40s' is too wide for %u bits; --width gives the bits in a number, and "
            "--reverse reads stored words",
            number->digits, form->bits);
    }
    const size_t written = (number->size + 1) / 2;
    const size_t given = form->short_is_start && written < size ? written : size;
    uint8_t bytes[MAX_NUMBER_BYTES] = {0};
    for (size_t i = 0; i < given; i++) {
        bytes[i] = byte_of(bits, form->order == ORDER_BIG ? given - 1 - i : i);
    }
    /* Numbers that come before any @ start at word 0, as a binary does. */
    uint64_t offset = number->address * size;
    return (!number->addressed || find_offset(load, number->address, size, &offset)) &&
           loader_put(load, offset, bytes, size, BYTE_GIVEN);
}

static bool load_readmemh(const loader *load) {
    number_form form = load->source->numbers;
    if (!readmem_find_form(load->text, load->source->word_bits, &form)) {
        return false;
    }
    text_rewind(load->text);
    readmem_reader reader = {.text = load->text, .width = form.bits};
    readmem_number number;
    bool ok = true;
    for (bool first = true; ok && readmem_next(&reader, &number); first = false) {
        ok = (!first || announce_form(load, &form, "@ counts")) &&
             (number.state == READMEM_UNKNOWN || put_number(load, &number, &form));
    }
    return ok;
}

/* A simulator writes every digit. Any other size is another code's word, or a piece of one. */
static bool put_stored_word(const loader *load, const readmem_number *number) {
    const uint32_t width = load->source->word_bits;
    uint64_t bits[RMSTUCK_MAX_LIMBS];
    if (looks_like_bits(number->digits, width)) {
        return loader_refuse(load, "this is a $writememb dump; dump with $writememh");
    }
    if (number->size < HEX_DIGITS(width)) {
        return loader_refuse(
            load,
            "'%.40s' is shorter than a stored word's %zu digits: the file is cut short, "
            "or is no dump of this code",
            number->digits, HEX_DIGITS(width));
    }
    if (!hex_to_bits(number->digits, width, bits)) {
        return loader_refuse(load, "'%.40s' is too wide for this code's %u stored bits",
                             number->digits, width);
    }
    uint8_t bytes[MAX_NUMBER_BYTES];
    for (uint32_t i = 0; i < load->word_bytes; i++) {
        bytes[i] = byte_of(bits, i);
    }
    return loader_check_depth(load, number->address) &&
           loader_put(load, number->address * load->word_bytes, bytes, load->word_bytes,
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

bool load_text(const loader *load, image_format format) {
    if (format == FORMAT_DUMP) {
        return load_dump(load);
    }
    if (!text_keep(load->text)) {
        return false;
    }
    if (format == FORMAT_UNSTATED) {
        format = ihex_detect(load->text) ? FORMAT_IHEX : FORMAT_READMEMH;
        text_rewind(load->text);
    }
    return format == FORMAT_IHEX ? load_ihex(load) : load_readmemh(load);
}
