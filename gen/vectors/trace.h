/* A trace is a cycle model's pins on each clock, under changing stalls and resets. */
#ifndef RMSTUCK_VECTORS_TRACE_H
#define RMSTUCK_VECTORS_TRACE_H

#include "vectors/writer.h"

/* Adds `cycles` rows to the writer's sheet; if that is 0, enough for some words. */
bool add_trace(vector_writer *writer, unit which, uint64_t cycles);

#endif
