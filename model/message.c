/* The library's texts: error messages and its version. */
#include "message.h"

#include <stdarg.h>
#include <stdio.h>

#define QUOTED(text) #text
#define NUMBER(macro) QUOTED(macro)

const char *rmstuck_version(void) {
    return NUMBER(RMSTUCK_VERSION_MAJOR) "." NUMBER(RMSTUCK_VERSION_MINOR) "." NUMBER(
        RMSTUCK_VERSION_PATCH);
}

void rms_say(rmstuck_message *message, const char *format, ...) {
    if (message == NULL) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message->text, sizeof message->text, format, arguments);
    va_end(arguments);
}
