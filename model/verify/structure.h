/* Proves that the stored masks of a recursive set fit each pattern on any s cells. */
#ifndef RMSTUCK_VERIFY_STRUCTURE_H
#define RMSTUCK_VERIFY_STRUCTURE_H

#include "masks/set.h"

void rms_cover_by_structure(const rms_masks *masks, rmstuck_check *check);

#endif
