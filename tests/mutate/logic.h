/* Finds the logic in a Verilog file, and adds its mutants to a list. */
#ifndef RMSTUCK_MUTATE_LOGIC_H
#define RMSTUCK_MUTATE_LOGIC_H

#include "mutants.h"

/* Fails at Verilog that it cannot parse. The file must outlive the list. */
bool mutate_logic(const source *file, mutant_list *list);

#endif
