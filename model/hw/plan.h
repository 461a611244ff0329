/* The shape of a generated core, which its tables and its cycle models share. */
#ifndef RMSTUCK_PLAN_H
#define RMSTUCK_PLAN_H

#include "hw/datapath.h"

typedef struct rms_plan {
    rmstuck_hw_info info;
    rms_datapath encoder;
    rms_datapath decoder;
} rms_plan;

rmstuck_error rms_plan_init(rms_plan *plan, const rmstuck_code *code,
                            const rmstuck_hw_params *params, rmstuck_message *message);

#endif
