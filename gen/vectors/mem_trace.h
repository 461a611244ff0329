/* A trace of NAME_mem: its cycle model's pins on each clock, in front of a worn RAM. */
#ifndef RMSTUCK_VECTORS_MEM_TRACE_H
#define RMSTUCK_VECTORS_MEM_TRACE_H

#include "vectors/writer.h"

/* The depth is no power of two, so that some addresses are bad. */
enum { MEM_TRACE_DEPTH = 1000, MEM_TRACE_ADDRESS_BITS = 10 };

/* Of rmstuck_mem_flag: none, or for the alternative trace each that the code allows. */
uint32_t mem_trace_flags(const rmstuck_code *code, bool alternative);

/* Gives an empty sheet the ports of NAME_mem as fields, and the trace's parameters. */
void mem_trace_lay_out(sheet *table, uint32_t flags, const rmstuck_info *info,
                       const rmstuck_hw_info *hw);

/* Adds `cycles` rows to the writer's sheet; if that is 0, one round of requests. */
bool add_mem_trace(vector_writer *writer, uint32_t flags, uint64_t cycles);

#endif
