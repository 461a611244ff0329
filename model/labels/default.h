/* Which label a code gets, and the search for a better one. */
#ifndef RMSTUCK_LABELS_DEFAULT_H
#define RMSTUCK_LABELS_DEFAULT_H

#include "masks/set.h"

rmstuck_error rms_label_default(const rms_masks *masks, rmstuck_label *label,
                                rmstuck_message *message);

#endif
