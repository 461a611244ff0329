#include "vectors/writer.h"

void add_encoder_vector(vector_writer *writer, const char *kind, const uint64_t *data,
                        const rmstuck_slots *slots) {
    rmstuck_stuck listed[RMSTUCK_MAX_SLOTS];
    const uint32_t count =
        rmstuck_list_slots(writer->source.code, slots, writer->hw->params.slots, listed);
    uint64_t word[RMSTUCK_MAX_LIMBS];
    rmstuck_encoder_pins pins = {
        .handshake.out_valid = true, .data = data, .stuck = *slots, .word = word};
    (void)rmstuck_encode(writer->source.code, data, listed, count, word, &pins.unmasked);
    sheet_add_encoder(&writer->table, kind, &pins);
    coverage_add_encoder(writer->counts, &pins);
}

void add_decoder_vector(vector_writer *writer, const char *kind, const uint64_t *word,
                        const uint64_t *stored) {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    rmstuck_decoder_pins pins = {.handshake.out_valid = true, .word = word, .data = data};
    pins.result = rmstuck_decode(writer->source.code, word, data);
    sheet_add_decoder(&writer->table, kind, &pins);
    coverage_add_decoder(writer->counts, &pins, stored);
}
