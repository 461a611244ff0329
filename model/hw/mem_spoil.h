/* The model of both variants of spoil.v in rtl/outer/, which explain the methods. */
#ifndef RMSTUCK_MEM_SPOIL_H
#define RMSTUCK_MEM_SPOIL_H

#include "code.h"

/* Writes the cells to invert, and returns the clocks for which prepare_i is high. */
uint32_t rms_spoil(const rmstuck_code *code, const uint64_t *wrong, const uint64_t *sound,
                   uint64_t *invert);

#endif
