/* The three checks of a linear set, from its basis alone. */
#ifndef RMSTUCK_VERIFY_DISTANCE_H
#define RMSTUCK_VERIFY_DISTANCE_H

#include "code.h"

void rms_verify_linear(const rmstuck_code *code, rmstuck_verdict *verdict);

#endif
