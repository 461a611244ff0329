#include "mem/scoreboard.h"

#include "allocate.h"
#include "cli/report.h"
#include "fewest.h"
#include "mem/pace.h"

#include <stdlib.h>
#include <string.h>

void scoreboard_init(scoreboard *board, const rmstuck_hw_info *hw, const rmstuck_mem_params *params,
                     uint32_t flags, const faulty_ram *ram) {
    *board = (scoreboard){.info = ram->source->info, .hw = hw, .params = *params, .ram = ram};
    board->quick_reads = (flags & RMSTUCK_MEM_QUICK_READS) != 0;
    board->quick_latency = rmstuck_get_quick_timing(ram->source->code).latency_max;
    board->guard = (flags & RMSTUCK_MEM_GUARD) != 0;
    board->contents = allocate(params->depth, sizeof *board->contents);
    board->capacity = params->read_latency + RMSTUCK_MAX_STAGES + 4;
    board->queue = allocate(board->capacity, sizeof *board->queue);
}

void scoreboard_free(scoreboard *board) {
    free(board->contents);
    free(board->queue);
}

static cell_set to_set(const uint64_t *bits, uint32_t width) {
    cell_set set = {0};
    memcpy(set.bits, bits, RMSTUCK_LIMBS(width) * sizeof *bits);
    return set;
}

static bool tells_all(const scoreboard *board, const rmstuck_slots *known, const ram_word *word) {
    cell_set listed = {0};
    for (uint32_t j = 0; j < board->hw->params.slots; j++) {
        const rmstuck_stuck slot = known->slot[j];
        if (((known->enable >> j) & 1U) && slot.cell < board->info->length) {
            if (rmstuck_bit(word->cells.bits, slot.cell) != slot.value) {
                return false;
            }
            listed.bits[slot.cell / 64] |= (uint64_t)1 << (slot.cell % 64);
        }
    }
    return memcmp(&listed, &word->stuck, sizeof listed) == 0;
}

/* Spoiling needs a working cell in each of t + 1 columns, within 8 rows spread over the word. */
static bool is_spoilable(const rmstuck_info *info, const ram_word *word) {
    const uint32_t columns = info->correct + 1;
    const uint32_t all_rows = info->length / columns;
    const uint32_t rows = all_rows < 8 ? all_rows : 8;
    uint32_t working_columns = 0;
    for (uint32_t column = 0; column < columns; column++) {
        bool works = false;
        for (uint32_t row = 0; row < rows; row++) {
            works |= !rmstuck_bit(word->stuck.bits, row * all_rows / rows * columns + column);
        }
        working_columns += works;
    }
    return working_columns == columns;
}

static void watch_write(scoreboard *board, request *r, const rmstuck_mem_pins *pins) {
    const ram_word *word = &board->ram->words[r->addr];
    r->content.word = to_set(pins->ram_wdata, board->info->length);
    if (r->writes++ == 0) {
        r->disturbances = word->disturbances;
        r->told_all = tells_all(board, &r->known, word);
        r->fewest = fewest_wrong(board->ram->source->code, &r->content.word, word);
    }
    r->reads = 0;
    r->due = board->clock + board->params.read_latency;
    r->wrong = cells_differing(&word->cells, &r->content.word);
    r->injected = (cell_set){0};
    r->held = word->cells;
    r->spoilable = is_spoilable(board->info, word);
    board->contents[r->addr] = r->content;
    board->seen.ram_writes++;
    promise(board, r->writes <= (r->verify ? board->params.max_writes : 1), "retries are bounded");
}

/* A cell is excused only while each read-back since it went wrong has flipped it. */
static void watch_read_back(const scoreboard *board, request *r) {
    const cell_set wrong = cells_differing(&board->ram->words[r->addr].cells, &r->content.word);
    for (size_t i = 0; i < RMSTUCK_MAX_LIMBS; i++) {
        const uint64_t shown = wrong.bits[i] & ~board->ram->flips.bits[i];
        r->wrong.bits[i] = shown | (r->reads == 1 ? 0 : r->wrong.bits[i]);
    }
    board->contents[r->addr].kind = CONTENT_CODEWORD;
}

static void watch_ram(scoreboard *board, const rmstuck_mem_pins *pins) {
    request *r = request_number(board, board->accepted - 1);
    if (!promise(board,
                 board->accepted > board->answered && pins->ram_addr == r->addr &&
                     (r->write || (!pins->ram_we && r->reads == 0)),
                 "the RAM is accessed only as the last request asks")) {
        return;
    }
    const ram_word *word = &board->ram->words[r->addr];
    if (pins->ram_we) {
        watch_write(board, r, pins);
    } else if (r->reads++ == 0 && !r->write) {
        r->content = board->contents[r->addr];
        r->due = board->clock + board->params.read_latency;
    } else {
        watch_read_back(board, r);
    }
    if (word->disturbances != r->disturbances) {
        r->disturbances = word->disturbances;
        r->disturbed_write = r->writes;
    }
    r->stuck = cells_count(&word->stuck);
}

