/* The cycle model of mem_steps.v and mem_refresh.v in rtl/memory/, which explain the names. */
#ifndef RMSTUCK_MEM_STEPS_H
#define RMSTUCK_MEM_STEPS_H

#include "hw/mem_search.h"

typedef enum rms_step {
    RMS_IDLE,
    RMS_LEARN,
    RMS_READ_BACK,
    RMS_JUDGE,
    RMS_SEARCH,
    RMS_FETCH,
    RMS_WRITE,
    RMS_PREPARE,
    RMS_SPOIL,
    RMS_DONE
} rms_step;

typedef struct rms_step_registers {
    rms_step state;
    uint64_t tick; /* clocks in this state */
    uint32_t writes, fewest;
    rms_key chosen, recalled;
    bool at_once, paired, improved, recalling;
} rms_step_registers;

typedef struct rms_step_inputs {
    bool start, verify, any_known;
    bool taken;     /* this reaches no output */
    uint32_t wrong; /* the tally, at most t + 1 */
    rms_search_outputs search;
    uint32_t spoil_clocks; /* that RMS_PREPARE lasts */
} rms_step_inputs;

typedef struct rms_step_outputs {
    bool healthy, done, retry, ram_en, ram_we;
    bool clear, forget, observe;
    rmstuck_mem_status status;
    rms_key index;
} rms_step_outputs;

typedef struct rms_steps {
    const rmstuck_info *info;
    rmstuck_mem_params params;
    rms_step_registers now, next;
    rms_step_outputs out;
} rms_steps;

/* The first sets `out`, and the second `next`. */
void rms_steps_drive(rms_steps *steps, const rms_step_inputs *in);
void rms_steps_advance(rms_steps *steps, const rms_step_inputs *in);

#endif
