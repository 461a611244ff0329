/* Workloads that fill a faulty RAM with random data and read it back: the demo, even wear and
 * a fault map. */
#include "allocate.h"
#include "faults/layout.h"
#include "input/map_options.h"
#include "mem/rig.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct fill {
    cell_set *data;  /* by address */
    uint64_t lost;   /* words not read back right */
    uint64_t silent; /* those of them that were not flagged */
    uint64_t write_cycles, read_cycles;
    uint64_t
        slowest_write; /* cycles from the edge that takes it to the one that takes its response */
} fill;

/* Writes or reads addresses 0 to words - 1 as fast as the port allows, with no known cells. */
static void sweep(rig *r, fill *f, bool write, uint32_t words) {
    rmstuck_mem_pins *pins = &r->pins;
    pins->req_write = write;
    pins->req_verify = true;
    pins->handshake.out_ready = true;
    for (uint32_t sent = 0, answered = 0; answered < words && !rig_failed(r);) {
        pins->handshake.in_valid = sent < words;
        if (sent < words) {
            pins->req_addr = sent;
            r->req_data = f->data[sent];
        }
        const uint64_t age = r->board.clock - request_number(&r->board, r->board.answered)->turn;
        rig_cycle(r);
        sent += pins->handshake.in_valid && pins->handshake.in_ready;
        if (pins->handshake.out_valid) {
            const bool flagged = pins->rsp_status == RMSTUCK_MEM_FAILED;
            const bool wrong = memcmp(&r->rsp_data, &f->data[answered], sizeof(cell_set)) != 0;
            f->lost += !write && (flagged || wrong);
            f->silent += !write && !flagged && wrong;
            f->slowest_write = write && age > f->slowest_write ? age : f->slowest_write;
            answered++;
        }
        ++*(write ? &f->write_cycles : &f->read_cycles);
    }
}

static void store(rig *r, fill *f, uint32_t words) {
    for (uint32_t addr = 0; addr < words; addr++) {
        stimulus_bits(&r->source, r->source.info->data_bits, f->data[addr].bits);
    }
    sweep(r, f, true, words);
}

static void print_writes(const tally *seen, uint64_t words) {
    (void)printf("write    %" PRIu64 " clean, %" PRIu64 " left to correction, %" PRIu64
                 " failed; %.2f RAM writes a word, %u at most\n",
                 seen->writes[RMSTUCK_MEM_OK], seen->writes[RMSTUCK_MEM_CORRECTED],
                 seen->writes[RMSTUCK_MEM_FAILED], (double)seen->ram_writes / (double)words,
                 seen->most_writes);
}

static void print_passes(const rig *r, const fill *f, uint64_t words) {
    print_writes(&r->board.seen, words);
    (void)printf("time     %.1f cycles a write\n", (double)f->write_cycles / (double)words);
    (void)printf("slowest  %" PRIu64 " cycles for one write\n", f->slowest_write);
    (void)printf("read     %" PRIu64 " words: %" PRIu64 " corrected, %" PRIu64 " lost\n", words,
                 r->board.seen.reads[RMSTUCK_MEM_CORRECTED], f->lost);
    if (f->lost > 0) {
        (void)printf("lost     %" PRIu64 " flagged, %" PRIu64 " passed as wrong data\n",
                     f->lost - f->silent, f->silent);
    }
}

/* Gives the word exactly `count` stuck cells. */
static void wear_word(rig *r, uint32_t addr, uint32_t count) {
    uint32_t cells[RMSTUCK_MAX_LENGTH];
    stimulus_cells(&r->source, STIMULUS_SPREAD, count, cells);
    ram_renew(&r->ram, addr);
    for (uint32_t i = 0; i < count; i++) {
        ram_stick(&r->ram, addr, (rmstuck_stuck){cells[i], stimulus_below(&r->source, 2) == 1});
    }
}

