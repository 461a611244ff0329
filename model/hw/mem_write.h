/*
 * The cycle model of rtl/memory/mem_write.v, with the fault table of mem_words.v. It settles, then
 * takes the edge.
 */
#ifndef RMSTUCK_MEM_WRITE_H
#define RMSTUCK_MEM_WRITE_H

#include "hw/mem_steps.h"

typedef struct rms_write_registers {
    bool verify;
    rmstuck_slots known; /* those not yet in the table, from slot 0 up */
    rms_key index;       /* of the mask on the word */
    uint32_t tally;
    uint64_t codeword[RMSTUCK_MAX_LIMBS]; /* with the guard */
    uint64_t after_0[RMSTUCK_MAX_LIMBS];  /* what each cell reads after a 0 is written */
    uint64_t after_1[RMSTUCK_MAX_LIMBS];
} rms_write_registers;

typedef struct rms_writer {
    const rmstuck_code *code;
    bool guarded;
    uint32_t slots;
    rms_mem_search search;
    rms_search_inputs to_search;
    rms_steps steps;
    rms_write_registers now, next;
    uint64_t ram_wdata[RMSTUCK_MAX_LIMBS];
} rms_writer;

void rms_writer_init(rms_writer *writer, const rmstuck_code *code, const rmstuck_mem_params *params,
                     uint32_t slots, uint32_t flags);
void rms_writer_reset(rms_writer *writer);
/* Sets steps.out and ram_wdata. `start`: the loaded write may use the RAM. */
void rms_writer_settle(rms_writer *writer, const rmstuck_mem_pins *pins, bool start);
/* After settling: takes the request at this edge. */
void rms_writer_load(rms_writer *writer, const rmstuck_mem_pins *pins);
void rms_writer_clock(rms_writer *writer);

#endif
