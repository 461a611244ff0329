/* Proves a label shortest. */
#ifndef RMSTUCK_LABELS_EXHAUST_H
#define RMSTUCK_LABELS_EXHAUST_H

#include "masks/set.h"

/* Where exhaustion is quick, makes `label` a shortest one and marks it minimal. */
rmstuck_error rms_label_exhaust(const rms_masks *masks, rmstuck_label *label,
                                rmstuck_message *message);

#endif