static void watch_arrivals(const scoreboard *board, const rmstuck_mem_pins *pins) {
    for (uint64_t number = board->answered; number < board->accepted; number++) {
        request *r = request_number(board, number);
        const bool read = !r->write && r->reads > 0 && r->due == board->clock;
        const bool read_back =
            r->write && r->writes > 0 && board->clock > r->due && board->clock <= r->due + r->reads;
        for (size_t i = 0; i < RMSTUCK_LIMBS(board->info->length); i++) {
            if (read) {
                r->wrong.bits[i] = pins->ram_rdata[i] ^ pins->inject[i] ^ r->content.word.bits[i];
            } else if (read_back && pins->inject[i] != 0) {
                r->injected.bits[i] |= pins->inject[i];
                r->disturbed_write = r->writes;
            }
        }
    }
}

static void judge_read(scoreboard *board, const request *r, rmstuck_mem_status status,
                       const cell_set *data) {
    const uint32_t wrong = cells_count(&r->wrong);
    promise(board, r->reads == 1 && r->due <= board->clock, "a read reads the RAM");
    if (!holds_data(board, &r->content)) {
        promise(board,
                r->content.kind == CONTENT_UNKNOWN || wrong > 0 || status == RMSTUCK_MEM_FAILED,
                r->content.kind == CONTENT_FLAGGED ? "a failed write leaves a flagged word"
                                                   : "the guard flags a zeroed word");
    } else if (wrong <= board->info->correct) {
        promise(board, memcmp(data, &r->content.data, sizeof *data) == 0,
                "a read returns the last data written, or zero");
        promise(board, status == (wrong > 0 ? RMSTUCK_MEM_CORRECTED : RMSTUCK_MEM_OK),
                "a read says whether it was corrected");
    } else if (wrong == board->info->detect) {
        promise(board, status == RMSTUCK_MEM_FAILED, "t + 1 wrong cells are detected");
    }
}

/* A write that nothing disturbed. */
static void judge_calm_write(scoreboard *board, const request *r, rmstuck_mem_status status) {
    const uint32_t s = board->info->stuck;
    if (r->stuck <= s) {
        promise(board, status == RMSTUCK_MEM_OK, "s stuck cells are stored cleanly");
        promise(board, !r->told_all || r->writes == 1, "known cells need no retry");
    }
    /* `fewest` rests on the first word written, which is no codeword if it was spoiled. */
    if (!board->first_release && r->fewest <= board->info->correct &&
        (r->verify || status != RMSTUCK_MEM_FAILED) && (s != 1 || board->params.max_writes >= 3)) {
        promise(board, status != RMSTUCK_MEM_FAILED && r->writes <= 3,
                "a word that some mask can store is stored in three writes");
        /* A linear code's first two words may do better than the solver. */
        const uint32_t wrong = cells_count(&r->wrong);
        const bool keeps_complement =
            s == 1 && !has_searches(board->info) && r->fewest > 0 && r->verify;
        promise(board,
                wrong == r->fewest || (is_linear(board->info) && wrong < r->fewest) ||
                    keeps_complement,
                "as few cells are left wrong as any mask allows");
    }
}

static bool must_be_flagged(const scoreboard *board, const request *r) {
    const rmstuck_info *info = board->info;
    const bool has_a_write_to_spare = has_searches(info) && board->params.max_writes >= 3;
    return !board->first_release && info->detect > 0 && r->disturbed_write == 0 && r->spoilable &&
           (r->verify ? has_a_write_to_spare : r->told_all);
}

static void judge_write(scoreboard *board, const request *r, rmstuck_mem_status status) {
    const uint32_t s = board->info->stuck;
    const uint32_t t = board->info->correct;
    const bool calm = r->disturbed_write == 0;
    const bool failed = status == RMSTUCK_MEM_FAILED;
    promise(board,
            r->writes > 0 && (failed || r->reads == (r->verify ? board->params.read_backs : 0)),
            "the last write is read back as asked");
    if (!failed) {
        board->contents[r->addr].kind = CONTENT_CODEWORD;
    } else if (must_be_flagged(board, r)) {
        board->contents[r->addr] = (content){.kind = CONTENT_FLAGGED, .word = r->held};
    }
    if (!r->verify && !r->told_all) {
        return;
    }
    cell_set wrong = r->wrong;
    for (size_t i = 0; i < RMSTUCK_MAX_LIMBS; i++) {
        wrong.bits[i] |= r->injected.bits[i];
    }
    promise(board, failed || cells_count(&wrong) <= (status == RMSTUCK_MEM_OK ? 0 : t),
            "a write reports no more success than it had");
    if (calm) {
        judge_calm_write(board, r, status);
    }
    if (r->stuck <= s + t && (r->verify || calm)) {
        /* A linear code with s = 1 searches, and so takes the writes of one with s = 3. */
        const uint32_t bound =
            r->disturbed_write + (s == 1 && has_searches(board->info) ? 3 : s) + 1;
        promise(board, r->writes <= bound, "a write ends within s + 1 undisturbed writes");
        promise(board, !failed || bound > board->params.max_writes, "s + t stuck cells are stored");
    }
}

