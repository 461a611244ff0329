/*
 * Writes words through a controller's RTL until they wear out, on the cells and with the data that
 * `rmstuck simulate --endurance` uses for the same seed. Each write is followed by a read.
 */
#include "allocate.h"
#include "bench.h"
#include "cli/command.h"
#include "faults/lives.h"
#include "faults/wear_options.h"
#include "output/json.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { SEED, WORDS, KEEP_LIST, WEAR };
/* Clocks for one request: far more than all attempts with the largest set of masks take. */
enum { PATIENCE = 1 << 25 };

static const option options[] = {
    [SEED] = {"seed", "N", "of the cells and the data", .fallback = "1", .kind = OPTION_NUMBER},
    [WORDS] = {"words", "N", "to wear out", .fallback = "100", .min = 1, .max = 1000000,
               .kind = OPTION_NUMBER},
    [KEEP_LIST] = {"keep-list", NULL, "hand the stuck cells that a write reports to the next",
                   .kind = OPTION_FLAG},
    [WEAR] = WEAR_OPTIONS(NULL),
    {0},
};

typedef struct host {
    bench bench;
    const dut_port *req_valid, *req_ready, *req_write, *req_data, *req_stuck;
    const dut_port *rsp_valid, *rsp_data, *rsp_status, *rsp_stuck;
    const dut_port *ram_write, *ram_wdata, *ram_rdata;
    bool keeps_list;
    uint64_t stuck[RMSTUCK_MAX_LIMBS];
    uint64_t writes, write_clocks;
    uint64_t flagged; /* failed words that then read as uncorrectable */
} host;

typedef struct response {
    rmstuck_mem_status status;
    uint64_t data[RMSTUCK_MAX_LIMBS];
} response;

static void find_ports(host *h, const rmstuck_info *info) {
    const bench *b = &h->bench;
    h->req_valid = bench_port(b, "", "req_valid_i", 1);
    h->req_ready = bench_port(b, "", "req_ready_o", 1);
    h->req_write = bench_port(b, "", "req_write_i", 1);
    h->req_data = bench_port(b, "", "req_data_i", info->data_bits);
    h->req_stuck = bench_port(b, "", "req_stuck_i", info->length);
    h->rsp_valid = bench_port(b, "", "rsp_valid_o", 1);
    h->rsp_data = bench_port(b, "", "rsp_data_o", info->data_bits);
    h->rsp_status = bench_port(b, "", "rsp_status_o", 2);
    h->rsp_stuck = bench_port(b, "", "rsp_stuck_o", info->length);
    h->ram_write = bench_port(b, "", "ram_write_o", 1);
    h->ram_wdata = bench_port(b, "", "ram_wdata_o", info->length);
    h->ram_rdata = bench_port(b, "", "ram_rdata_i", info->length);
}

/* Clocks the controller and its RAM from the request to the response. */
static response serve(host *h, wearing_word *word, bool write) {
    response answer = {0};
    bool offered = true;
    port_drive_number(h->req_write, write);
    for (uint32_t clock = 0; clock < PATIENCE; clock++) {
        port_drive_number(h->req_valid, offered);
        port_drive(h->ram_rdata, word->cells);
        bench_settle(&h->bench, false);
        offered = offered && !port_number(h->req_ready);
        if (port_number(h->ram_write)) {
            uint64_t value[RMSTUCK_MAX_LIMBS];
            port_read(h->ram_wdata, value);
            (void)wear_write(word, value);
        }
        const bool answered = port_number(h->rsp_valid);
        if (answered) {
            answer.status = (rmstuck_mem_status)port_number(h->rsp_status);
            port_read(h->rsp_data, answer.data);
        }
        if (answered && write && h->keeps_list) {
            port_read(h->rsp_stuck, h->stuck);
        }
        bench_edge(&h->bench);
        if (answered) {
            h->write_clocks += write ? clock : 0;
            return answer;
        }
    }
    (void)printf("FAIL at cycle %" PRIu64 ": a request gets no response\n", h->bench.cycle);
    exit(EXIT_CHECK_FAILED);
}

static bool store(void *context, wearing_word *word, const uint64_t *data) {
    host *h = context;
    port_drive(h->req_data, data);
    port_drive(h->req_stuck, h->stuck);
    h->writes++;
    const bool stored = serve(h, word, true).status != RMSTUCK_MEM_FAILED;
    const response read = serve(h, word, false);
    const bool flagged = read.status == RMSTUCK_MEM_FAILED;
    const size_t bytes = RMSTUCK_LIMBS(h->rsp_data->width) * sizeof *data;
    if (stored && (flagged || memcmp(read.data, data, bytes) != 0)) {
        (void)printf("FAIL at cycle %" PRIu64 ": a stored word reads back wrong\n", h->bench.cycle);
        exit(EXIT_CHECK_FAILED);
    }
    h->flagged += flagged;
    return stored;
}

/* The keys that `rmstuck simulate` also has mean the same there. */
static void print_figures(const host *h, const life_figures *figures, size_t words) {
    print_json(stdout,
               json_pack("{sI so? so? so? so? so? so? so? sI}", "words", (json_int_t)words,
                         "mean_life", json_real(figures->mean), "weakest_percent_life",
                         json_real(figures->weakest_percent), "shortest_life",
                         json_real(figures->shortest), "cells_changed_new",
                         json_real(figures->healthy_changes), "cells_changed",
                         json_real(figures->changes), "ram_writes", json_real(figures->ram_writes),
                         "write_clocks", json_real((double)h->write_clocks / (double)h->writes),
                         "failed_words_flagged", (json_int_t)h->flagged));
}

static exit_code run(const invocation *call) {
    const option_value *values = call->values;
    if (!values[WEAR + WEAR_OPTION_ENDURANCE].given) {
        return REFUSE("--endurance is required");
    }
    wear_model model;
    host h = {.keeps_list = values[KEEP_LIST].given};
    if (!wear_from_options(&values[WEAR], values[SEED].number, &model) ||
        !bench_open(&h.bench, model.seed, NULL)) {
        return EXIT_ERROR;
    }
    find_ports(&h, call->info);
    const size_t words = (size_t)values[WORDS].number;
    const wear_writer writer = {call->info->length, call->info->data_bits, store, &h};
    word_life *lives = allocate(words, sizeof *lives);
    for (size_t number = 0; number < words; number++) {
        progress_show("word %zu of %zu", number + 1, words);
        memset(h.stuck, 0, sizeof h.stuck);
        lives[number] = wear_out(&model, number, &writer);
    }
    progress_clear();
    const life_figures figures = lives_sum_up(lives, words);
    print_figures(&h, &figures, words);
    free(lives);
    bench_close(&h.bench);
    return EXIT_DONE;
}

int main(int argc, char **argv) {
    static const command program = {
        .name = "life",
        .summary = "write words through a controller's RTL until they wear out",
        .description = "Prints their lives as JSON. The endurance is not scaled, so keep it to "
                       "hundreds. Fails if a word that was stored does not read back.",
        .example = "make life WORDS=20",
        .options = options,
        .uses_code = true,
        .run = run,
    };
    return command_main(&program, argc, argv);
}
