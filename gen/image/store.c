/* One page of the file is in memory. A hole in the file reads as zeros, which are absent bytes. */
#include "image/store.h"

#include "allocate.h"
#include "output/spool.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { PAGE_BYTES = 2048 };

struct byte_store {
    FILE *file;
    uint64_t end;
    uint64_t count;
    bool failed;
    bool changed;
    uint64_t page_number;
    stored_byte page[PAGE_BYTES];
};

byte_store *store_open(void) {
    FILE *file = spool_open();
    if (file == NULL) {
        return NULL;
    }
    byte_store *store = allocate(1, sizeof *store);
    store->file = file;
    return store;
}

void store_close(byte_store *store) {
    (void)fclose(store->file);
    free(store);
}

static bool seek_page(const byte_store *store) {
    return fseek(store->file, (long)(store->page_number * sizeof store->page), SEEK_SET) == 0 ||
           FAIL("cannot use a temporary file: %s", strerror(errno));
}

static bool write_page(byte_store *store) {
    if (!seek_page(store)) {
        return false;
    }
    (void)fwrite(store->page, sizeof store->page, 1, store->file);
    store->changed = false;
    return spool_flush(store->file);
}

static bool read_page(byte_store *store, uint64_t number) {
    store->page_number = number;
    if (!seek_page(store)) {
        return false;
    }
    if (fread(store->page, sizeof store->page, 1, store->file) == 0) {
        memset(store->page, 0, sizeof store->page);
    }
    return !ferror(store->file) || FAIL("cannot read a temporary file: %s", strerror(errno));
}

static stored_byte *find(byte_store *store, uint64_t offset) {
    const uint64_t number = offset / PAGE_BYTES;
    if (number != store->page_number && !store->failed) {
        store->failed = (store->changed && !write_page(store)) || !read_page(store, number);
    }
    return store->failed ? NULL : &store->page[offset % PAGE_BYTES];
}

stored_byte store_get(byte_store *store, uint64_t offset) {
    const stored_byte *place = offset < store->end ? find(store, offset) : NULL;
    return place != NULL ? *place : (stored_byte){0, BYTE_ABSENT};
}

void store_set(byte_store *store, uint64_t offset, stored_byte byte) {
    stored_byte *place = find(store, offset);
    if (place != NULL) {
        store->count += place->state == BYTE_ABSENT;
        store->end = offset < store->end ? store->end : offset + 1;
        store->changed = true;
        *place = byte;
    }
}

bool store_failed(const byte_store *store) {
    return store->failed;
}

uint64_t store_end(const byte_store *store) {
    return store->end;
}

uint64_t store_count(const byte_store *store) {
    return store->count;
}
