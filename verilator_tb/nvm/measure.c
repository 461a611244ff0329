/* The workloads that give one request at a time, and measure it. */
#include "nvm/workloads.h"

#include <inttypes.h>
#include <stdio.h>

enum { STREAM_READS = 64, SLOW_LATENCY = 2500 };

typedef struct totals {
    uint64_t clocks; /* from the edge that takes a request to the one that takes its response */
    uint64_t ram_writes, changes;
} totals;

static void reset(nvm_rig *r) {
    r->pins.handshake = (rmstuck_handshake){.reset = true, .out_ready = true};
    nvm_rig_cycle(r);
    r->pins.handshake.reset = false;
    nvm_rig_cycle(r);
}

/* Reads word 0, or writes random data to all of it. */
static void transact(nvm_rig *r, bool write, totals *sum) {
    const rmstuck_info *info = r->source.info;
    rmstuck_nvm_pins *pins = &r->pins;
    pins->handshake.in_valid = true;
    pins->req_write = write;
    pins->req_addr = 0;
    stimulus_bits(&r->source, info->data_bits, r->req_data.bits);
    stimulus_fill(true, (info->data_bits + 7) / 8, r->req_be.bits);
    nvm_rig_cycle(r);
    pins->handshake.in_valid = false;
    while (!pins->handshake.out_valid && !nvm_rig_failed(r)) {
        nvm_rig_cycle(r);
        sum->clocks++;
        if (pins->ram_we) {
            const ram_word *word = &r->ram.cells.words[0];
            sum->ram_writes++;
            for (size_t i = 0; i < RMSTUCK_LIMBS(info->length); i++) {
                sum->changes +=
                    (uint64_t)__builtin_popcountll(pins->ram_wmask[i] & ~word->stuck.bits[i]);
            }
        }
    }
}

static uint64_t time_stream(nvm_rig *r) {
    const uint64_t start = r->bench.cycle;
    const uint64_t end = r->board.taken + STREAM_READS;
    r->pins.req_write = false;
    while (r->board.answered < end && !nvm_rig_failed(r)) {
        r->pins.handshake.in_valid = r->board.taken < end;
        nvm_rig_cycle(r);
    }
    return r->bench.cycle - start;
}

void nvm_run_pace(nvm_rig *r) {
    totals write = {0};
    totals read = {0};
    totals slow_write = {0};
    totals slow_read = {0};
    reset(r);
    transact(r, true, &write);
    transact(r, false, &read);
    const uint64_t stream = time_stream(r);
    r->ram.temper.least_latency = SLOW_LATENCY;
    transact(r, true, &slow_write);
    transact(r, false, &slow_read);
    if (!nvm_rig_failed(r)) {
        (void)printf("clocks on a one-clock RAM: a read %" PRIu64 ", %d reads %" PRIu64
                     ", a write %" PRIu64 "\n",
                     read.clocks, STREAM_READS, stream, write.clocks);
        (void)printf("clocks on a RAM that takes %d: a read %" PRIu64 ", a write %" PRIu64 "\n",
                     SLOW_LATENCY, slow_read.clocks, slow_write.clocks);
    }
}

void nvm_run_worn(nvm_rig *r, uint32_t stuck_cells, uint64_t passes) {
    uint64_t statuses[RMSTUCK_MEM_NO_ADDRESS + 1] = {0};
    totals sum = {0};
    reset(r);
    for (uint64_t pass = 0; pass < passes && !nvm_rig_failed(r); pass++) {
        /* Cells stick at the value that they hold, in a word that holds random data. */
        uint32_t cells[RMSTUCK_MAX_LENGTH];
        ram_word *word = &r->ram.cells.words[0];
        ram_renew(&r->ram.cells, 0);
        transact(r, true, &(totals){0});
        stimulus_cells(&r->source, STIMULUS_SPREAD, stuck_cells, cells);
        for (uint32_t i = 0; i < stuck_cells; i++) {
            ram_stick(&r->ram.cells, 0,
                      (rmstuck_stuck){cells[i], rmstuck_bit(word->cells.bits, cells[i])});
        }
        transact(r, true, &sum);
        statuses[r->pins.rsp_status]++;
    }
    if (!nvm_rig_failed(r)) {
        (void)printf("%" PRIu64 " writes over %u stuck cells: %" PRIu64 " clean, %" PRIu64
                     " left to correction, %" PRIu64 " failed\n",
                     passes, stuck_cells, statuses[RMSTUCK_MEM_OK], statuses[RMSTUCK_MEM_CORRECTED],
                     statuses[RMSTUCK_MEM_FAILED]);
        (void)printf("a write: %.1f cells changed, %.2f RAM writes, %.1f clocks\n",
                     (double)sum.changes / (double)passes, (double)sum.ram_writes / (double)passes,
                     (double)sum.clocks / (double)passes);
    }
}
