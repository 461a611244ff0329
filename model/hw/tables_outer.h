/* The constants of rtl/outer/: the cell map and the parity equations. */
#ifndef RMSTUCK_TABLES_OUTER_H
#define RMSTUCK_TABLES_OUTER_H

#include "hw/tables.h"

void rms_outer_tables(rms_tables *out, const rmstuck_code *code);

#endif
