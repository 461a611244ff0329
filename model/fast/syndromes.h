/* The tables that give a syndrome, and those that start from one. */
#ifndef RMSTUCK_FAST_SYNDROMES_H
#define RMSTUCK_FAST_SYNDROMES_H

#include "fast/fast.h"

bool rms_checks_build(rms_fast *fast, const rmstuck_code *code);

#endif
