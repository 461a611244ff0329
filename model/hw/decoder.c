/* The cycle models of rtl/codec/decoder.v and rtl/codec/quick_decoder.v. */
#include "hw/pipe.h"
#include "hw/quick.h"
#include "message.h"

#include <stdlib.h>

struct rmstuck_decoder {
    const rmstuck_code *code;
    bool is_quick;
    union {
        rms_pipe pipe;
        rms_quick quick;
    };
};

static rmstuck_error allocate_decoder(const rmstuck_code *code, bool is_quick,
                                      rmstuck_decoder **decoder, rmstuck_message *message) {
    *decoder = malloc(sizeof **decoder);
    if (*decoder == NULL) {
        return RMS_NO_MEMORY(message);
    }
    (*decoder)->code = code;
    (*decoder)->is_quick = is_quick;
    return RMSTUCK_SUCCESS;
}

rmstuck_error rmstuck_decoder_create(const rmstuck_code *code, const rmstuck_hw_params *params,
                                     rmstuck_decoder **decoder, rmstuck_message *message) {
    rms_plan plan;
    *decoder = NULL;
    rmstuck_error error = rms_plan_init(&plan, code, params, message);
    if (error == RMSTUCK_SUCCESS) {
        error = allocate_decoder(code, false, decoder, message);
    }
    if (error == RMSTUCK_SUCCESS) {
        rms_pipe_init(&(*decoder)->pipe, &plan.decoder);
        /* Every word takes the same time. */
        (*decoder)->pipe.offered.wait = plan.decoder.most_wait;
    }
    return error;
}

rmstuck_error rmstuck_quick_decoder_create(const rmstuck_code *code, rmstuck_decoder **decoder,
                                           rmstuck_message *message) {
    const rmstuck_error error = allocate_decoder(code, true, decoder, message);
    if (error == RMSTUCK_SUCCESS) {
        rms_quick_init(&(*decoder)->quick, code);
    }
    return error;
}

void rmstuck_decoder_settle(rmstuck_decoder *decoder, rmstuck_decoder_pins *pins) {
    if (decoder->is_quick) {
        rms_quick_settle(&decoder->quick, decoder->code, pins);
        return;
    }
    rms_item *offered = &decoder->pipe.offered;
    if (rms_pipe_settle(&decoder->pipe, &pins->handshake)) {
        offered->result = rmstuck_decode(decoder->code, pins->word, offered->bits);
    }
    pins->data = rms_pipe_output(&decoder->pipe)->bits;
    pins->result = rms_pipe_output(&decoder->pipe)->result;
}

void rmstuck_decoder_clock(rmstuck_decoder *decoder) {
    if (decoder->is_quick) {
        rms_quick_clock(&decoder->quick);
    } else {
        rms_pipe_clock(&decoder->pipe);
    }
}

void rmstuck_decoder_destroy(rmstuck_decoder *decoder) {
    free(decoder);
}
