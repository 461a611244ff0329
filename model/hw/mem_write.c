#include "hw/mem_write.h"

#include "bits.h"
#include "code.h"
#include "hw/mem_spoil.h"

void rms_writer_init(rms_writer *writer, const rmstuck_code *code, const rmstuck_mem_params *params,
                     uint32_t slots, uint32_t flags) {
    *writer = (rms_writer){.code = code,
                           .guarded = (flags & RMSTUCK_MEM_GUARD) != 0,
                           .slots = slots,
                           .steps = {.info = &code->info, .params = *params}};
    rms_mem_search_init(&writer->search, code);
}

void rms_writer_reset(rms_writer *writer) {
    writer->steps.now.state = RMS_IDLE;
}

/* mem_known.v */
static void learn(rms_write_registers *next, uint32_t length) {
    rmstuck_slots *known = &next->known;
    const rmstuck_stuck first = known->slot[0];
    if ((known->enable & 1U) != 0 && first.cell < length) {
        rms_put(first.value ? next->after_0 : next->after_1, first.cell, first.value);
    }
    known->enable >>= 1;
    memmove(known->slot, known->slot + 1, sizeof known->slot - sizeof *known->slot);
}

/* Makes the table expect each cell to hold what `word` has there. */
static void forget(rms_write_registers *next, const uint64_t *word, uint32_t length) {
    for (size_t i = 0; i < RMSTUCK_LIMBS(length); i++) {
        next->after_0[i] &= word[i];
        next->after_1[i] |= word[i];
    }
}

/* Enters the cells of a read-back that are wrong or injected. */
static void observe(rms_write_registers *next, const uint64_t *word, const rmstuck_mem_pins *pins,
                    uint32_t length) {
    for (size_t i = 0; i < RMSTUCK_LIMBS(length); i++) {
        const uint64_t injected = pins->inject != NULL ? pins->inject[i] : 0;
        const uint64_t wrong = (pins->ram_rdata[i] ^ word[i]) | injected;
        next->after_0[i] |= wrong & ~word[i];
        next->after_1[i] &= ~(wrong & word[i]);
    }
}

static void read_table(const rms_write_registers *now, const uint64_t *word, uint32_t length,
                       rms_search_inputs *cells) {
    for (size_t i = 0; i < RMSTUCK_LIMBS(length); i++) {
        cells->wrong[i] = (word[i] & ~now->after_1[i]) | (~word[i] & now->after_0[i]);
        cells->stuck[i] = ~(now->after_0[i] ^ now->after_1[i]);
    }
    rms_copy(cells->wrong, cells->wrong, length);
}

/* Returns the clocks that it takes to find the cells which spoil the word. */
static uint32_t spoil(rms_writer *writer) {
    const uint32_t length = writer->code->info.length;
    uint64_t sound[RMSTUCK_MAX_LIMBS] = {0};
    uint64_t invert[RMSTUCK_MAX_LIMBS];
    for (size_t i = 0; i < RMSTUCK_LIMBS(length); i++) {
        sound[i] = writer->now.after_1[i] & ~writer->now.after_0[i];
    }
    const uint32_t clocks = rms_spoil(writer->code, writer->to_search.wrong, sound, invert);
    rms_xor(writer->ram_wdata, invert, length);
    return clocks;
}

void rms_writer_settle(rms_writer *writer, const rmstuck_mem_pins *pins, bool start) {
    const rmstuck_info *info = &writer->code->info;
    const rms_write_registers *now = &writer->now;
    const rms_step_outputs *out = &writer->steps.out;
    const rms_step state = writer->steps.now.state;
    rms_write_registers *next = &writer->next;
    rms_step_inputs in = {.start = start,
                          .verify = now->verify,
                          .any_known = now->known.enable != 0,
                          .taken = pins->handshake.out_ready,
                          .wrong = now->tally,
                          .search = writer->search.out};
    rms_steps_drive(&writer->steps, &in);

    uint64_t *word = writer->ram_wdata;
    rms_mem_search_mask(&writer->search, now->index, word);
    rms_xor(word, now->codeword, info->length);

    *next = *now;
    if (out->observe) {
        observe(next, word, pins, info->length);
    }
    read_table(next, word, info->length, &writer->to_search);
    writer->to_search.active = state == RMS_SEARCH;
    next->index = out->index;
    next->tally = rms_min(rms_weight(writer->to_search.wrong, info->length), info->correct + 1);
    if (out->clear) {
        memset(next->after_0, 0, sizeof next->after_0);
        memset(next->after_1, 0xff, sizeof next->after_1);
    }
    if (state == RMS_LEARN) {
        learn(next, info->length);
    }
    if (out->forget) {
        forget(next, word, info->length);
    }
    if (state == RMS_PREPARE || state == RMS_SPOIL) {
        in.spoil_clocks = spoil(writer);
    }
    rms_steps_advance(&writer->steps, &in);
}

void rms_writer_load(rms_writer *writer, const rmstuck_mem_pins *pins) {
    rms_write_registers *next = &writer->next;
    next->verify = pins->req_verify;
    next->known = pins->req_stuck;
    next->known.enable &= (1U << writer->slots) - 1;
    (void)rmstuck_encode(writer->code, pins->req_data, NULL, 0, next->codeword, NULL);
    if (writer->guarded) {
        uint64_t guard[RMSTUCK_MAX_LIMBS];
        (void)rmstuck_get_guard(writer->code, pins->req_addr, guard, NULL);
        rms_xor(next->codeword, guard, writer->code->info.length);
    }
}

void rms_writer_clock(rms_writer *writer) {
    writer->now = writer->next;
    writer->steps.now = writer->steps.next;
    rms_mem_search_clock(&writer->search, &writer->to_search);
}
