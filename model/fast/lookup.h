/* Finds the mask that a label names, in one step where the reference tries every mask. */
#ifndef RMSTUCK_FAST_LOOKUP_H
#define RMSTUCK_FAST_LOOKUP_H

#include "fast/fast.h"

/* Only what rms_lookup_key() needs. */
bool rms_keys_build(rms_fast *fast, const rmstuck_label *label);
bool rms_lookup_build(rms_fast *fast, const rmstuck_code *code);
/* `word` is read only if the label has more than 64 cells. */
uint32_t rms_lookup_search(const rmstuck_code *code, uint64_t key, const uint64_t *word);

#endif
