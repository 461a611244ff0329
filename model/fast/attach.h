/* Picks a code's implementation, and builds its tables. */
#ifndef RMSTUCK_FAST_ATTACH_H
#define RMSTUCK_FAST_ATTACH_H

#include "code.h"

/* Sets `codec`, `fast` and info.path of a code that is otherwise complete. */
rmstuck_error rms_fast_attach(rmstuck_code *code, rmstuck_path path, rmstuck_message *message);

#endif
