/* Workloads that fill a faulty RAM with random data and read it back: the demo and a fault map. */
#include "allocate.h"
#include "faults/layout.h"
#include "mem/rig.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct fill {
    cell_set *data; /* by address */
    uint64_t lost;  /* words not read back right */
    uint64_t write_cycles, read_cycles;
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
        rig_cycle(r);
        sent += pins->handshake.in_valid && pins->handshake.in_ready;
        if (pins->handshake.out_valid) {
            f->lost += !write && (pins->rsp_status == RMSTUCK_MEM_FAILED ||
                                  memcmp(&r->rsp_data, &f->data[answered], sizeof(cell_set)) != 0);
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

exit_code run_demo(rig *r) {
    const rmstuck_info *info = r->source.info;
    const uint32_t words = r->params.depth;
    fill f = {.data = allocate(words, sizeof *f.data)};
    for (uint32_t addr = 0; addr < words; addr++) {
        for (uint32_t j = stimulus_below(&r->source, info->stuck + 1); j > 0; j--) {
            const uint32_t cell = stimulus_below(&r->source, info->length);
            ram_stick(&r->ram, addr, (rmstuck_stuck){cell, stimulus_below(&r->source, 2) == 1});
        }
    }
    store(r, &f, words);
    uint32_t upsets = 0;
    for (uint32_t addr = 0; addr < words && info->correct > 0; addr += 4) {
        upsets += ram_upset(&r->ram, addr, stimulus_below(&r->source, info->length));
    }
    sweep(r, &f, false, words);
    free(f.data);
    if (rig_failed(r) || f.lost > 0) {
        return EXIT_CHECK_FAILED;
    }
    (void)printf("RAM      %u words of %u cells, with %" PRIu64
                 " stuck cells that the controller is not told of\n",
                 words, info->length, r->ram.stuck_cells);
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

exit_code run_fault_map(rig *r, const char *path, uint64_t passes) {
    fault_map map;
    if (!fault_map_load(path, UINT64_MAX, &map)) {
        return EXIT_ERROR;
    }
    fill f = {.data = allocate(r->params.depth, sizeof *f.data)};
    layout memory = layout_cut(&map, r->source.info->length, UINT64_MAX);
    uint64_t faulty_words = 0;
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
    const uint64_t words = faulty_words * passes;
    (void)printf("map      %zu stuck cells in %" PRIu64 " words; %" PRIu64 " passes\n", map.count,
                 faulty_words, passes);
    print_writes(&r->board.seen, words);
    (void)printf("time     %.1f cycles a write\n", (double)f.write_cycles / (double)words);
    (void)printf("read     %" PRIu64 " words: %" PRIu64 " corrected, %" PRIu64 " lost\n", words,
                 r->board.seen.reads[RMSTUCK_MEM_CORRECTED], f.lost);
    return rig_pass(r);
}
