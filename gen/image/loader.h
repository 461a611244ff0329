/* What the readers of all formats share: they put bytes into the store, within the RAM's bounds. */
#ifndef RMSTUCK_IMAGE_LOADER_H
#define RMSTUCK_IMAGE_LOADER_H

#include "image/store.h"
#include "input/readmem_form.h"

/* The first four are in the order of --from. */
typedef enum image_format {
    FORMAT_BIN,
    FORMAT_IHEX,
    FORMAT_READMEMH,
    FORMAT_ELF,
    FORMAT_DUMP, /* stored words, as $writememh writes them */
    FORMAT_UNSTATED
} image_format;

typedef struct image_source {
    const char *path; /* NULL or "-": standard input */
    image_format format;
    uint32_t word_bits;
    number_form numbers; /* as far as the user has stated it */
    uint64_t base;       /* the byte address of word 0 */
    uint64_t depth;      /* 0: as many words as the file needs, up to max_depth */
    uint64_t max_depth;
} image_source;

typedef struct loader {
    const image_source *source;
    byte_store *store;
    uint32_t word_bytes; /* a word takes whole bytes of the store, lowest first */
    const char *name;
    text_reader *text; /* NULL unless a text is being read */
} loader;

/* Reports with the file's name, and the line where there is one. Worth false. */
bool loader_refuse(const loader *load, const char *format, ...) PRINTF_LIKE(2);

bool loader_check_depth(const loader *load, uint64_t word);

/* `offset` counts bytes from word 0. */
bool loader_put(const loader *load, uint64_t offset, const uint8_t *bytes, size_t size,
                byte_state state);

#endif
