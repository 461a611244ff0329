/* Given a datapath's waits, puts its registers where they balance the logic, and picks its work
 * cut. */
#ifndef RMSTUCK_BALANCE_H
#define RMSTUCK_BALANCE_H

#include "hw/datapath.h"

void rms_place_encoder(rms_datapath *path, const rmstuck_code *code, const rmstuck_hw_params *hw);
void rms_place_decoder(rms_datapath *path, const rmstuck_code *code, const rmstuck_hw_params *hw);

#endif
