/* The cycle model of rtl/nvm/nvm_write.v and nvm_steps.v, which explain the steps. */
#ifndef RMSTUCK_NVM_WRITE_H
#define RMSTUCK_NVM_WRITE_H

#include "rmstuck.h"

typedef enum rms_nvm_state {
    RMS_NVM_IDLE,
    RMS_NVM_OLD_WORD,
    RMS_NVM_SEARCH,
    RMS_NVM_COMPARE,
    RMS_NVM_WRITE,
    RMS_NVM_WRITTEN,
    RMS_NVM_READ,
    RMS_NVM_READ_BACK,
    RMS_NVM_CHECK,
    RMS_NVM_JUDGE,
    RMS_NVM_RESPOND
} rms_nvm_state;

/* A decoded word, as the read side offers it. */
typedef struct rms_nvm_word {
    bool valid;
    rmstuck_mem_status status;
    const uint64_t *cells; /* less the guard */
    const uint64_t *data;
} rms_nvm_word;

typedef struct rms_nvm_request {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    uint64_t bytes[RMSTUCK_LIMBS(RMSTUCK_MAX_LENGTH / 8)];
    uint64_t stuck[RMSTUCK_MAX_LIMBS];
} rms_nvm_request;

/* Its outputs depend on these members alone. */
typedef struct rms_nvm_writer {
    const rmstuck_code *code;
    const rmstuck_nvm_params *params;
    rms_nvm_state state;
    rmstuck_mem_status status;
    uint64_t search_clocks; /* left in the state SEARCH, which includes the RTL's SHOW */
    uint32_t attempts, ram_writes, inverted_from;
    bool avoids_suspects, news, has_fallback, falls_back;
    rms_nvm_request request; /* its data is merged, and its stuck cells become the suspects */
    uint64_t confirmed[RMSTUCK_MAX_LIMBS];
    uint64_t new_word[RMSTUCK_MAX_LIMBS];
    uint64_t fallback[RMSTUCK_MAX_LIMBS]; /* as a word */
    uint64_t change[RMSTUCK_MAX_LIMBS];
} rms_nvm_writer;

typedef struct rms_nvm_writer_in {
    rms_nvm_word word;
    bool ram_gnt, ram_rvalid, done_ready;
} rms_nvm_writer_in;

void rms_nvm_writer_start(rms_nvm_writer *writer, const rms_nvm_request *request);
bool rms_nvm_writer_writes(const rms_nvm_writer *writer);
bool rms_nvm_writer_is_done(const rms_nvm_writer *writer);
/* Whether it lets go of the offered word at the coming edge. */
bool rms_nvm_writer_releases(const rms_nvm_writer *writer, const rms_nvm_writer_in *in);
void rms_nvm_writer_clock(rms_nvm_writer *writer, const rms_nvm_writer_in *in);

#endif
