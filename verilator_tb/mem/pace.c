#include "mem/pace.h"

#include "faults/mem_time.h"

/* Whether the quick decoder has, or is about to have, a word that may make it wait. */
static bool has_unclean_read(const scoreboard *board) {
    for (uint64_t number = board->answered; number < board->accepted; number++) {
        const request *r = request_number(board, number);
        if (!r->write && r->reads > 0 &&
            (!holds_data(board, &r->content) || cells_count(&r->wrong) > 0)) {
            return true;
        }
    }
    return false;
}

static void judge_read_pace(scoreboard *board, const rmstuck_handshake *port) {
    const bool pending = board->answered < board->accepted;
    const request *oldest = request_number(board, board->answered);
    const request *last = request_number(board, board->accepted - 1);
    const bool holds_up = pending && (last->write || last->addr >= board->params.depth);
    const bool decodes_slowly =
        board->quick_reads ? has_unclean_read(board) : board->hw->decoder.interval_max > 1;
    board->flowing = port->out_ready && !holds_up && !decodes_slowly ? board->flowing + 1 : 0;
    promise(board, port->in_ready || board->flowing < 2, "reads run at one word a clock");
    if (board->quick_reads && pending && !oldest->write && oldest->reads > 0 && !decodes_slowly) {
        promise(board, port->out_valid == (oldest->due <= board->clock),
                "a quick read is answered as its word arrives");
    }
}

static void judge_write_pace(scoreboard *board, const rmstuck_handshake *port) {
    const rmstuck_mem_params *params = &board->params;
    const request *r = request_number(board, board->answered);
    const uint32_t clocks = r->verify ? params->read_latency + params->read_backs + 2 : 1;
    const uint32_t listed = r->known.enable & ((1U << board->hw->params.slots) - 1);
    if (board->answered < board->accepted && r->write && r->addr < params->depth && listed == 0 &&
        board->clock == r->turn + clocks &&
        (!r->verify || (r->stuck == 0 && r->disturbed_write == 0))) {
        promise(board, port->out_valid && port->in_ready, "a healthy write takes its stated time");
    }
}

static uint64_t slowest_write(const scoreboard *board) {
    const rmstuck_mem_params *params = &board->params;
    uint64_t sweep = mem_search_clocks(board->info, board->info->length);
    if (board->first_release) {
        sweep = board->hw->encoder.latency_max + board->hw->params.slots + board->info->correct;
    }
    return params->max_writes * (sweep + params->read_latency + params->read_backs + 5) +
           mem_request_clocks(board->info, board->hw->params.slots);
}

void judge_pace(scoreboard *board, const rmstuck_handshake *port) {
    const bool pending = board->answered < board->accepted;
    judge_read_pace(board, port);
    if (!board->first_release) {
        judge_write_pace(board, port);
    }
    board->waited = pending && !port->out_valid ? board->waited + 1 : 0;
    const uint32_t decoding =
        board->quick_reads ? board->quick_latency : board->hw->decoder.latency_max;
    const uint64_t slowest_read = (uint64_t)board->params.read_latency + decoding + 2;
    promise(board,
            board->waited < (request_number(board, board->answered)->write ? slowest_write(board)
                                                                           : slowest_read),
            "a response comes within its stated time");
    promise(board, port->out_valid || !board->stalled, "a response waits to be taken");
    board->stalled = port->out_valid && !port->out_ready;
    board->seen.stalls += board->stalled;
}
