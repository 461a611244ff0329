#include "nvm/scoreboard.h"

#include "allocate.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

void nvm_board_init(nvm_board *board, const rmstuck_code *code, const rmstuck_nvm_params *params,
                    const slow_ram *ram) {
    const rmstuck_info *info = rmstuck_get_info(code);
    const uint64_t search = info->family == RMSTUCK_LINEAR
                                ? ((uint64_t)params->search + info->length) * (info->label_size + 2)
                                : 2ULL * info->masks;
    *board = (nvm_board){
        .promises = {.code = code, .params = params, .ram = ram},
        .records = allocate(params->max_reads, sizeof *board->records),
        .patience = search + 2ULL * info->length + rmstuck_get_quick_timing(code).latency_max + 16,
    };
}

void nvm_board_free(nvm_board *board) {
    free(board->records);
}

static void keep(nvm_board *board, const char *broken) {
    if (broken != NULL && !board->broken) {
        (void)printf("BROKEN PROMISE at cycle %" PRIu64 ": %s\n", board->cycle, broken);
        board->broken = true;
    }
}

static bool require(nvm_board *board, bool holds, const char *promise) {
    keep(board, holds ? NULL : promise);
    return holds;
}

static request_record *record(const nvm_board *board, uint64_t number) {
    return &board->records[number % board->promises.params->max_reads];
}

static const rmstuck_info *info_of(const nvm_board *board) {
    return rmstuck_get_info(board->promises.code);
}

/* The open write, which is always the newest request; or NULL. */
static request_record *open_write(const nvm_board *board) {
    const bool open = board->answered < board->taken && record(board, board->taken - 1)->write;
    return open ? record(board, board->taken - 1) : NULL;
}

static bool is_outside(const nvm_board *board, uint64_t number) {
    return record(board, number)->addr >= board->promises.params->depth;
}

/* A request outside the RAM needs no read and no word. */
static void pass_outsiders(nvm_board *board) {
    while (board->asked < board->taken && is_outside(board, board->asked)) {
        board->asked++;
    }
    while (board->served < board->taken && is_outside(board, board->served)) {
        board->served++;
    }
}

static void watch_request(nvm_board *board, const rmstuck_nvm_pins *pins) {
    const rmstuck_info *info = info_of(board);
    const rmstuck_nvm_params *params = board->promises.params;
    const request_record *write = open_write(board);
    const bool has_room = board->awake && board->taken - board->answered < params->max_reads &&
                          board->asked == board->taken && write == NULL;
    require(board, pins->idle == (board->taken == board->answered),
            "idle_o is high exactly while no request is open");
    if (!require(board, pins->handshake.in_ready == has_room,
                 "a request is taken unless a write, a stalled read or MAX_READS reads are open") ||
        !(pins->handshake.in_valid && has_room)) {
        return;
    }
    request_record *request = record(board, board->taken++);
    *request = (request_record){
        .write = pins->req_write,
        .addr = pins->req_addr,
        .data = cells_of(pins->req_data, info->data_bits),
        .bytes = cells_of(pins->req_be, (info->data_bits + 7) / 8),
        .listed = cells_of(pins->req_stuck, info->length),
    };
    if (params->guard) {
        (void)rmstuck_get_guard(board->promises.code, request->addr, request->guard.bits, NULL);
    }
    pass_outsiders(board);
}

static void record_write(nvm_board *board, request_record *write, const rmstuck_nvm_pins *pins) {
    const cell_set stored = cells_of(pins->ram_wdata, info_of(board)->length);
    const cell_set mask = cells_of(pins->ram_wmask, info_of(board)->length);
    write->expected = cells_differing(&stored, &write->guard);
    const cell_set change = cells_differing(&write->expected, &write->last_word);
    require(board, write->words > 0 && !write->unchecked, "the word is read before each write");
    require(board, cells_equal(&mask, &change) && cells_count(&mask) > 0,
            "ram_wmask_o has the cells that change, and there are some");
    const cell_set turned = cells_differing(&write->expected, &write->last_write);
    write->inverted |= write->writes > 0 && cells_count(&turned) == info_of(board)->length;
    write->last_write = write->expected;
    if (write->writes++ == 0) {
        write->first_write = write->expected;
    }
    write->unchecked = board->awaits_write = true;
}

