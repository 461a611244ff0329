#ifndef RMSTUCK_MESSAGE_H
#define RMSTUCK_MESSAGE_H

#include "rmstuck.h"

/* Fills `message`, if there is one, as printf would. */
void rms_say(rmstuck_message *message, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Says why, and is worth `error`. */
#define RMS_FAIL(message, error, ...) (rms_say((message), __VA_ARGS__), (rmstuck_error)(error))
#define RMS_REFUSE(message, ...) RMS_FAIL(message, RMSTUCK_ERROR_ARGUMENT, __VA_ARGS__)
#define RMS_NO_MEMORY(message) RMS_FAIL(message, RMSTUCK_ERROR_MEMORY, "out of memory")

#endif
