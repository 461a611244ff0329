/* The two halves of the memory controller's cycle model. Each settles, then takes the edge. */
#ifndef RMSTUCK_MEM_H
#define RMSTUCK_MEM_H

#include "rmstuck.h"

typedef struct rms_read {
    uint32_t addr;
    uint64_t due; /* the clock on which the RAM answers */
    uint64_t word[RMSTUCK_MAX_LIMBS];
} rms_read;

/* rtl/memory/mem_read.v. One ring stands for both queues, with a running count for each step of a
 * read. */
typedef struct rms_reader {
    const rmstuck_info *info;
    uint32_t latency;
    uint32_t capacity;
    rms_read *ring;
    uint64_t now, started, decoding, delivered;
    rmstuck_decoder *decoder;
    rmstuck_decoder_pins pins;
    bool starts;
} rms_reader;

bool rms_reader_has_room(const rms_reader *reader);
void rms_reader_settle(rms_reader *reader, const rmstuck_mem_pins *pins, bool starts,
                       uint32_t addr);
uint32_t rms_reader_oldest_addr(const rms_reader *reader);
void rms_reader_clock(rms_reader *reader);

typedef enum rms_write_state {
    RMS_IDLE,
    RMS_OFFER,
    RMS_ENCODE,
    RMS_WRITE,
    RMS_READ_BACK,
    RMS_LEARN,
    RMS_DONE
} rms_write_state;

/* The registers of rtl/memory/mem_write.v. */
typedef struct rms_write {
    rms_write_state state;
    bool verify;
    uint32_t writes, wrong;
    uint64_t tick;
    rmstuck_slots stuck;
    uint64_t data[RMSTUCK_MAX_LIMBS], word[RMSTUCK_MAX_LIMBS], differs[RMSTUCK_MAX_LIMBS];
} rms_write;

typedef struct rms_writer {
    const rmstuck_info *info;
    rmstuck_mem_params params;
    uint32_t slots;
    rmstuck_encoder *encoder;
    rms_write now, next;
} rms_writer;

/* Sets the ram_* outputs but the address. `taken`: the response leaves at this edge. */
void rms_writer_settle(rms_writer *writer, rmstuck_mem_pins *pins, bool starts, bool taken);
rmstuck_mem_status rms_writer_status(const rms_writer *writer);
void rms_writer_clock(rms_writer *writer);

#endif
