/* Labels found ahead of time. */
#ifndef RMSTUCK_LABELS_CATALOGUE_H
#define RMSTUCK_LABELS_CATALOGUE_H

#include "rmstuck.h"

/* The best known label of M(stuck,m), if the catalogue has one. */
bool rms_label_catalogue(uint32_t stuck, uint32_t m, rmstuck_label *label);

#endif
