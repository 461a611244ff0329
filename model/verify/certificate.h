/* Proves that the stored masks of a compact set fit each pattern on any s cells. */
#ifndef RMSTUCK_VERIFY_CERTIFICATE_H
#define RMSTUCK_VERIFY_CERTIFICATE_H

#include "masks/set.h"

rmstuck_error rms_cover_by_bias(const rms_masks *masks, rmstuck_check *check);

#endif
