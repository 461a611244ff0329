/* Runs Dhrystone, a sieve and a checksum. The host works out the right answers by other means. */
#include "dhrystone.h"
#include "health.h"

#define BOARD_SCRUB_INTERVAL (*(volatile const uint32_t *)0x10000000U)

enum { SIEVE_SIZE = 4096, BYTE_VALUES = 256 };

/* From link.ld: the code and the constants. */
extern const uint8_t text_start[], text_end[];

static uint8_t composite[SIEVE_SIZE];
static uint32_t crc_table[BYTE_VALUES];

/* Each mark is a byte store, which the memory has to merge into a word. */
static uint32_t sum_of_primes(void) {
    uint32_t sum = 0;
    for (uint32_t n = 2; n < SIEVE_SIZE; n++) {
        if (composite[n]) {
            continue;
        }
        sum += n;
        for (uint32_t multiple = n * n; multiple < SIEVE_SIZE; multiple += n) {
            composite[multiple] = 1;
        }
    }
    return sum;
}

static void fill_crc_table(void) {
    const uint32_t polynomial = 0x04c11db7U;
    for (uint32_t byte = 0; byte < BYTE_VALUES; byte++) {
        uint32_t crc = byte << 24;
        for (uint32_t bit = 0; bit < 8; bit++) {
            crc = (crc << 1) ^ (crc >> 31 ? polynomial : 0);
        }
        crc_table[byte] = crc;
    }
}

static uint32_t crc_step(uint32_t crc, uint8_t byte) {
    return (crc << 8) ^ crc_table[(crc >> 24) ^ byte];
}

/* The CRC of the POSIX command cksum: the bytes, then their count. */
static uint32_t cksum(const uint8_t *bytes, uint32_t count) {
    uint32_t crc = 0;
    for (uint32_t i = 0; i < count; i++) {
        crc = crc_step(crc, bytes[i]);
    }
    for (uint32_t rest = count; rest != 0; rest >>= 8) {
        crc = crc_step(crc, (uint8_t)rest);
    }
    return ~crc;
}

int main(void) {
    health_start(BOARD_SCRUB_INTERVAL);
    dhrystone();
    printf("sum of primes below %d: %d\n", SIEVE_SIZE, (int)sum_of_primes());

    fill_crc_table();
    const uint32_t crc = cksum(text_start, (uint32_t)((uintptr_t)text_end - (uintptr_t)text_start));
    /* In two parts, as %d is signed. */
    printf("cksum of the code: %d%d\n", (int)(crc / 10), (int)(crc % 10));

    health_print();
    return 0;
}
