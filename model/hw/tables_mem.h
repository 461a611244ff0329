/* The constants of rtl/memory/. */
#ifndef RMSTUCK_TABLES_MEM_H
#define RMSTUCK_TABLES_MEM_H

#include "hw/tables.h"

void rms_mem_tables(rms_tables *out, const rmstuck_code *code);

#endif
