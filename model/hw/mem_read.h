/* The cycle model of rtl/memory/mem_read.v. It settles, then takes the edge. */
#ifndef RMSTUCK_MEM_READ_H
#define RMSTUCK_MEM_READ_H

#include "rmstuck.h"

typedef struct rms_read {
    uint32_t addr;
    uint64_t due; /* the clock on which the RAM answers */
    uint64_t word[RMSTUCK_MAX_LIMBS];
} rms_read;

/* One ring stands for the words and the addresses, with a running count for each step of a read. */
typedef struct rms_reader {
    const rmstuck_code *code;
    bool guarded;
    uint32_t latency;
    uint32_t capacity;
    rms_read *ring;
    uint64_t now, started, decoding, delivered;
    rmstuck_decoder *decoder;
    rmstuck_decoder_pins pins;
    bool starts;
} rms_reader;

/* Free a zeroed reader even if this fails. */
rmstuck_error rms_reader_init(rms_reader *reader, const rmstuck_code *code,
                              const rmstuck_hw_params *hw, uint32_t latency, uint32_t flags,
                              rmstuck_message *message);
void rms_reader_free(rms_reader *reader);

void rms_reader_reset(rms_reader *reader);
bool rms_reader_has_room(const rms_reader *reader);
/* Whether a read of an earlier clock has not left yet. */
bool rms_reader_is_open(const rms_reader *reader);
void rms_reader_settle(rms_reader *reader, const rmstuck_mem_pins *pins, bool starts,
                       uint32_t addr);
uint32_t rms_reader_oldest_addr(const rms_reader *reader);
void rms_reader_clock(rms_reader *reader);

#endif
