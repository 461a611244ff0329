/* A trace of NAME_nvm: its cycle model's pins on each clock, in front of a slow and worn RAM. */
#ifndef RMSTUCK_VECTORS_NVM_TRACE_H
#define RMSTUCK_VECTORS_NVM_TRACE_H

#include "vectors/writer.h"

/*
 * Both traces have a short search, so that they hold many writes. The alternative one has the guard
 * if the code allows it, several open reads, and a single attempt for each write.
 */

/* Gives an empty sheet the ports of NAME_nvm as fields, and the trace's parameters. */
void nvm_trace_lay_out(sheet *table, const rmstuck_code *code, bool alternative);

/* Adds `cycles` rows to the writer's sheet; if that is 0, one round of requests. */
bool add_nvm_trace(vector_writer *writer, bool alternative, uint64_t cycles);

#endif
