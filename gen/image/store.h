/*
 * A memory's words while they arrive, byte by byte and in any order. They lie in a temporary file,
 * so that no image is too large for the machine's memory.
 */
#ifndef RMSTUCK_IMAGE_STORE_H
#define RMSTUCK_IMAGE_STORE_H

#include "rmstuck.h"

#define BYTES_OF(bits) (((bits) + 7U) / 8U)

static inline uint8_t byte_of(const uint64_t *bits, size_t index) {
    return (uint8_t)(bits[index / 8] >> (index % 8 * 8));
}

typedef enum byte_state {
    BYTE_ABSENT = 0,
    BYTE_GIVEN,
    BYTE_DOUBTFUL /* of a word with some x or z bits */
} byte_state;

typedef struct stored_byte {
    uint8_t value;
    uint8_t state; /* a byte_state */
} stored_byte;

typedef struct byte_store byte_store;

byte_store *store_open(void);
void store_close(byte_store *store);

/* Both are for offsets below 2^30. After a failure, which is reported once, they do nothing. */
stored_byte store_get(byte_store *store, uint64_t offset);
void store_set(byte_store *store, uint64_t offset, stored_byte byte);
bool store_failed(const byte_store *store);

/* The offset behind the last byte that is not absent, and how many are not. */
uint64_t store_end(const byte_store *store);
uint64_t store_count(const byte_store *store);

#endif
