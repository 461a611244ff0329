/*
 * The search is not followed clock by clock. Its result is the library's gentle write, and its
 * length follows from the steps that this took, so co-simulation holds the RTL to that call.
 */
#include "hw/nvm_write.h"

#include "bits.h"
#include "gentle/gentle.h"
#include "hw/solver.h"

/* A mask is offered and counted, and the chosen one is then shown. */
enum { PIPELINE_CLOCKS = 3 };

static uint32_t length_of(const rms_nvm_writer *writer) {
    return writer->code->info.length;
}

static bool is_spoiling(const rms_nvm_writer *writer) {
    return writer->status == RMSTUCK_MEM_FAILED;
}

static uint32_t count_changes(const rms_nvm_writer *writer) {
    return rms_weight(writer->change, length_of(writer));
}

static const uint64_t *avoided(const rms_nvm_writer *writer) {
    return writer->avoids_suspects ? writer->request.stuck : writer->confirmed;
}

static bool changes_unavoided_cell(const rms_nvm_writer *writer) {
    for (size_t i = 0; i < RMSTUCK_LIMBS(length_of(writer)); i++) {
        if ((writer->change[i] & ~avoided(writer)[i]) != 0) {
            return true;
        }
    }
    return false;
}

bool rms_nvm_writer_writes(const rms_nvm_writer *writer) {
    return writer->state == RMS_NVM_WRITE &&
           (is_spoiling(writer) ? changes_unavoided_cell(writer) : count_changes(writer) > 0);
}

bool rms_nvm_writer_is_done(const rms_nvm_writer *writer) {
    return writer->state == RMS_NVM_RESPOND ||
           (writer->state == RMS_NVM_JUDGE && !is_spoiling(writer) && count_changes(writer) == 0);
}

bool rms_nvm_writer_releases(const rms_nvm_writer *writer, const rms_nvm_writer_in *in) {
    if (writer->state == RMS_NVM_WRITE) {
        return rms_nvm_writer_writes(writer) ? in->ram_gnt : !is_spoiling(writer);
    }
    return rms_nvm_writer_is_done(writer) && in->done_ready;
}

void rms_nvm_writer_start(rms_nvm_writer *writer, const rms_nvm_request *request) {
    writer->state = RMS_NVM_OLD_WORD;
    writer->status = RMSTUCK_MEM_OK;
    writer->attempts = writer->ram_writes = 0;
    writer->avoids_suspects = true;
    writer->has_fallback = writer->falls_back = false;
    writer->request = *request;
    rms_clear(writer->confirmed, length_of(writer));
}

/* The clocks from the start of a search to the one in which the last mask tried is named. */
static uint64_t clocks_to_last_mask(const rms_nvm_writer *writer, const rms_gentle *choice) {
    if (rms_masks_are_listed(&writer->code->masks)) {
        return choice->steps - 1;
    }
    rms_word_solver word;
    rms_word_solver_init(&word, writer->code);
    rms_word_solver_in in = {.start = true, .stuck = avoided(writer), .wanted = choice->ideal};
    uint64_t clocks = 0;
    do {
        rms_word_solver_clock(&word, &in);
        in.start = false;
        clocks++;
    } while (!rms_word_solver_ready(&word));
    return clocks + (uint64_t)choice->steps * (1 + rms_weight(word.solver.pivots, RMS_KEY_BITS));
}

static void start_search(rms_nvm_writer *writer, const uint64_t *cells) {
    rms_gentle choice;
    rms_gentle_choose(writer->code, cells, writer->request.data, avoided(writer),
                      writer->params->search, &choice);
    rms_copy(writer->new_word, cells, length_of(writer));
    rms_xor(writer->new_word, choice.change, length_of(writer));
    writer->search_clocks = clocks_to_last_mask(writer, &choice) + PIPELINE_CLOCKS + 1;
    writer->attempts++;
    writer->state = RMS_NVM_SEARCH;
}

static void take_old_word(rms_nvm_writer *writer, const rms_nvm_word *word) {
    const uint32_t data_bits = writer->code->info.data_bits;
    const uint32_t bytes = (data_bits + 7) / 8;
    const bool whole = rms_weight(writer->request.bytes, bytes) == bytes;
    if (word->status == RMSTUCK_MEM_NO_ADDRESS || (word->status == RMSTUCK_MEM_FAILED && !whole)) {
        writer->status = word->status;
        writer->state = RMS_NVM_RESPOND;
        return;
    }
    for (uint32_t bit = 0; !whole && bit < data_bits; bit++) {
        if (!rmstuck_bit(writer->request.bytes, bit / 8)) {
            rms_put(writer->request.data, bit, rmstuck_bit(word->data, bit));
        }
    }
    if (rms_weight(writer->request.bytes, bytes) == 0) {
        /* The shortest search, with no stuck cell, keeps the present mask. */
        (void)rmstuck_encode_gentle(writer->code, word->cells, writer->request.data, NULL, 1,
                                    writer->fallback, NULL);
        writer->has_fallback = true;
    }
    start_search(writer, word->cells);
    writer->search_clocks--; /* this clock is the search's first */
}

