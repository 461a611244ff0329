/* Completes a label. */
#ifndef RMSTUCK_LABELS_GREEDY_H
#define RMSTUCK_LABELS_GREEDY_H

#include "labels/check.h"

/* The paper's greedy search adds cells until `label` is one, then drops those that it can spare. */
rmstuck_error rms_label_greedy(rms_matcher *matcher, uint64_t seed, rmstuck_label *label,
                               rmstuck_message *message);

#endif
