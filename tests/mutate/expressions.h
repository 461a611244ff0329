/* Parses Verilog expressions, and adds the mutants of their operators and constants. */
#ifndef RMSTUCK_MUTATE_EXPRESSIONS_H
#define RMSTUCK_MUTATE_EXPRESSIONS_H

#include "cursor.h"

/* The condition of an `if`, which also gets stuck at true and at false. */
void mutate_condition(cursor *c);

/* What is assigned or connected. A constant gets changed, and plain wiring gets tied to 0. */
span mutate_value(cursor *c);

#endif
