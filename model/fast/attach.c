#include "code.h"

rmstuck_error rms_fast_attach(rmstuck_code *code, rmstuck_path path, rmstuck_message *message) {
    (void)path;
    (void)message;
    code->codec = rms_reference;
    code->info.path = RMSTUCK_PATH_REFERENCE;
    return RMSTUCK_SUCCESS;
}

void rms_fast_free(rms_fast *fast) {
    (void)fast;
}
