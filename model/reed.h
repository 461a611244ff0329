/* The outer code's decoder. */
#ifndef RMSTUCK_REED_H
#define RMSTUCK_REED_H

#include "outer.h"

/* Whether a codeword lies within the corrected number of flips; if so, the cells that differ. */
bool rms_outer_locate(const rms_outer *outer, const uint64_t *word, uint64_t *flips);

#endif
