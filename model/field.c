#include "field.h"

#include "rmstuck.h"

/* Irreducible, with the fewest terms, which keeps the logic small. Stored words depend on them. */
static const uint32_t modulus[RMSTUCK_MAX_M + 1] = {
    0, 0x3, 0x7, 0xb, 0x13, 0x25, 0x43, 0x83, 0x11b, 0x203, 0x409, 0x805, 0x1009,
};

uint32_t rms_field_multiply(uint32_t a, uint32_t b, uint32_t bits) {
    uint32_t product = 0;
    for (; b != 0; b >>= 1) {
        product ^= b & 1U ? a : 0;
        a <<= 1;
        a ^= a >> bits ? modulus[bits] : 0;
    }
    return product;
}

uint32_t rms_field_gold(uint32_t x, uint32_t k, uint32_t bits) {
    uint32_t power = x;
    for (uint32_t i = 0; i < k; i++) {
        power = rms_field_multiply(power, power, bits);
    }
    return rms_field_multiply(power, x, bits);
}

/* x^(2^bits - 2) is the product of x^2, x^4, ... */
uint32_t rms_field_inverse(uint32_t x, uint32_t bits) {
    uint32_t product = x != 0;
    for (uint32_t i = 1; i < bits; i++) {
        x = rms_field_multiply(x, x, bits);
        product = rms_field_multiply(product, x, bits);
    }
    return product;
}

bool rms_field_trace(uint32_t x, uint32_t bits) {
    uint32_t sum = 0;
    for (uint32_t i = 0; i < bits; i++) {
        sum ^= x;
        x = rms_field_multiply(x, x, bits);
    }
    return sum != 0;
}
