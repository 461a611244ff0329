/* Three proofs that some mask fits each pattern on any s cells. All read the stored masks. */
#ifndef RMSTUCK_COVERAGE_H
#define RMSTUCK_COVERAGE_H

#include "masks/masks.h"

bool rms_exhaustion_is_quick(const rms_masks *masks);
rmstuck_error rms_cover_by_exhaustion(const rms_masks *masks, rmstuck_check *check);

/* For a recursive set. */
void rms_cover_by_structure(const rms_masks *masks, rmstuck_check *check);

/* For a compact set. */
rmstuck_error rms_cover_by_bias(const rms_masks *masks, rmstuck_check *check);

#endif
