/* The outer code RM(order, m), cut to its first `length` cells. */
#ifndef RMSTUCK_OUTER_REED_MULLER_H
#define RMSTUCK_OUTER_REED_MULLER_H

#include "outer/checks.h"

extern const rms_outer_ops rms_reed_muller;

#endif
