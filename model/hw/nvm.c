/* The cycle model of rtl/nvm/nvm.v and nvm_read.v. */
#include "bits.h"
#include "code.h"
#include "hw/nvm_write.h"
#include "hw/quick.h"
#include "message.h"

#include <stdlib.h>

enum { MOST_READS = 65536 };

typedef struct open_read {
    bool for_write, outside;
    uint32_t addr;
} open_read;

/* A ring of params.max_reads places, by the number of entries that have entered and left. */
typedef struct ring {
    uint64_t entered, left;
} ring;

/* What the last settle() found will happen at the edge. */
typedef struct edge {
    bool reset, takes, starts_read, stalls, arrives, leaves;
    open_read read;
    rms_nvm_request request;
    rms_nvm_writer_in write;
} edge;

struct rmstuck_nvm {
    const rmstuck_code *code;
    rmstuck_nvm_params params;
    bool awake, stalled;
    uint32_t addr;
    ring reads, words;
    open_read *read_at;
    uint64_t *word_at;
    rms_quick decoder;
    rms_nvm_writer writer;
    edge next;
    uint64_t cells[RMSTUCK_MAX_LIMBS]; /* of the oldest read, less the guard */
    uint64_t ram_wdata[RMSTUCK_MAX_LIMBS];
};

static bool in_range(const char *name, uint32_t value, uint32_t least, uint32_t most,
                     rmstuck_message *message) {
    if (value < least || value > most) {
        rms_say(message, "%s must be from %u to %u, not %u", name, least, most, value);
        return false;
    }
    return true;
}

static rmstuck_error check_params(const rmstuck_code *code, const rmstuck_nvm_params *params,
                                  rmstuck_message *message) {
    if (!in_range("depth", params->depth, 2, INT32_MAX, message) ||
        !in_range("search", params->search, 1, INT32_MAX, message) ||
        !in_range("max_writes", params->max_writes, 1, INT32_MAX, message) ||
        !in_range("max_reads", params->max_reads, 1, MOST_READS, message)) {
        return RMSTUCK_ERROR_ARGUMENT;
    }
    uint64_t pattern[RMSTUCK_MAX_LIMBS];
    return params->guard ? rmstuck_get_guard(code, 0, pattern, message) : RMSTUCK_SUCCESS;
}

static void reset(rmstuck_nvm *nvm) {
    nvm->awake = nvm->stalled = false;
    nvm->reads = nvm->words = (ring){0, 0};
    nvm->writer.state = RMS_NVM_IDLE;
}

rmstuck_error rmstuck_nvm_create(const rmstuck_code *code, const rmstuck_nvm_params *params,
                                 rmstuck_nvm **nvm, rmstuck_message *message) {
    *nvm = NULL;
    const rmstuck_error error = check_params(code, params, message);
    if (error != RMSTUCK_SUCCESS) {
        return error;
    }
    rmstuck_nvm *made = calloc(1, sizeof *made);
    if (made != NULL) {
        made->read_at = calloc(params->max_reads, sizeof *made->read_at);
        made->word_at =
            calloc(params->max_reads * RMSTUCK_LIMBS(code->info.length), sizeof *made->word_at);
    }
    if (made == NULL || made->read_at == NULL || made->word_at == NULL) {
        rmstuck_nvm_destroy(made);
        return RMS_NO_MEMORY(message);
    }
    made->code = made->writer.code = code;
    made->params = *params;
    made->writer.params = &made->params;
    rms_quick_init(&made->decoder, code);
    *nvm = made;
    return RMSTUCK_SUCCESS;
}

static open_read *read_number(const rmstuck_nvm *nvm, uint64_t number) {
    return &nvm->read_at[number % nvm->params.max_reads];
}

static uint64_t *word_number(const rmstuck_nvm *nvm, uint64_t number) {
    return nvm->word_at + number % nvm->params.max_reads * RMSTUCK_LIMBS(nvm->code->info.length);
}

/* Adding the guard a second time removes it. */
static void add_guard(const rmstuck_nvm *nvm, uint32_t addr, const uint64_t *word, uint64_t *sum) {
    rms_clear(sum, nvm->code->info.length);
    if (nvm->params.guard) {
        (void)rmstuck_get_guard(nvm->code, addr, sum, NULL);
    }
    rms_xor(sum, word, nvm->code->info.length);
}

static void take_request(rmstuck_nvm *nvm, const rmstuck_nvm_pins *pins) {
    const rmstuck_info *info = &nvm->code->info;
    rms_nvm_request *request = &nvm->next.request;
    const uint32_t bytes = (info->data_bits + 7) / 8;
    rms_copy(request->data, pins->req_data, info->data_bits);
    memset(request->bytes, UINT8_MAX, sizeof request->bytes);
    rms_copy(request->bytes, pins->req_be != NULL ? pins->req_be : request->bytes, bytes);
    rms_clear(request->stuck, info->length);
    rms_copy(request->stuck, pins->req_stuck != NULL ? pins->req_stuck : request->stuck,
             info->length);
}

