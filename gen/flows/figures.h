/* What follows from a module's measured area and period. */
#ifndef RMSTUCK_FLOWS_FIGURES_H
#define RMSTUCK_FLOWS_FIGURES_H

#include "flows/design.h"

#include <jansson.h>

/* Areas in the library's unit; 0 where one is not known. */
typedef struct area_units {
    double nand;
    double sram_bit;
} area_units;

/* Adds to an object that has "area" and "period_ns". */
void figures_derive(json_t *module, const design *d, const top *which, const text_list *settings,
                    const area_units *units);

#endif
