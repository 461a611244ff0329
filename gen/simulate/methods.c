#include "simulate/methods.h"

#include "allocate.h"
#include "simulate/peers.h"

#include <string.h>

/* One word's writer, and what it keeps from write to write. */
typedef struct writer {
    const method *way;
    const rmstuck_info *info;
    uint64_t stuck[RMSTUCK_MAX_LIMBS]; /* the cells that it has found wrong */
    rmstuck_mem *mem;
    rmstuck_nvm *nvm;
} writer;

static const rmstuck_nvm_params nvm_defaults = RMSTUCK_NVM_PARAMS_INIT;

static size_t word_bytes(const wearing_word *word) {
    return RMSTUCK_LIMBS(word->length) * sizeof *word->cells;
}

/* Adds the cells that differ from `wanted` to `stuck`. Returns whether any was not there yet. */
static bool add_wrong_cells(const wearing_word *word, const uint64_t *wanted, uint64_t *stuck) {
    bool found = false;
    for (size_t i = 0; i < RMSTUCK_LIMBS(word->length); i++) {
        const uint64_t wrong = word->cells[i] ^ wanted[i];
        found = found || (wrong & ~stuck[i]) != 0;
        stuck[i] |= wrong;
    }
    return found;
}

static bool store_plainly(void *context, wearing_word *word, const uint64_t *data) {
    const writer *self = context;
    uint64_t codeword[RMSTUCK_MAX_LIMBS];
    (void)rmstuck_encode(self->way->code, data, NULL, 0, codeword, NULL);
    return wear_write(word, codeword) <= self->info->correct;
}

uint32_t method_pointers(const rmstuck_info *info) {
    const uint32_t fitting = peer_fit(PEER_POINTERS, info->length, info->data_bits).strength;
    return fitting < info->data_bits ? fitting : info->data_bits - 1;
}

static bool store_with_pointers(void *context, wearing_word *word, const uint64_t *data) {
    writer *self = context;
    (void)wear_write(word, data);
    (void)add_wrong_cells(word, data, self->stuck);
    uint32_t replaced = 0;
    for (size_t i = 0; i < RMSTUCK_LIMBS(word->length); i++) {
        replaced += (uint32_t)__builtin_popcountll(self->stuck[i]);
    }
    return replaced <= method_pointers(self->info);
}

/* Clocks the cycle model through one request. Its RAM reads the word as it is on the next clock. */
static bool store_through_mem(void *context, wearing_word *word, const uint64_t *data) {
    const writer *self = context;
    rmstuck_mem_pins pins = {.handshake = {.in_valid = true, .out_ready = true},
                             .req_write = true,
                             .req_verify = true,
                             .req_data = data,
                             .ram_rdata = word->cells};
    do {
        rmstuck_mem_settle(self->mem, &pins);
        if (pins.ram_we) {
            (void)wear_write(word, pins.ram_wdata);
        }
        pins.handshake.in_valid = pins.handshake.in_valid && !pins.handshake.in_ready;
        rmstuck_mem_clock(self->mem);
    } while (!pins.handshake.out_valid);
    return pins.rsp_status != RMSTUCK_MEM_FAILED;
}

/* Likewise. The RAM grants each access, and answers it on the next clock. */
static bool store_through_nvm(writer *self, wearing_word *word, const uint64_t *data) {
    rmstuck_nvm_pins pins = {.handshake = {.in_valid = true, .out_ready = true},
                             .req_write = true,
                             .ram_gnt = true,
                             .req_data = data,
                             .req_stuck = self->stuck,
                             .ram_rdata = word->cells};
    do {
        rmstuck_nvm_settle(self->nvm, &pins);
        if (pins.ram_req && pins.ram_we) {
            (void)wear_write(word, pins.ram_wdata);
        }
        if (pins.handshake.out_valid) {
            memcpy(self->stuck, pins.rsp_stuck, word_bytes(word));
        }
        pins.handshake.in_valid = pins.handshake.in_valid && !pins.handshake.in_ready;
        pins.ram_rvalid = pins.ram_req;
        rmstuck_nvm_clock(self->nvm);
    } while (!pins.handshake.out_valid);
    return pins.rsp_status != RMSTUCK_MEM_FAILED;
}

/*
 * How NAME_nvm begins each write: an attempt that finds another stuck cell is followed by the next.
 * Returns whether that alone stores the data, and adds the cells found to `stuck`.
 */
static bool try_gentle_writes(const writer *self, wearing_word *word, const uint64_t *data,
                              uint64_t *stuck) {
    for (uint32_t attempt = 0; attempt < nvm_defaults.max_writes; attempt++) {
        uint64_t wanted[RMSTUCK_MAX_LIMBS];
        (void)rmstuck_encode_gentle(self->way->code, word->cells, data, stuck, self->way->search,
                                    wanted, NULL);
        const bool differs = memcmp(wanted, word->cells, word_bytes(word)) != 0;
        const uint32_t wrong = differs ? wear_write(word, wanted) : 0;
        if (!add_wrong_cells(word, wanted, stuck)) {
            return wrong <= self->info->correct;
        }
    }
    return false;
}

/*
 * The cycle model is too slow for every write. It gets those that the plain attempts do not store,
 * from their start, since the controller has further steps before it gives up.
 */
static bool store_gently(void *context, wearing_word *word, const uint64_t *data) {
    writer *self = context;
    if (self->way->kind != METHOD_KEPT_LIST) {
        memset(self->stuck, 0, word_bytes(word));
    }
    uint64_t stuck[RMSTUCK_MAX_LIMBS];
    wearing_word before;
    memcpy(stuck, self->stuck, word_bytes(word));
    wear_copy(&before, word);
    if (try_gentle_writes(self, word, data, stuck)) {
        memcpy(self->stuck, stuck, word_bytes(word));
        return true;
    }
    wear_copy(word, &before);
    return store_through_nvm(self, word, data);
}

/* Every code takes the default parameters, so only memory can be lacking. */
static void require(rmstuck_error error) {
    if (error != RMSTUCK_SUCCESS) {
        exit_out_of_memory();
    }
}

word_life method_wear_out(const method *way, const wear_model *model, uint64_t number) {
    static const rmstuck_hw_params hw = RMSTUCK_HW_PARAMS_INIT;
    static const rmstuck_mem_params mem_params = RMSTUCK_MEM_PARAMS_INIT;
    writer self = {.way = way, .info = rmstuck_get_info(way->code)};
    wear_writer stores = {self.info->length, self.info->data_bits, store_gently, &self};
    if (way->kind == METHOD_SECDED) {
        stores.store = store_plainly;
    } else if (way->kind == METHOD_POINTERS) {
        stores.store = store_with_pointers;
        stores.length = self.info->data_bits;
    } else if (way->kind == METHOD_MEM) {
        stores.store = store_through_mem;
        require(rmstuck_mem_create(way->code, &hw, &mem_params, &self.mem, NULL));
    } else {
        rmstuck_nvm_params params = nvm_defaults;
        params.search = way->search;
        require(rmstuck_nvm_create(way->code, &params, &self.nvm, NULL));
    }
    const word_life life = wear_out(model, number, &stores);
    rmstuck_mem_destroy(self.mem);
    rmstuck_nvm_destroy(self.nvm);
    return life;
}
