/* The constants of rtl/masks/compact/: the quadratic functions h(x) and a(y), and the label. */
#ifndef RMSTUCK_TABLES_COMPACT_H
#define RMSTUCK_TABLES_COMPACT_H

#include "hw/tables.h"

void rms_compact_tables(rms_tables *out, const rmstuck_code *code);

#endif
