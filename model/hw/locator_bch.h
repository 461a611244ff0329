#ifndef RMSTUCK_LOCATOR_BCH_H
#define RMSTUCK_LOCATOR_BCH_H

#include "hw/tables.h"

void rms_bch_tables(rms_tables *out, const rmstuck_code *code);

#endif
