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
} writer;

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
    uint32_t replaced = 0;
    for (size_t i = 0; i < RMSTUCK_LIMBS(word->length); i++) {
        self->stuck[i] |= word->cells[i] ^ data[i];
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

/* One attempt of NAME_nvm. Returns the number of cells that it leaves wrong, and sets them. */
static uint32_t write_gently(const writer *self, wearing_word *word, const uint64_t *data,
                             const uint64_t *avoid, uint64_t *wrong) {
    const size_t limbs = RMSTUCK_LIMBS(word->length);
    uint64_t wanted[RMSTUCK_MAX_LIMBS];
    (void)rmstuck_encode_gentle(self->way->code, word->cells, data, avoid, self->way->search,
                                wanted, NULL);
    const bool differs = memcmp(wanted, word->cells, limbs * sizeof *wanted) != 0;
    const uint32_t count = differs ? wear_write(word, wanted) : 0;
    for (size_t i = 0; i < limbs; i++) {
        wrong[i] = wanted[i] ^ word->cells[i];
    }
    return count;
}

/*
 * The steps of rtl/nvm/nvm_steps.v, without the clocks that make the cycle model slow. An attempt
 * that finds a cell which it did not avoid is followed by another. Before it gives up, the
 * controller doubts its list once: it starts again, and avoids only the cells that fail twice.
 */
static bool store_gently(void *context, wearing_word *word, const uint64_t *data) {
    static const rmstuck_nvm_params defaults = RMSTUCK_NVM_PARAMS_INIT;
    writer *self = context;
    const size_t limbs = RMSTUCK_LIMBS(word->length);
    uint64_t avoid[RMSTUCK_MAX_LIMBS];
    uint64_t wrong[RMSTUCK_MAX_LIMBS];
    if (self->way->kind != METHOD_KEPT_LIST) {
        memset(self->stuck, 0, limbs * sizeof *avoid);
    }
    memcpy(avoid, self->stuck, limbs * sizeof *avoid);
    bool doubts = false;
    for (uint32_t attempt = 1;; attempt++) {
        const bool stored = write_gently(self, word, data, avoid, wrong) <= self->info->correct;
        bool found_cell = false;
        for (size_t i = 0; i < limbs; i++) {
            found_cell = found_cell || (wrong[i] & ~avoid[i]) != 0;
            avoid[i] |= doubts ? wrong[i] & self->stuck[i] : wrong[i];
            self->stuck[i] |= wrong[i];
        }
        if (attempt == defaults.max_writes || (!found_cell && (stored || doubts))) {
            return stored;
        }
        if (!found_cell) {
            doubts = true;
            memcpy(avoid, wrong, limbs * sizeof *avoid);
        }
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
        /* Every code takes the default parameters. */
        if (rmstuck_mem_create(way->code, &hw, &mem_params, &self.mem, NULL) != RMSTUCK_SUCCESS) {
            exit_out_of_memory();
        }
    }
    const word_life life = wear_out(model, number, &stores);
    rmstuck_mem_destroy(self.mem);
    return life;
}
