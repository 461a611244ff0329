#include "image/load.h"

#include "image/load_text.h"
#include "input/elf_file.h"
#include "input/foreign.h"
#include "input/numbers.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

/* More words than this in gaps are taken for a wrong address, unless a depth asks for them. */
enum { MAX_GAP_WORDS = 1 << 20, SAMPLE_BYTES = 1 << 12 };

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
        return loader_refuse(load, "%s; --from bin stores the file as it is", advice);
    }
    if (advice != NULL) {
        report("warning: storing %s byte for byte, but %s", load->name, advice);
    }
    if (load->source->base != 0) {
        report("note: a binary has no addresses, so it starts at word 0 whatever --base says");
    }
    return true;
}

static bool load_binary(const loader *load, FILE *stream) {
    uint8_t chunk[SAMPLE_BYTES];
    bool ok = true;
    for (uint64_t offset = 0; ok && (offset == 0 || !feof(stream)); offset += sizeof chunk) {
        const size_t size = fread(chunk, 1, sizeof chunk, stream);
        if (ferror(stream)) {
            return loader_refuse(load, "cannot read: %s", strerror(errno));
        }
        ok = (offset > 0 || check_binary(load, chunk, size)) &&
             loader_put(load, offset, chunk, size, BYTE_GIVEN);
    }
    return ok;
}

static bool put_elf_part(const void *context, const elf_part *part) {
    const loader *load = context;
    const image_source *source = load->source;
    const uint64_t room =
        (source->depth > 0 ? source->depth : source->max_depth) * load->word_bytes;
    const uint64_t offset = part->address - source->base;
    if (part->address >= source->base && offset < room && part->size <= room - offset) {
        return part->bytes == NULL ||
               loader_put(load, offset, part->bytes, (size_t)part->size, BYTE_GIVEN);
    }
    if (part->bytes == NULL) {
        report("note: %s reserves %" PRIu64 " bytes at 0x%" PRIx64
               ", as for .bss, that do not all lie in this RAM",
               load->name, part->size, part->address);
        return true;
    }
    return loader_refuse(
        load,
        "a segment loads %" PRIu64 " bytes at 0x%" PRIx64 ", outside the RAM, which has %s%" PRIu64
        " bytes from 0x%" PRIx64 "; --base and --depth give its place and size, and `objcopy "
        "--remove-section` drops what belongs in another memory",
        part->size, part->address, source->depth > 0 ? "" : "at most ", room, source->base);
}

static bool starts_as_elf(FILE *stream) {
    const int first = fgetc(stream);
    return first != EOF && ungetc(first, stream) == ELF_FIRST_BYTE;
}

/* Closes the stream. */
static bool load_stream(loader *load, FILE *stream, image_format format) {
    const number_form *numbers = &load->source->numbers;
    if (format == FORMAT_UNSTATED && starts_as_elf(stream)) {
        format = FORMAT_ELF;
    }
    if (format != FORMAT_BIN && format != FORMAT_ELF) {
        load->text = text_adopt(stream, load->name);
        const bool loaded = load_text(load, format);
        const bool valid = text_close(load->text);
        load->text = NULL;
        return loaded && valid;
    }
    const bool loaded =
        ((numbers->bits == 0 && numbers->order == ORDER_UNSTATED) ||
         FAIL("--width and --byte-order are for Intel HEX and readmemh files only")) &&
        (format == FORMAT_BIN ? load_binary(load, stream)
                              : elf_file_read(stream, load->name, put_elf_part, load));
    input_close(stream);
    return loaded;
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
        return loader_refuse(load,
                             "%" PRIu64 " of the %" PRIu64
                             " words would be gaps; --base gives the byte "
                             "address of word 0, and --depth allows gaps of any size",
                             gaps, *words);
    }
    return end > 0 || loader_refuse(load, "there is no data; --depth gives a memory of fill alone");
}

bool image_load(const image_source *source, byte_store *store, uint64_t *words) {
    loader load = {.source = source, .store = store, .word_bytes = BYTES_OF(source->word_bits)};
    const image_format format =
        source->format != FORMAT_UNSTATED ? source->format : format_by_name(source->path);
    FILE *stream = input_open(source->path, &load.name);
    return stream != NULL && load_stream(&load, stream, format) && count_words(&load, words);
}
