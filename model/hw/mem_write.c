/* The cycle model of rtl/memory/mem_write.v. */
#include "hw/mem.h"

#include <string.h>

static size_t word_bytes(const rms_writer *writer) {
    return RMSTUCK_LIMBS(writer->info->length) * sizeof(uint64_t);
}

static void start(rms_writer *writer, const rmstuck_mem_pins *pins) {
    rms_write *next = &writer->next;
    *next = (rms_write){.state = RMS_OFFER, .verify = pins->req_verify, .stuck = pins->req_stuck};
    memcpy(next->data, pins->req_data, RMSTUCK_LIMBS(writer->info->data_bits) * sizeof(uint64_t));
}

static void encode(rms_writer *writer, const rmstuck_encoder_pins *encoder) {
    rms_write *next = &writer->next;
    next->state = encoder->handshake.out_valid ? RMS_WRITE : RMS_ENCODE;
    if (encoder->handshake.out_valid) {
        memcpy(next->word, encoder->word, word_bytes(writer));
        next->wrong = next->verify ? 0 : encoder->unmasked;
    }
}

static void store(rms_writer *writer, const uint64_t *inject) {
    rms_write *next = &writer->next;
    next->state = next->verify ? RMS_READ_BACK : RMS_DONE;
    next->writes++;
    next->tick = 0;
    memset(next->differs, 0, word_bytes(writer));
    if (inject != NULL) {
        memcpy(next->differs, inject, word_bytes(writer));
    }
}

static void read_back(rms_writer *writer, const uint64_t *word) {
    rms_write *next = &writer->next;
    if (next->tick >= writer->params.read_latency) {
        for (size_t i = 0; i < RMSTUCK_LIMBS(writer->info->length); i++) {
            next->differs[i] |= word[i] ^ next->word[i];
        }
    }
    if (++next->tick == (uint64_t)writer->params.read_latency + writer->params.read_backs) {
        next->state = RMS_LEARN;
    }
}

/* `length` if there is none. */
static uint32_t lowest_cell(const uint64_t *set, uint32_t length) {
    uint32_t cell = 0;
    while (cell < length && !rmstuck_bit(set, cell)) {
        cell++;
    }
    return cell;
}

static void put_first(rmstuck_slots *list, rmstuck_stuck stuck) {
    memmove(list->slot + 1, list->slot, sizeof list->slot - sizeof *list->slot);
    list->slot[0] = stuck;
    list->enable = list->enable << 1 | 1U;
}

static void learn(rms_writer *writer) {
    const rmstuck_info *info = writer->info;
    rms_write *next = &writer->next;
    const uint32_t cell = lowest_cell(next->differs, info->length);
    const bool correctable = next->wrong <= info->correct;
    const bool late = next->writes > info->stuck;
    if (cell < info->length && (correctable || next->wrong < writer->slots)) {
        if (!late || next->wrong == 0) {
            put_first(&next->stuck, (rmstuck_stuck){cell, !rmstuck_bit(next->word, cell)});
        }
        rmstuck_flip(next->differs, cell);
        next->wrong++;
        return;
    }
    const bool finished =
        next->wrong == 0 || (correctable && late) || next->writes == writer->params.max_writes;
    next->state = finished ? RMS_DONE : RMS_OFFER;
}

void rms_writer_settle(rms_writer *writer, rmstuck_mem_pins *pins, bool starts, bool taken) {
    const rms_write *now = &writer->now;
    rmstuck_encoder_pins encoder = {
        .handshake = {.reset = pins->handshake.reset,
                      .in_valid = now->state == RMS_OFFER,
                      .out_ready = true},
        .data = now->data,
        .stuck = now->stuck,
    };
    rmstuck_encoder_settle(writer->encoder, &encoder);
    pins->ram_we = now->state == RMS_WRITE;
    pins->ram_en =
        pins->ram_we || (now->state == RMS_READ_BACK && now->tick < writer->params.read_backs);
    pins->ram_wdata = now->word;

    writer->next = *now;
    switch (now->state) {
    case RMS_IDLE:
        if (starts) {
            start(writer, pins);
        }
        break;
    case RMS_OFFER:
    case RMS_ENCODE:
        encode(writer, &encoder);
        break;
    case RMS_WRITE:
        store(writer, pins->inject);
        break;
    case RMS_READ_BACK:
        read_back(writer, pins->ram_rdata);
        break;
    case RMS_LEARN:
        learn(writer);
        break;
    case RMS_DONE:
        writer->next.state = taken ? RMS_IDLE : RMS_DONE;
        break;
    }
}

rmstuck_mem_status rms_writer_status(const rms_writer *writer) {
    if (writer->now.wrong > writer->info->correct) {
        return RMSTUCK_MEM_FAILED;
    }
    return writer->now.wrong > 0 ? RMSTUCK_MEM_CORRECTED : RMSTUCK_MEM_OK;
}

void rms_writer_clock(rms_writer *writer) {
    writer->now = writer->next;
    rmstuck_encoder_clock(writer->encoder);
}
