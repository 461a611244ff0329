/* Proves coverage by trying each pattern on any s cells against the stored masks. */
#ifndef RMSTUCK_VERIFY_EXHAUSTION_H
#define RMSTUCK_VERIFY_EXHAUSTION_H

#include "masks/set.h"

bool rms_exhaustion_is_quick(const rms_masks *masks);
rmstuck_error rms_cover_by_exhaustion(const rms_masks *masks, rmstuck_check *check);

#endif
