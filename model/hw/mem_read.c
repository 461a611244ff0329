/* The cycle model of rtl/memory/mem_read.v. */
#include "hw/mem.h"

static rms_read *read_number(const rms_reader *reader, uint64_t number) {
    return &reader->ring[number % reader->capacity];
}

bool rms_reader_has_room(const rms_reader *reader) {
    return reader->started - reader->decoding <= reader->latency;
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
        for (size_t i = 0; read->due == reader->now && i < RMSTUCK_LIMBS(reader->info->length);
             i++) {
            read->word[i] = pins->ram_rdata[i] ^ (pins->inject != NULL ? pins->inject[i] : 0);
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