static void watch_access(nvm_board *board, const rmstuck_nvm_pins *pins) {
    const faulty_ram *ram = &board->promises.ram->cells;
    const bool first = board->asked < board->taken;
    request_record *request = first ? record(board, board->asked) : open_write(board);
    require(board, !first || (pins->ram_req && !pins->ram_we),
            "a request's read goes to the RAM at once, and stays until it is granted");
    if (!pins->ram_req ||
        !require(board,
                 request != NULL && pins->ram_addr == request->addr &&
                     pins->ram_addr < board->promises.params->depth,
                 "the RAM is accessed only at the address of an open request") ||
        !require(board,
                 first || (board->served == board->taken && request->words == request->reads &&
                           !board->awaits_write),
                 "a write's further accesses each wait for the answer to the one before") ||
        !pins->ram_gnt) {
        return;
    }
    if (first) {
        request->disturbances = ram->words[request->addr].disturbances;
        request->flipped_reads = ram->flipped_reads;
        board->asked++;
    }
    if (pins->ram_we) {
        record_write(board, request, pins);
    } else {
        request->reads++;
        request->unchecked = false;
    }
}

static void watch_answer(nvm_board *board, const rmstuck_nvm_pins *pins) {
    if (board->awaits_write) {
        board->awaits_write = false;
        return;
    }
    const bool first = board->served < board->taken;
    const bool oldest = board->served == board->answered;
    request_record *request = record(board, first ? board->served++ : board->taken - 1);
    const cell_set stored = cells_of(pins->ram_rdata, info_of(board)->length);
    request->last_word = cells_differing(&stored, &request->guard);
    if (request->words++ == 0) {
        request->old_word = request->expected = request->last_word;
    }
    const cell_set wrong = cells_differing(&request->expected, &request->last_word);
    request->correctable |=
        request->words > 1 && !request->inverted && cells_count(&wrong) <= info_of(board)->correct;
    for (size_t i = 0; i < RMSTUCK_MAX_LIMBS; i++) {
        request->wrong.bits[i] |= wrong.bits[i];
    }
    request->expected = request->last_word;
    pass_outsiders(board);

    cell_set data;
    if (!request->write && oldest &&
        rmstuck_decode(board->promises.code, request->old_word.bits, data.bits).status ==
            RMSTUCK_OK) {
        require(board, pins->handshake.out_valid,
                "a clean read adds no clock to the RAM's latency");
    }
}

static void watch_response(nvm_board *board, const rmstuck_nvm_pins *pins, uint64_t taken_before) {
    const request_record *request = record(board, board->answered);
    if (!require(board, board->answered < taken_before && pins->rsp_write == request->write,
                 "each request has one response, in order, a clock or more later")) {
        return;
    }
    if (!request->write) {
        keep(board, judge_read(&board->promises, request, pins));
    } else if (pins->handshake.out_ready) {
        keep(board, judge_write(&board->promises, request, pins));
    }
    board->answered += pins->handshake.out_ready;
    board->responses[request->write][pins->rsp_status] += pins->handshake.out_ready;
}

void nvm_board_clock(nvm_board *board, const rmstuck_nvm_pins *pins) {
    const slow_ram *ram = board->promises.ram;
    if (pins->handshake.reset) {
        board->asked = board->served = board->answered = board->taken;
        board->awake = board->awaits_write = false;
    }
    const uint64_t taken_before = board->taken;
    watch_request(board, pins);
    watch_access(board, pins);
    if (pins->ram_rvalid && !pins->handshake.reset) {
        watch_answer(board, pins);
    }
    if (pins->handshake.out_valid) {
        watch_response(board, pins, taken_before);
    }
    const bool acts = pins->ram_req || pins->handshake.out_valid || ram->answered < ram->granted;
    board->silence = acts || board->answered == board->taken ? 0 : board->silence + 1;
    require(board, board->silence <= board->patience, "every request is answered");
    board->awake = !pins->handshake.reset;
    board->cycle++;
}
