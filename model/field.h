/* GF(2^bits) for 1 to 12 bits, in a polynomial basis. */
#ifndef RMSTUCK_FIELD_H
#define RMSTUCK_FIELD_H

#include <stdbool.h>
#include <stdint.h>

uint32_t rms_field_multiply(uint32_t a, uint32_t b, uint32_t bits);
/* 1/x, and 0 for 0. */
uint32_t rms_field_inverse(uint32_t x, uint32_t bits);
/* x + x^2 + x^4 + ..., which is linear, and 0 exactly if x = y^2 + y for some y. */
bool rms_field_trace(uint32_t x, uint32_t bits);
/* x^(2^k + 1): every coordinate of it is a quadratic function of x. */
uint32_t rms_field_gold(uint32_t x, uint32_t k, uint32_t bits);

#endif
