/* The cycle model of rtl/codec/encoder.v. */
#include "hw/family.h"
#include "hw/pipe.h"
#include "message.h"
#include "reference.h"

#include <stdlib.h>

struct rmstuck_encoder {
    const rmstuck_code *code;
    rms_plan plan;
    rms_pipe pipe;
};

rmstuck_error rmstuck_encoder_create(const rmstuck_code *code, const rmstuck_hw_params *params,
                                     rmstuck_encoder **encoder, rmstuck_message *message) {
    rms_plan plan;
    *encoder = NULL;
    const rmstuck_error error = rms_plan_init(&plan, code, params, message);
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    *encoder = malloc(sizeof **encoder);
    if (*encoder == NULL) {
        return RMS_NO_MEMORY(message);
    }
    (*encoder)->code = code;
    (*encoder)->plan = plan;
    rms_pipe_init(&(*encoder)->pipe, &plan.encoder);
    return RMSTUCK_SUCCESS;
}

static uint32_t search_clocks(const rmstuck_encoder *encoder, const uint64_t *data,
                              const rmstuck_stuck *stuck, uint32_t count) {
    if (encoder->plan.encoder.most_wait == 0) {
        return 0;
    }
    uint64_t codeword[RMSTUCK_MAX_LIMBS];
    rms_wants wants;
    rms_reference_codeword(encoder->code, data, codeword);
    rms_reference_wants(codeword, stuck, count, &wants);
    return rms_hw_family_of(encoder->code)->wait(encoder->code, &encoder->plan.info.params, &wants);
}

static void encode_offer(rmstuck_encoder *encoder, const rmstuck_encoder_pins *pins) {
    rmstuck_stuck stuck[RMSTUCK_MAX_SLOTS];
    const uint32_t count =
        rmstuck_list_slots(encoder->code, &pins->stuck, encoder->plan.info.params.slots, stuck);
    rms_item *item = &encoder->pipe.offered;
    (void)rmstuck_encode(encoder->code, pins->data, stuck, count, item->bits, &item->unmasked);
    item->wait = search_clocks(encoder, pins->data, stuck, count);
}

void rmstuck_encoder_settle(rmstuck_encoder *encoder, rmstuck_encoder_pins *pins) {
    if (rms_pipe_settle(&encoder->pipe, &pins->handshake)) {
        encode_offer(encoder, pins);
    }
    pins->word = rms_pipe_output(&encoder->pipe)->bits;
    pins->unmasked = rms_pipe_output(&encoder->pipe)->unmasked;
}

void rmstuck_encoder_clock(rmstuck_encoder *encoder) {
    rms_pipe_clock(&encoder->pipe);
}

void rmstuck_encoder_destroy(rmstuck_encoder *encoder) {
    free(encoder);
}