static void compare(rms_nvm_writer *writer, const uint64_t *cells, rms_nvm_state next) {
    rms_copy(writer->change, writer->new_word, length_of(writer));
    rms_xor(writer->change, cells, length_of(writer));
    writer->state = next;
}

static void write_or_skip(rms_nvm_writer *writer, bool ram_gnt) {
    if (rms_nvm_writer_writes(writer)) {
        writer->ram_writes += ram_gnt;
        writer->state = ram_gnt ? RMS_NVM_WRITTEN : RMS_NVM_WRITE;
    } else if (!is_spoiling(writer)) {
        writer->state = RMS_NVM_READ;
    } else if (writer->inverted_from < length_of(writer)) {
        rmstuck_flip(writer->new_word, writer->inverted_from++);
        writer->state = RMS_NVM_COMPARE;
    } else {
        writer->state = RMS_NVM_RESPOND;
    }
}

static bool is_last_attempt(const rms_nvm_writer *writer) {
    return writer->falls_back || writer->attempts == writer->params->max_writes;
}

static void check(rms_nvm_writer *writer) {
    uint64_t *suspect = writer->request.stuck;
    writer->news = changes_unavoided_cell(writer);
    for (size_t i = 0; i < RMSTUCK_LIMBS(length_of(writer)); i++) {
        writer->confirmed[i] |= writer->change[i] & suspect[i];
        suspect[i] |= writer->change[i];
    }
    writer->state = RMS_NVM_JUDGE;
}

static void start_spoiling(rms_nvm_writer *writer) {
    for (uint32_t cell = 0; cell < length_of(writer); cell++) {
        rmstuck_flip(writer->new_word, cell);
    }
    writer->inverted_from = 0;
    writer->state = RMS_NVM_COMPARE;
}

static void judge(rms_nvm_writer *writer, const rms_nvm_word *word) {
    const rmstuck_info *info = &writer->code->info;
    if (is_spoiling(writer)) {
        writer->state = word->status == RMSTUCK_MEM_FAILED ? RMS_NVM_RESPOND : RMS_NVM_WRITE;
        return;
    }
    const bool correctable = count_changes(writer) <= info->correct;
    if (writer->news && !is_last_attempt(writer)) {
        if (correctable) {
            rms_copy(writer->fallback, writer->new_word, info->length);
            writer->has_fallback = true;
        }
        start_search(writer, word->cells);
        return;
    }
    writer->state = RMS_NVM_RESPOND;
    if (correctable) {
        writer->status = RMSTUCK_MEM_CORRECTED;
        return;
    }
    const bool tries_afresh = writer->avoids_suspects && !is_last_attempt(writer);
    writer->avoids_suspects = false;
    if (tries_afresh) {
        start_search(writer, word->cells);
        return;
    }
    if (writer->has_fallback && !writer->falls_back) {
        rms_copy(writer->new_word, writer->fallback, info->length);
        writer->falls_back = true;
        writer->search_clocks = 1;
        writer->state = RMS_NVM_SEARCH;
        return;
    }
    writer->status = RMSTUCK_MEM_FAILED;
    if (info->parity_size > 0 && word->status != RMSTUCK_MEM_FAILED) {
        start_spoiling(writer);
    }
}

void rms_nvm_writer_clock(rms_nvm_writer *writer, const rms_nvm_writer_in *in) {
    if (rms_nvm_writer_is_done(writer)) {
        writer->state = in->done_ready ? RMS_NVM_IDLE : writer->state;
        return;
    }
    switch (writer->state) {
    case RMS_NVM_OLD_WORD:
        if (in->word.valid) {
            take_old_word(writer, &in->word);
        }
        break;
    case RMS_NVM_SEARCH:
        writer->state = --writer->search_clocks == 0 ? RMS_NVM_COMPARE : RMS_NVM_SEARCH;
        break;
    case RMS_NVM_COMPARE:
        compare(writer, in->word.cells, RMS_NVM_WRITE);
        break;
    case RMS_NVM_WRITE:
        write_or_skip(writer, in->ram_gnt);
        break;
    case RMS_NVM_WRITTEN:
        writer->state = in->ram_rvalid ? RMS_NVM_READ : RMS_NVM_WRITTEN;
        break;
    case RMS_NVM_READ:
        writer->state = RMS_NVM_READ_BACK;
        break;
    case RMS_NVM_READ_BACK:
        if (in->word.valid) {
            compare(writer, in->word.cells, RMS_NVM_CHECK);
        }
        break;
    case RMS_NVM_CHECK:
        check(writer);
        break;
    case RMS_NVM_JUDGE:
        judge(writer, &in->word);
        break;
    case RMS_NVM_IDLE:
    case RMS_NVM_RESPOND:
        break;
    }
}
