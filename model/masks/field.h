/* GF(2^bits) for 1 to 12 bits, in a polynomial basis. */
#ifndef RMSTUCK_FIELD_H
#define RMSTUCK_FIELD_H

#include <stdint.h>

/* x^(2^k + 1): every coordinate of it is a quadratic function of x. */
uint32_t rms_field_gold(uint32_t x, uint32_t k, uint32_t bits);

#endif