exit_code run_worn(rig *r, uint32_t stuck_cells, uint64_t passes) {
    const uint32_t words = r->params.depth;
    if (stuck_cells > r->source.info->length) {
        return REFUSE("a word has %u cells, so %u cannot be stuck", r->source.info->length,
                      stuck_cells);
    }
    fill f = {.data = allocate(words, sizeof *f.data)};
    for (uint64_t pass = 0; pass < passes && !rig_failed(r); pass++) {
        for (uint32_t addr = 0; addr < words; addr++) {
            wear_word(r, addr, stuck_cells);
        }
        store(r, &f, words);
        sweep(r, &f, false, words);
    }
    free(f.data);
    if (rig_failed(r)) {
        return EXIT_CHECK_FAILED;
    }
    print_passes(r, &f, words * passes);
    return rig_pass(r);
}

/* A word with a cell left wrong has a correction less, so only clean ones get a flip. */
static uint32_t upset_clean_words(rig *r) {
    const rmstuck_info *info = r->source.info;
    uint32_t upsets = 0;
    for (uint32_t addr = 0; addr < r->params.depth && info->correct > 0; addr += 4) {
        const cell_set wrong =
            cells_differing(&r->ram.words[addr].cells, &r->board.contents[addr].word);
        const uint32_t cell = stimulus_below(&r->source, info->length);
        upsets += cells_count(&wrong) == 0 && ram_upset(&r->ram, addr, cell);
    }
    return upsets;
}

exit_code run_demo(rig *r) {
    const rmstuck_info *info = r->source.info;
    const uint32_t words = r->params.depth;
    const uint32_t least = info->stuck + 1;
    const uint32_t most = info->stuck + 3 < info->length ? info->stuck + 3 : least;
    fill f = {.data = allocate(words, sizeof *f.data)};
    for (uint32_t addr = 0; addr < words; addr++) {
        wear_word(r, addr, least + stimulus_below(&r->source, most - least + 1));
    }
    store(r, &f, words);
    const uint32_t upsets = upset_clean_words(r);
    sweep(r, &f, false, words);
    free(f.data);
    if (rig_failed(r) || f.lost > 0) {
        return EXIT_CHECK_FAILED;
    }
    (void)printf(
        "RAM      %u words of %u cells, each with %u to %u stuck cells that the controller "
        "is not told of\n",
        words, info->length, least, most);
    print_writes(&r->board.seen, words);
    (void)printf("upset    %u cells flip after the data is stored\n", upsets);
    (void)printf("read     all %u words of %u bits come back right in %" PRIu64 " cycles; %" PRIu64
                 " corrected\n",
                 words, info->data_bits, f.read_cycles, r->board.seen.reads[RMSTUCK_MEM_CORRECTED]);
    return rig_pass(r);
}

/* Gives the RAM as many faulty words as it holds, from word `first` on. Returns how many. */
static uint32_t load_faults(rig *r, const layout *memory, size_t first) {
    uint32_t addr = 0;
    for (; addr < r->params.depth && first + addr < memory->faulty_words; addr++) {
        const size_t *bounds = &memory->first[first + addr];
        ram_renew(&r->ram, addr);
        for (size_t i = bounds[0]; i < bounds[1]; i++) {
            ram_stick(&r->ram, addr, memory->cells[i]);
        }
    }
    return addr;
}

exit_code run_fault_map(rig *r, const char *path, const option_value *format, uint64_t passes) {
    fault_map map;
    if (!fault_map_load(path, format, r->source.info->length, UINT64_MAX, &map)) {
        return EXIT_ERROR;
    }
    fill f = {.data = allocate(r->params.depth, sizeof *f.data)};
    layout memory = layout_cut(&map, r->source.info->length, UINT64_MAX);
    const size_t stuck_cells = map.count - memory.unused_faults;
    size_t faulty_words = 0;
    while (faulty_words < memory.faulty_words && !rig_failed(r)) {
        const uint32_t words = load_faults(r, &memory, faulty_words);
        faulty_words += words;
        for (uint64_t pass = 0; pass < passes && !rig_failed(r); pass++) {
            store(r, &f, words);
            sweep(r, &f, false, words);
        }
    }
    free(f.data);
    free(map.faults);
    layout_free(&memory);
    if (rig_failed(r)) {
        return EXIT_CHECK_FAILED;
    }
    if (faulty_words == 0) {
        return REFUSE("%s lists no stuck cell", path);
    }
    (void)printf("map      %zu stuck cells in %zu words; %" PRIu64 " passes\n", stuck_cells,
                 faulty_words, passes);
    print_passes(r, &f, faulty_words * passes);
    return rig_pass(r);
}
