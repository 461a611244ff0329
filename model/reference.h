/* The specification of the word calls. */
#ifndef RMSTUCK_REFERENCE_H
#define RMSTUCK_REFERENCE_H

#include "code.h"

extern const rms_codec rms_reference;

/* Step 2 of Algorithm 1: the codeword b with this data and a zero label. */
void rms_reference_codeword(const rmstuck_code *code, const uint64_t *data, uint64_t *codeword);
/* The mask bits that the first entry of each listed cell asks for, given b. */
void rms_reference_wants(const uint64_t *codeword, const rmstuck_stuck *stuck, size_t stuck_count,
                         rms_wants *wants);

#endif
