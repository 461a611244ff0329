/* Drives the encoder, compares it with its cycle model, and stores its words over stuck cells. */
#include "cli/report.h"
#include "codec/sides.h"

#include <string.h>

bool encoder_open(encoder_side *side, const bench *b, const rmstuck_code *code,
                  const rmstuck_hw_info *hw) {
    const rmstuck_info *info = rmstuck_get_info(code);
    traffic_init(&side->flow, b, "encoder_", hw->encoder.interval_max);
    side->data = bench_port(b, "encoder_", "data_i", info->data_bits);
    side->stuck = bench_slot_ports(b, "encoder_", hw->params.slots, info->m);
    side->word = bench_port(b, "encoder_", "word_o", info->length);
    side->unmasked = bench_port(b, "encoder_", "unmasked_o", hw->unmasked_bits);
    rmstuck_message message;
    return rmstuck_encoder_create(code, &hw->params, &side->model, &message) == RMSTUCK_SUCCESS ||
           FAIL("%s", message.text);
}

void encoder_drive(encoder_side *side, stimulus *source, bool reset) {
    if (!traffic_drive(&side->flow, source, reset, &side->pins.handshake)) {
        return;
    }
    /* The payload changes without valid too, which must have no effect. */
    request *next = &side->requests[side->flow.accepted % IN_FLIGHT];
    stimulus_data(source, next->data);
    stimulus_slots(source, side->stuck.slots, next->data, &next->stuck);
    side->pins.data = next->data;
    side->pins.stuck = next->stuck;
    port_drive(side->data, next->data);
    slots_drive(&side->stuck, &next->stuck);
}

static void store(encoder_side *side, const request *written, stored_word *memory) {
    uint64_t seen[RMSTUCK_MAX_LIMBS] = {0};
    memory->fresh = true;
    memory->wrong_cells = 0;
    memcpy(memory->data, written->data, sizeof memory->data);
    port_read(side->word, memory->word);
    for (uint32_t j = 0; j < side->stuck.slots; j++) {
        const rmstuck_stuck stuck = written->stuck.slot[j];
        if (((written->stuck.enable >> j) & 1U) == 0 || stuck.cell >= side->word->width ||
            rmstuck_bit(seen, stuck.cell)) {
            continue;
        }
        rmstuck_flip(seen, stuck.cell);
        side->stuck_cells++;
        if (rmstuck_bit(memory->word, stuck.cell) != stuck.value) {
            rmstuck_flip(memory->word, stuck.cell);
            memory->wrong_cells++;
        }
    }
}

void encoder_check(encoder_side *side, bench *b, stored_word *memory) {
    const request *oldest = &side->requests[side->flow.delivered % IN_FLIGHT];
    rmstuck_encoder_settle(side->model, &side->pins);
    if (side->pins.handshake.out_valid) {
        bench_expect(b, side->word, side->pins.word);
        bench_expect_number(b, side->unmasked, side->pins.unmasked);
    }
    if (traffic_check(&side->flow, b, &side->pins.handshake)) {
        store(side, oldest, memory);
    }
    rmstuck_encoder_clock(side->model);
}
