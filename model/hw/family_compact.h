#ifndef RMSTUCK_FAMILY_COMPACT_H
#define RMSTUCK_FAMILY_COMPACT_H

#include "hw/family_parts.h"

extern const rms_hw_family rms_hw_compact;

#endif