static void judge_response(scoreboard *board, const request *r, const rmstuck_mem_pins *pins) {
    const bool inside = r->addr < board->params.depth;
    const cell_set data = to_set(pins->rsp_data, board->info->data_bits);
    promise(board, board->answered < board->accepted && pins->rsp_write == r->write,
            "each request gets one response, in order");
    promise(board, inside == (pins->rsp_status != RMSTUCK_MEM_NO_ADDRESS),
            "an address past the depth, and no other, is refused");
    if (inside && !r->write) {
        judge_read(board, r, pins->rsp_status, &data);
        return;
    }
    promise(board, cells_count(&data) == 0, "a response without a word has zero data");
    if (inside) {
        judge_write(board, r, pins->rsp_status);
    }
}

/* The board's own counters do not saturate. */
static void judge_counters(scoreboard *board, const rmstuck_mem_counters *shown) {
    const rmstuck_mem_counters *events = &board->counters;
    const uint64_t most = UINT64_MAX >> (64 - board->params.counter_bits);
    const uint64_t pairs[][2] = {
        {shown->corrected_reads, events->corrected_reads},
        {shown->uncorrectable_reads, events->uncorrectable_reads},
        {shown->retries, events->retries},
        {shown->failed_writes, events->failed_writes},
    };
    bool saturated = false;
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        promise(board, pairs[i][0] == (pairs[i][1] < most ? pairs[i][1] : most),
                "a counter counts its events, and saturates");
        saturated |= pairs[i][1] > most;
    }
    board->seen.saturated_clocks += saturated;
    promise(board, shown->failed_addr == events->failed_addr, "the last failing address is kept");
}

static void retire(scoreboard *board, const request *r, rmstuck_mem_status status) {
    rmstuck_mem_counters *events = &board->counters;
    events->corrected_reads += !r->write && status == RMSTUCK_MEM_CORRECTED;
    if (status == RMSTUCK_MEM_FAILED) {
        ++*(r->write ? &events->failed_writes : &events->uncorrectable_reads);
        events->failed_addr = r->addr;
    }
    (r->write ? board->seen.writes : board->seen.reads)[status]++;
    if (r->writes > board->seen.most_writes) {
        board->seen.most_writes = r->writes;
    }
    /* A write starts a clock later after a quick read. */
    const bool turns = board->quick_reads && !r->write && status != RMSTUCK_MEM_NO_ADDRESS;
    board->free_at = board->clock + turns;
    request_number(board, ++board->answered)->turn = board->free_at;
}

void scoreboard_clock(scoreboard *board, const rmstuck_mem_pins *pins) {
    const rmstuck_handshake *port = &pins->handshake;
    if (port->reset) {
        board->answered = board->accepted;
        board->counters = (rmstuck_mem_counters){0};
        board->stalled = false;
    }
    judge_counters(board, &pins->counters);
    if (pins->clear) {
        board->counters = (rmstuck_mem_counters){0};
    }
    if (pins->ram_en && promise(board, pins->ram_addr < board->params.depth,
                                "the RAM sees no address past its depth")) {
        watch_ram(board, pins);
        board->counters.retries +=
            pins->ram_we && request_number(board, board->accepted - 1)->writes > 1;
    }
    watch_arrivals(board, pins);
    judge_pace(board, port);
    if (port->out_valid) {
        const request *oldest = request_number(board, board->answered);
        judge_response(board, oldest, pins);
        if (port->out_ready) {
            retire(board, oldest, pins->rsp_status);
        }
    }
    if (port->in_valid && port->in_ready && !port->reset) {
        *request_number(board, board->accepted++) = (request){
            .write = pins->req_write,
            .verify = pins->req_verify,
            .addr = pins->req_addr,
            .known = pins->req_stuck,
            .turn = board->clock > board->free_at ? board->clock : board->free_at,
            .content = {CONTENT_UNKNOWN, to_set(pins->req_data, board->info->data_bits), {{0}}},
        };
    }
    board->clock++;
}
