/* From a user's parameters to definite ones: defaults, limits and the shortest fit for a width. */
#ifndef RMSTUCK_PARAMS_H
#define RMSTUCK_PARAMS_H

#include "rmstuck.h"

/* Checks `params` and replaces every AUTO but that of data_bits. Sets a linear label_size. */
rmstuck_error rms_params_resolve(rmstuck_params *params, rmstuck_message *message);
/* Says `why` resolved params cannot have their length, and names the nearest that hold the data. */
rmstuck_error rms_params_refuse_length(const rmstuck_params *params, const char *why,
                                       rmstuck_message *message);

#endif