static void settle_request(rmstuck_nvm *nvm, rmstuck_nvm_pins *pins) {
    edge *next = &nvm->next;
    rmstuck_handshake *handshake = &pins->handshake;
    const bool writing = nvm->writer.state != RMS_NVM_IDLE;
    const bool reads_back = nvm->writer.state == RMS_NVM_READ;
    const uint64_t open = nvm->reads.entered - nvm->reads.left;
    handshake->in_ready = nvm->awake && open < nvm->params.max_reads && !nvm->stalled && !writing;
    pins->idle = open == 0 && !writing;

    next->takes = handshake->in_valid && handshake->in_ready;
    next->starts_read = next->takes || reads_back;
    next->read = (open_read){.for_write = true, .addr = nvm->addr};
    if (next->takes) {
        next->read =
            (open_read){pins->req_write, pins->req_addr >= nvm->params.depth, pins->req_addr};
    }
    if (next->takes && pins->req_write) {
        take_request(nvm, pins);
    }

    const bool ram_reads = (next->starts_read && !next->read.outside) || nvm->stalled;
    next->stalls = ram_reads && !pins->ram_gnt;
    pins->ram_we = rms_nvm_writer_writes(&nvm->writer);
    pins->ram_req = ram_reads || pins->ram_we;
    pins->ram_addr = next->read.addr;
    if (pins->ram_we) {
        add_guard(nvm, nvm->addr, nvm->writer.new_word, nvm->ram_wdata);
    }
    pins->ram_wdata = nvm->ram_wdata;
    pins->ram_wmask = nvm->writer.change;
}

/* The oldest read, which the writer or the user may take. */
static rms_nvm_word settle_oldest_read(rmstuck_nvm *nvm, const rmstuck_nvm_pins *pins) {
    edge *next = &nvm->next;
    const open_read *oldest = read_number(nvm, nvm->reads.left);
    const bool open = nvm->reads.entered != nvm->reads.left;
    next->arrives =
        pins->ram_rvalid && open && nvm->words.entered - nvm->words.left < nvm->params.max_reads;
    if (next->arrives) {
        rms_copy(word_number(nvm, nvm->words.entered), pins->ram_rdata, nvm->code->info.length);
    }
    const bool taken = oldest->for_write ? rms_nvm_writer_releases(&nvm->writer, &next->write)
                                         : pins->handshake.out_ready;
    rmstuck_decoder_pins decoder = {.word = nvm->cells};
    decoder.handshake = (rmstuck_handshake){
        .reset = next->reset,
        .in_valid =
            open && !oldest->outside && (next->arrives || nvm->words.entered != nvm->words.left),
        .out_ready = taken,
    };
    if (decoder.handshake.in_valid) {
        add_guard(nvm, oldest->addr, word_number(nvm, nvm->words.left), nvm->cells);
    }
    rms_quick_settle(&nvm->decoder, nvm->code, &decoder);

    const bool no_address = open && oldest->outside;
    const rms_nvm_word word = {
        .valid = no_address || decoder.handshake.out_valid,
        .status = no_address ? RMSTUCK_MEM_NO_ADDRESS : (rmstuck_mem_status)decoder.result.status,
        .cells = nvm->cells,
        .data = decoder.data,
    };
    next->leaves = word.valid && taken;
    return word;
}

void rmstuck_nvm_settle(rmstuck_nvm *nvm, rmstuck_nvm_pins *pins) {
    static const uint64_t zeros[RMSTUCK_MAX_LIMBS];
    edge *next = &nvm->next;
    next->reset = pins->handshake.reset;
    if (next->reset) {
        reset(nvm);
    }
    settle_request(nvm, pins);

    next->write = (rms_nvm_writer_in){.ram_gnt = pins->ram_gnt,
                                      .ram_rvalid = pins->ram_rvalid,
                                      .done_ready = pins->handshake.out_ready};
    const rms_nvm_word word = settle_oldest_read(nvm, pins);
    const bool for_write = read_number(nvm, nvm->reads.left)->for_write;
    if (for_write) {
        next->write.word = word;
    }

    const bool done = rms_nvm_writer_is_done(&nvm->writer);
    pins->handshake.out_valid = done || (word.valid && !for_write);
    pins->rsp_write = done;
    pins->rsp_retried = done && nvm->writer.ram_writes > 1;
    pins->rsp_status = done ? nvm->writer.status : word.status;
    pins->rsp_data = done || word.status == RMSTUCK_MEM_NO_ADDRESS ? zeros : word.data;
    pins->rsp_stuck = done ? nvm->writer.request.stuck : zeros;
}

void rmstuck_nvm_clock(rmstuck_nvm *nvm) {
    const edge *next = &nvm->next;
    rms_nvm_writer_clock(&nvm->writer, &next->write);
    rms_quick_clock(&nvm->decoder);
    nvm->awake = !next->reset;
    nvm->stalled = next->stalls;
    nvm->words.entered += next->arrives;
    if (next->leaves) {
        nvm->words.left += !read_number(nvm, nvm->reads.left++)->outside;
    }
    if (next->starts_read) {
        *read_number(nvm, nvm->reads.entered++) = next->read;
        nvm->addr = next->read.addr;
    }
    if (next->takes && next->read.for_write) {
        rms_nvm_writer_start(&nvm->writer, &next->request);
    }
}

void rmstuck_nvm_destroy(rmstuck_nvm *nvm) {
    if (nvm != NULL) {
        free(nvm->read_at);
        free(nvm->word_at);
        free(nvm);
    }
}
