/* Drives a decoder with stored and made-up words, and compares it with its cycle model. */
#include "cli/report.h"
#include "codec/sides.h"

static void find_ports(decoder_side *side, const bench *b, const char *prefix,
                       const rmstuck_info *info, const rmstuck_hw_info *hw) {
    side->word = bench_port(b, prefix, "word_i", info->length);
    side->data = bench_port(b, prefix, "data_o", info->data_bits);
    side->status = bench_port(b, prefix, "status_o", 2);
    side->flips = bench_port(b, prefix, "flips_o", hw->flips_bits);
}

bool decoder_open(decoder_side *side, const bench *b, const rmstuck_code *code,
                  const rmstuck_hw_info *hw) {
    traffic_init(&side->flow, b, "decoder_", hw->decoder.interval_max);
    find_ports(side, b, "decoder_", rmstuck_get_info(code), hw);
    rmstuck_message message;
    return rmstuck_decoder_create(code, &hw->params, &side->model, &message) == RMSTUCK_SUCCESS ||
           FAIL("%s", message.text);
}

bool decoder_open_quick(decoder_side *side, const bench *b, const rmstuck_code *code,
                        const rmstuck_hw_info *hw) {
    traffic_init(&side->flow, b, "quick_decoder_", rmstuck_get_quick_timing(code).interval_max);
    find_ports(side, b, "quick_decoder_", rmstuck_get_info(code), hw);
    rmstuck_message message;
    return rmstuck_quick_decoder_create(code, &side->model, &message) == RMSTUCK_SUCCESS ||
           FAIL("%s", message.text);
}

void decoder_drive(decoder_side *side, stimulus *source, bool reset, stored_word *memory) {
    if (!traffic_drive(&side->flow, source, reset, &side->pins.handshake)) {
        return;
    }
    stored_word *next = &side->reads[side->flow.accepted % IN_FLIGHT];
    const uint32_t correct = source->info->correct;
    if (memory->fresh && memory->wrong_cells <= correct && stimulus_below(source, 3) == 0) {
        *next = *memory;
        memory->fresh = false;
        const uint32_t flips = stimulus_below(source, correct - next->wrong_cells + 1);
        stimulus_flips(source, STIMULUS_MIXED, flips, next->word);
    } else {
        next->fresh = false;
        stimulus_received(source, next->word);
    }
    side->pins.word = next->word;
    port_drive(side->word, next->word);
}

void decoder_check(decoder_side *side, bench *b) {
    const stored_word *oldest = &side->reads[side->flow.delivered % IN_FLIGHT];
    rmstuck_decoder_settle(side->model, &side->pins);
    if (side->pins.handshake.out_valid) {
        bench_expect(b, side->data, side->pins.data);
        bench_expect_number(b, side->status, side->pins.result.status);
        bench_expect_number(b, side->flips, side->pins.result.flips);
    }
    if (traffic_check(&side->flow, b, &side->pins.handshake) && !b->failed) {
        side->of_status[side->pins.result.status]++;
        /* Against the data that was written, so that a fault common to RTL and model shows too. */
        if (oldest->fresh) {
            bench_expect(b, side->data, oldest->data);
            side->round_trips++;
        }
    }
    rmstuck_decoder_clock(side->model);
}
