/* The shortest labels of M(2,m). */
#ifndef RMSTUCK_LABELS_ALGORITHM3_H
#define RMSTUCK_LABELS_ALGORITHM3_H

#include "rmstuck.h"

/* The paper's Algorithm 3 for M(2,m), with row k labelled k. */
void rms_label_algorithm3(uint32_t m, rmstuck_label *label);
uint64_t rms_label_count_algorithm3(uint32_t m);

#endif
