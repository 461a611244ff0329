#include "image/loader.h"

#include <inttypes.h>
#include <stdarg.h>

bool loader_refuse(const loader *load, const char *format, ...) {
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return load->text != NULL ? TEXT_FAIL(load->text, "%s", cause)
                              : FAIL("%s: %s", load->name, cause);
}

bool loader_check_depth(const loader *load, uint64_t word) {
    const image_source *source = load->source;
    if (word < (source->depth > 0 ? source->depth : source->max_depth)) {
        return true;
    }
    const bool based = load->text != NULL && source->format != FORMAT_DUMP;
    return loader_refuse(load, "word 0x%" PRIx64 " is past %s of %" PRIu64 " words%s", word,
                         source->depth > 0 ? "the --depth" : "this code's limit",
                         source->depth > 0 ? source->depth : source->max_depth,
                         based ? "; --base gives the byte address of word 0" : "");
}

static bool put_byte(const loader *load, uint64_t offset, stored_byte byte) {
    const uint64_t word = offset / load->word_bytes;
    const uint32_t place = (uint32_t)(offset % load->word_bytes);
    const uint32_t room = load->source->word_bits - 8 * place;
    if (!loader_check_depth(load, word)) {
        return false;
    }
    if (room < 8 && byte.value >> room != 0) {
        return loader_refuse(load,
                             "word 0x%" PRIx64
                             " is too wide for this code's %u bits: each word takes %u "
                             "whole bytes, and the bits left over must be 0",
                             word, load->source->word_bits, load->word_bytes);
    }
    const stored_byte before = store_get(load->store, offset);
    if (before.state != BYTE_ABSENT && (before.state != byte.state || before.value != byte.value)) {
        return loader_refuse(load,
                             "byte %u of word 0x%" PRIx64 " is given twice, as %02x and as %02x",
                             place, word, before.value, byte.value);
    }
    store_set(load->store, offset, byte);
    return !store_failed(load->store);
}

bool loader_put(const loader *load, uint64_t offset, const uint8_t *bytes, size_t size,
                byte_state state) {
    bool ok = true;
    for (size_t i = 0; ok && i < size; i++) {
        ok = put_byte(load, offset + i, (stored_byte){bytes[i], (uint8_t)state});
    }
    return ok;
}
