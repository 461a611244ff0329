#include "hw/mem_read.h"

#include "bits.h"
#include "message.h"

#include <stdlib.h>

rmstuck_error rms_reader_init(rms_reader *reader, const rmstuck_code *code,
                              const rmstuck_hw_params *hw, uint32_t latency, uint32_t flags,
                              rmstuck_message *message) {
    *reader = (rms_reader){.code = code,
                           .guarded = (flags & RMSTUCK_MEM_GUARD) != 0,
                           .latency = latency,
                           .capacity = latency + 1 + RMSTUCK_MAX_STAGES};
    reader->ring = calloc(reader->capacity, sizeof *reader->ring);
    if (reader->ring == NULL) {
        return RMS_NO_MEMORY(message);
    }
    return (flags & RMSTUCK_MEM_QUICK_READS) != 0
               ? rmstuck_quick_decoder_create(code, &reader->decoder, message)
               : rmstuck_decoder_create(code, hw, &reader->decoder, message);
}

void rms_reader_free(rms_reader *reader) {
    rmstuck_decoder_destroy(reader->decoder);
    free(reader->ring);
}

void rms_reader_reset(rms_reader *reader) {
    reader->decoding = reader->delivered = reader->started;
}

static rms_read *read_number(const rms_reader *reader, uint64_t number) {
    return &reader->ring[number % reader->capacity];
}

bool rms_reader_has_room(const rms_reader *reader) {
    return reader->started - reader->decoding <= reader->latency;
}

bool rms_reader_is_open(const rms_reader *reader) {
    return reader->started != reader->delivered;
}

static void arrive(const rms_reader *reader, rms_read *read, const rmstuck_mem_pins *pins) {
    const uint32_t length = rmstuck_get_info(reader->code)->length;
    rms_clear(read->word, length);
    if (reader->guarded) {
        (void)rmstuck_get_guard(reader->code, read->addr, read->word, NULL);
    }
    rms_xor(read->word, pins->ram_rdata, length);
    if (pins->inject != NULL) {
        rms_xor(read->word, pins->inject, length);
    }
}

void rms_reader_settle(rms_reader *reader, const rmstuck_mem_pins *pins, bool starts,
                       uint32_t addr) {
    reader->starts = starts;
    if (starts) {
        read_number(reader, reader->started)->addr = addr;
        read_number(reader, reader->started)->due = reader->now + reader->latency;
    }
    const uint64_t end = reader->started + starts;
    for (uint64_t number = reader->decoding; number < end; number++) {
        rms_read *read = read_number(reader, number);
        if (read->due == reader->now) {
            arrive(reader, read, pins);
        }
    }
    const rms_read *first = read_number(reader, reader->decoding);
    reader->pins.handshake = pins->handshake;
    reader->pins.handshake.in_valid = reader->decoding < end && first->due <= reader->now;
    reader->pins.word = first->word;
    rmstuck_decoder_settle(reader->decoder, &reader->pins);
}

uint32_t rms_reader_oldest_addr(const rms_reader *reader) {
    return read_number(reader, reader->delivered)->addr;
}

void rms_reader_clock(rms_reader *reader) {
    const rmstuck_handshake *handshake = &reader->pins.handshake;
    reader->now++;
    reader->started += reader->starts;
    reader->decoding += handshake->in_valid && handshake->in_ready;
    reader->delivered += handshake->out_valid && handshake->out_ready;
    rmstuck_decoder_clock(reader->decoder);
}
