/* The cycle model of rtl/memory/mem.v. */
#include "hw/mem_read.h"
#include "hw/mem_write.h"
#include "message.h"

#include <stdlib.h>

enum { MOST_LATENCY = 1024, MOST_COUNTER_BITS = 64 };

typedef struct registers {
    bool held, write;
    bool owed;    /* a healthy write has made room, and its response still waits */
    bool turning; /* a quick read was open in the last clock, so no write starts in this one */
    uint32_t addr;
    rmstuck_mem_counters counters;
} registers;

struct rmstuck_mem {
    rmstuck_mem_params params;
    bool quick_reads;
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

static rmstuck_error check_flags(const rmstuck_code *code, uint32_t flags,
                                 rmstuck_message *message) {
    if ((flags & ~(uint32_t)(RMSTUCK_MEM_QUICK_READS | RMSTUCK_MEM_GUARD)) != 0) {
        return RMS_REFUSE(message, "flags %u is no sum of rmstuck_mem_flag values", flags);
    }
    uint64_t pattern[RMSTUCK_MAX_LIMBS];
    return (flags & RMSTUCK_MEM_GUARD) != 0 ? rmstuck_get_guard(code, 0, pattern, message)
                                            : RMSTUCK_SUCCESS;
}

static rmstuck_error build(rmstuck_mem *mem, const rmstuck_code *code, const rmstuck_hw_params *hw,
                           uint32_t flags, rmstuck_message *message) {
    rmstuck_mem_params *params = &mem->params;
    const uint32_t stuck = rmstuck_get_info(code)->stuck;
    if (params->max_writes == RMSTUCK_AUTO) {
        params->max_writes = 2 * stuck + 2;
    }
    rmstuck_hw_info shape;
    rmstuck_error error = check_params(params, stuck, message);
    if (error == RMSTUCK_SUCCESS) {
        error = check_flags(code, flags, message);
    }
    if (error == RMSTUCK_SUCCESS) {
        error = rmstuck_get_hw_info(code, hw, &shape, message);
    }
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    rms_writer_init(&mem->writer, code, params, shape.params.slots, flags);
    return rms_reader_init(&mem->reader, code, hw, params->read_latency, flags, message);
}

rmstuck_error rmstuck_mem_create_with(const rmstuck_code *code, const rmstuck_hw_params *hw,
                                      const rmstuck_mem_params *params, uint32_t flags,
                                      rmstuck_mem **mem, rmstuck_message *message) {
    *mem = calloc(1, sizeof **mem);
    if (*mem == NULL) {
        return RMS_NO_MEMORY(message);
    }
    (*mem)->params = *params;
    (*mem)->quick_reads = (flags & RMSTUCK_MEM_QUICK_READS) != 0;
    const rmstuck_error error = build(*mem, code, hw, flags, message);
    if (error != RMSTUCK_SUCCESS) {
        rmstuck_mem_destroy(*mem);
        *mem = NULL;
    }
    return error;
}

rmstuck_error rmstuck_mem_create(const rmstuck_code *code, const rmstuck_hw_params *hw,
                                 const rmstuck_mem_params *params, rmstuck_mem **mem,
                                 rmstuck_message *message) {
    return rmstuck_mem_create_with(code, hw, params, 0, mem, message);
}

static void count(const rmstuck_mem *mem, uint64_t *counter, bool event) {
    *counter += event && *counter < UINT64_MAX >> (64 - mem->params.counter_bits);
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
    count(mem, &next->retries, mem->writer.steps.out.retry);
    if (failed) {
        next->failed_addr = pins->rsp_write ? mem->now.addr : rms_reader_oldest_addr(&mem->reader);
    }
}

/* `healthy` and `held` say that a healthy write, or the held request, is answered. */
static void respond(const rmstuck_mem *mem, bool healthy, bool held, rmstuck_mem_pins *pins) {
    static const uint64_t zeros[RMSTUCK_MAX_LIMBS];
    const rmstuck_decoder_pins *read = &mem->reader.pins;
    pins->handshake.out_valid = healthy || held || read->handshake.out_valid;
    pins->rsp_write = healthy || (held && mem->now.write);
    pins->rsp_data = healthy || held ? zeros : read->data;
    if (healthy) {
        pins->rsp_status = RMSTUCK_MEM_OK;
    } else if (held) {
        pins->rsp_status = mem->now.addr < mem->params.depth ? mem->writer.steps.out.status
                                                             : RMSTUCK_MEM_NO_ADDRESS;
    } else {
        pins->rsp_status = (rmstuck_mem_status)read->result.status;
    }
}

void rmstuck_mem_settle(rmstuck_mem *mem, rmstuck_mem_pins *pins) {
    rmstuck_handshake *handshake = &pins->handshake;
    const registers *now = &mem->now;
    if (handshake->reset) {
        mem->now = (registers){0};
        rms_reader_reset(&mem->reader);
        rms_writer_reset(&mem->writer);
    }
    const bool inside = now->addr < mem->params.depth;
    const bool reads_open = rms_reader_is_open(&mem->reader);
    const bool first_in_line = now->held && !now->owed && !reads_open;
    const bool reads =
        now->held && !now->owed && !now->write && inside && rms_reader_has_room(&mem->reader);
    rms_reader_settle(&mem->reader, pins, reads, now->addr);
    rms_writer_settle(&mem->writer, pins, first_in_line && inside && now->write && !now->turning);

    const rms_step_outputs *write = &mem->writer.steps.out;
    const bool answers_healthy = write->healthy || now->owed;
    const bool answers_held = write->done || (first_in_line && !inside);
    respond(mem, answers_healthy, answers_held, pins);
    handshake->in_ready = !now->held || reads || write->healthy;
    pins->ram_en = reads || write->ram_en;
    pins->ram_we = write->ram_we;
    pins->ram_addr = now->addr;
    pins->ram_wdata = mem->writer.ram_wdata;
    pins->counters = now->counters;

    const bool accepts = handshake->in_valid && handshake->in_ready && !handshake->reset;
    mem->next = *now;
    mem->next.held = handshake->in_ready ? accepts : !(answers_held && handshake->out_ready);
    mem->next.owed = answers_healthy && !handshake->out_ready;
    mem->next.turning = mem->quick_reads && (reads_open || reads);
    if (accepts) {
        mem->next.write = pins->req_write;
        mem->next.addr = pins->req_addr;
    }
    if (accepts && pins->req_write) {
        rms_writer_load(&mem->writer, pins);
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
        rms_reader_free(&mem->reader);
        free(mem);
    }
}
