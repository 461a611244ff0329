#ifndef RMSTUCK_FAMILY_RECURSIVE_H
#define RMSTUCK_FAMILY_RECURSIVE_H

#include "hw/family_parts.h"

extern const rms_hw_family rms_hw_recursive;

#endif
