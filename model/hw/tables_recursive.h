/* The constants of rtl/masks/recursive/: the label table and the mask ROM. */
#ifndef RMSTUCK_TABLES_RECURSIVE_H
#define RMSTUCK_TABLES_RECURSIVE_H

#include "hw/tables.h"

void rms_recursive_tables(rms_tables *out, const rmstuck_code *code, rmstuck_rom style);

#endif
