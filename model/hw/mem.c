/* The cycle model of rtl/memory/mem.v. */
#include "hw/mem.h"

#include "message.h"

#include <stdlib.h>

enum { MOST_LATENCY = 1024, MOST_COUNTER_BITS = 64 };

typedef struct registers {
    bool held, write;
    uint32_t addr;
    rmstuck_mem_counters counters;
} registers;

struct rmstuck_mem {
    rms_reader reader;
    rms_writer writer;
    registers now, next;
};

static rmstuck_error check_params(const rmstuck_mem_params *params, uint32_t stuck,
                                  rmstuck_message *message) {
    const struct {
        const char *name;
        uint32_t value, least, most;
    } ranges[] = {
        {"depth", params->depth, 2, INT32_MAX},
        {"read_latency", params->read_latency, 0, MOST_LATENCY},
        {"read_backs", params->read_backs, 1, INT32_MAX},
        {"max_writes", params->max_writes, stuck + 1, INT32_MAX},
        {"counter_bits", params->counter_bits, 1, MOST_COUNTER_BITS},
    };
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        if (ranges[i].value < ranges[i].least || ranges[i].value > ranges[i].most) {
            return RMS_REFUSE(message, "%s must be from %u to %u, not %u", ranges[i].name,
                              ranges[i].least, ranges[i].most, ranges[i].value);
        }
    }
    return RMSTUCK_SUCCESS;
}

static rmstuck_error build(rmstuck_mem *mem, const rmstuck_code *code, const rmstuck_hw_params *hw,
                           rmstuck_mem_params params, rmstuck_message *message) {
    const rmstuck_info *info = rmstuck_get_info(code);
    if (params.max_writes == RMSTUCK_AUTO) {
        params.max_writes = 2 * info->stuck + 2;
    }
    rmstuck_hw_info shape;
    rmstuck_error error = check_params(&params, info->stuck, message);
    if (error == RMSTUCK_SUCCESS) {
        error = rmstuck_get_hw_info(code, hw, &shape, message);
    }
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    mem->writer = (rms_writer){.info = info, .params = params, .slots = shape.params.slots};
    mem->reader = (rms_reader){.info = info,
                               .latency = params.read_latency,
                               .capacity = params.read_latency + 1 + RMSTUCK_MAX_STAGES};
    mem->reader.ring = calloc(mem->reader.capacity, sizeof *mem->reader.ring);
    if (mem->reader.ring == NULL) {
        return RMS_NO_MEMORY(message);
    }
    error = rmstuck_encoder_create(code, hw, &mem->writer.encoder, message);
    return error != RMSTUCK_SUCCESS
               ? error
               : rmstuck_decoder_create(code, hw, &mem->reader.decoder, message);
}

rmstuck_error rmstuck_mem_create(const rmstuck_code *code, const rmstuck_hw_params *hw,
                                 const rmstuck_mem_params *params, rmstuck_mem **mem,
                                 rmstuck_message *message) {
    *mem = calloc(1, sizeof **mem);
    if (*mem == NULL) {
        return RMS_NO_MEMORY(message);
    }
    const rmstuck_error error = build(*mem, code, hw, *params, message);
    if (error != RMSTUCK_SUCCESS) {
        rmstuck_mem_destroy(*mem);
        *mem = NULL;
    }
    return error;
}

static void count(const rmstuck_mem *mem, uint64_t *counter, bool event) {
    *counter += event && *counter < UINT64_MAX >> (64 - mem->writer.params.counter_bits);
}

static void count_events(rmstuck_mem *mem, const rmstuck_mem_pins *pins) {
    rmstuck_mem_counters *next = &mem->next.counters;
    const bool leaves = pins->handshake.out_valid && pins->handshake.out_ready;
    const bool failed = leaves && pins->rsp_status == RMSTUCK_MEM_FAILED;
    if (pins->clear) {
        *next = (rmstuck_mem_counters){0};
    }
    count(mem, &next->corrected_reads,
          leaves && !pins->rsp_write && pins->rsp_status == RMSTUCK_MEM_CORRECTED);
    count(mem, pins->rsp_write ? &next->failed_writes : &next->uncorrectable_reads, failed);
    count(mem, &next->retries, pins->ram_we && mem->writer.now.writes > 0);
    if (failed) {
        next->failed_addr = pins->rsp_write ? mem->now.addr : rms_reader_oldest_addr(&mem->reader);
    }
}

/* Returns whether the response is to the held request, and not to an earlier read. */
static bool respond(const rmstuck_mem *mem, bool inside, rmstuck_mem_pins *pins) {
    static const uint64_t zeros[RMSTUCK_MAX_LIMBS];
    const rms_reader *reader = &mem->reader;
    const bool answering = mem->now.held && (mem->writer.now.state == RMS_DONE || !inside) &&
                           reader->started == reader->delivered;
    pins->handshake.out_valid = answering || reader->pins.handshake.out_valid;
    pins->rsp_write = answering && mem->now.write;
    if (answering) {
        pins->rsp_data = zeros;
        pins->rsp_status = inside ? rms_writer_status(&mem->writer) : RMSTUCK_MEM_NO_ADDRESS;
    } else {
        pins->rsp_data = reader->pins.data;
        pins->rsp_status = (rmstuck_mem_status)reader->pins.result.status;
    }
    return answering;
}

void rmstuck_mem_settle(rmstuck_mem *mem, rmstuck_mem_pins *pins) {
    rmstuck_handshake *handshake = &pins->handshake;
    const registers *now = &mem->now;
    if (handshake->reset) {
        mem->now = (registers){0};
        mem->writer.now.state = RMS_IDLE;
        mem->reader.decoding = mem->reader.delivered = mem->reader.started;
    }
    const uint32_t depth = mem->writer.params.depth;
    const bool inside = now->addr < depth;
    const bool reads = now->held && !now->write && inside && rms_reader_has_room(&mem->reader);
    handshake->in_ready = !now->held || reads;
    const bool accepts = handshake->in_valid && handshake->in_ready && !handshake->reset;

    rms_reader_settle(&mem->reader, pins, reads, now->addr);
    const bool answered = respond(mem, inside, pins) && handshake->out_ready;
    rms_writer_settle(&mem->writer, pins, accepts && pins->req_write && pins->req_addr < depth,
                      answered);
    pins->ram_en = pins->ram_en || reads;
    pins->ram_addr = now->addr;
    pins->counters = now->counters;

    mem->next = *now;
    mem->next.held = accepts || (now->held && !reads && !answered);
    if (accepts) {
        mem->next.write = pins->req_write;
        mem->next.addr = pins->req_addr;
    }
    count_events(mem, pins);
}

void rmstuck_mem_clock(rmstuck_mem *mem) {
    mem->now = mem->next;
    rms_reader_clock(&mem->reader);
    rms_writer_clock(&mem->writer);
}

void rmstuck_mem_destroy(rmstuck_mem *mem) {
    if (mem != NULL) {
        rmstuck_encoder_destroy(mem->writer.encoder);
        rmstuck_decoder_destroy(mem->reader.decoder);
        free(mem->reader.ring);
        free(mem);
    }
}
