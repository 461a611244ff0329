/* The encoder's and each decoder's part of the co-simulation. */
#ifndef RMSTUCK_SIDES_H
#define RMSTUCK_SIDES_H

#include "bench.h"
#include "faults/stimulus.h"

/* Random traffic on one module's two handshakes, by the rules of AXI4-Stream. */
typedef struct traffic {
    const dut_port *in_valid, *in_ready, *out_valid, *out_ready;
    uint32_t offer_eighths; /* the chance of a new word in a cycle */
    uint32_t take_eighths;
    uint32_t phase_left; /* cycles until both chances change */
    uint32_t interval;   /* the module's longest, which scales a phase */
    uint64_t accepted;
    uint64_t delivered; /* or lost to a reset */
    uint64_t words;     /* delivered */
    uint64_t stalls;
} traffic;

/* More words than a module holds, so that a word's number can index what is known about it. */
enum { IN_FLIGHT = RMSTUCK_MAX_STAGES + 2 };

void traffic_init(traffic *flow, const bench *b, const char *prefix, uint32_t interval);
/* Sets this cycle's valid and ready. Returns false if the last payload must be held. */
bool traffic_drive(traffic *flow, stimulus *source, bool reset, rmstuck_handshake *pins);
/* Compares valid and ready, and counts. Returns whether a word leaves in this cycle. */
bool traffic_check(traffic *flow, bench *b, const rmstuck_handshake *pins);

/* A word of the RTL encoder, as a memory with those stuck cells holds it. */
typedef struct stored_word {
    bool fresh;
    uint32_t wrong_cells; /* stuck cells that the mask did not fit */
    uint64_t data[RMSTUCK_MAX_LIMBS];
    uint64_t word[RMSTUCK_MAX_LIMBS];
} stored_word;

typedef struct request {
    uint64_t data[RMSTUCK_MAX_LIMBS];
    rmstuck_slots stuck;
} request;

typedef struct encoder_side {
    traffic flow;
    const dut_port *data, *word, *unmasked;
    slot_ports stuck;
    rmstuck_encoder *model;
    rmstuck_encoder_pins pins;
    request requests[IN_FLIGHT];
    uint64_t stuck_cells;
} encoder_side;

bool encoder_open(encoder_side *side, const bench *b, const rmstuck_code *code,
                  const rmstuck_hw_info *hw);
void encoder_drive(encoder_side *side, stimulus *source, bool reset);
void encoder_check(encoder_side *side, bench *b, stored_word *memory);

typedef struct decoder_side {
    traffic flow;
    const dut_port *word, *data, *status, *flips;
    rmstuck_decoder *model;
    rmstuck_decoder_pins pins;
    stored_word reads[IN_FLIGHT]; /* fresh: the guarantee covers it, so `data` must come back */
    uint64_t of_status[RMSTUCK_UNCORRECTABLE + 1];
    uint64_t round_trips;
} decoder_side;

bool decoder_open(decoder_side *side, const bench *b, const rmstuck_code *code,
                  const rmstuck_hw_info *hw);
bool decoder_open_quick(decoder_side *side, const bench *b, const rmstuck_code *code,
                        const rmstuck_hw_info *hw);
void decoder_drive(decoder_side *side, stimulus *source, bool reset, stored_word *memory);
void decoder_check(decoder_side *side, bench *b);

#endif
