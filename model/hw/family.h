/* Picks the family that a core is built from. family_parts.h says what a family provides. */
#ifndef RMSTUCK_HW_FAMILY_H
#define RMSTUCK_HW_FAMILY_H

#include "hw/family_parts.h"

const rms_hw_family *rms_hw_family_of(const rmstuck_code *code);

#endif
