/* The cycle model of rtl/codec/decoder.v. */
#include "hw/pipe.h"
#include "message.h"

#include <stdlib.h>

struct rmstuck_decoder {
    const rmstuck_code *code;
    rms_pipe pipe;
};

rmstuck_error rmstuck_decoder_create(const rmstuck_code *code, const rmstuck_hw_params *params,
                                     rmstuck_decoder **decoder, rmstuck_message *message) {
    rms_plan plan;
    *decoder = NULL;
    const rmstuck_error error = rms_plan_init(&plan, code, params, message);
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    *decoder = malloc(sizeof **decoder);
    if (*decoder == NULL) {
        return RMS_NO_MEMORY(message);
    }
    (*decoder)->code = code;
    rms_pipe_init(&(*decoder)->pipe, &plan.decoder);
    /* Every word takes the same time. */
    (*decoder)->pipe.offered.wait = plan.decoder.most_wait;
    return RMSTUCK_SUCCESS;
}

void rmstuck_decoder_settle(rmstuck_decoder *decoder, rmstuck_decoder_pins *pins) {
    rms_item *offered = &decoder->pipe.offered;
    if (rms_pipe_settle(&decoder->pipe, &pins->handshake)) {
        offered->result = rmstuck_decode(decoder->code, pins->word, offered->bits);
    }
    pins->data = rms_pipe_output(&decoder->pipe)->bits;
    pins->result = rms_pipe_output(&decoder->pipe)->result;
}

void rmstuck_decoder_clock(rmstuck_decoder *decoder) {
    rms_pipe_clock(&decoder->pipe);
}

void rmstuck_decoder_destroy(rmstuck_decoder *decoder) {
    free(decoder);
}
