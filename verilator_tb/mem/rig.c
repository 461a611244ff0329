#include "mem/rig.h"

#include <inttypes.h>

/* clang-format off */
typedef enum port_id {
    REQ_VALID, REQ_WRITE, REQ_VERIFY, REQ_ADDR, REQ_DATA, RSP_READY, RAM_RDATA, INJECT, CLEAR,
    REQ_READY, RSP_VALID, RSP_WRITE, RSP_DATA, RSP_STATUS, RAM_EN, RAM_WE, RAM_ADDR, RAM_WDATA,
    CORRECTED, UNCORRECTABLE, RETRIES, FAILED_WRITES, FAILED_ADDR, PORTS
} port_id;
/* clang-format on */

_Static_assert((int)PORTS == (int)RIG_PORTS, "the rig has room for each port");

static uint32_t parameter(const rig *r, const char *name) {
    return (uint32_t)port_number(bench_port(&r->bench, name, "_o", 32));
}

static void find_ports(rig *r, const rmstuck_info *info) {
    const uint32_t counter = r->params.counter_bits;
    const struct {
        const char *name;
        uint32_t width;
    } ports[PORTS] = {
        [REQ_VALID] = {"req_valid_i", 1},
        [REQ_WRITE] = {"req_write_i", 1},
        [REQ_VERIFY] = {"req_verify_i", 1},
        [REQ_ADDR] = {"req_addr_i", r->addr_bits},
        [REQ_DATA] = {"req_data_i", info->data_bits},
        [RSP_READY] = {"rsp_ready_i", 1},
        [RAM_RDATA] = {"ram_rdata_i", info->length},
        [INJECT] = {"inject_i", info->length},
        [CLEAR] = {"clear_i", 1},
        [REQ_READY] = {"req_ready_o", 1},
        [RSP_VALID] = {"rsp_valid_o", 1},
        [RSP_WRITE] = {"rsp_write_o", 1},
        [RSP_DATA] = {"rsp_data_o", info->data_bits},
        [RSP_STATUS] = {"rsp_status_o", 2},
        [RAM_EN] = {"ram_en_o", 1},
        [RAM_WE] = {"ram_we_o", 1},
        [RAM_ADDR] = {"ram_addr_o", r->addr_bits},
        [RAM_WDATA] = {"ram_wdata_o", info->length},
        [CORRECTED] = {"corrected_reads_o", counter},
        [UNCORRECTABLE] = {"uncorrectable_reads_o", counter},
        [RETRIES] = {"retries_o", counter},
        [FAILED_WRITES] = {"failed_writes_o", counter},
        [FAILED_ADDR] = {"failed_addr_o", r->addr_bits},
    };
    for (size_t id = 0; id < PORTS; id++) {
        r->ports[id] = bench_port(&r->bench, "", ports[id].name, ports[id].width);
    }
    r->known = bench_slot_ports(&r->bench, "req_", r->hw.params.slots, info->m);
}

bool rig_open(rig *r, const invocation *call, uint64_t seed, bool with_model) {
    r->params = (rmstuck_mem_params){
        .depth = parameter(r, "depth"),
        .read_latency = parameter(r, "read_latency"),
        .read_backs = parameter(r, "read_backs"),
        .max_writes = parameter(r, "max_writes"),
        .counter_bits = parameter(r, "counter_bits"),
    };
    const uint32_t flags = (parameter(r, "quick_reads") != 0 ? RMSTUCK_MEM_QUICK_READS : 0U) |
                           (parameter(r, "guard") != 0 ? RMSTUCK_MEM_GUARD : 0U);
    r->hw = call->hw;
    rmstuck_message message;
    if (rmstuck_mem_create_with(call->code, &r->hw.params, &r->params, flags, &r->model,
                                &message) != RMSTUCK_SUCCESS) {
        return FAIL("%s", message.text);
    }
    if (!with_model) {
        rmstuck_mem_destroy(r->model);
        r->model = NULL;
    }
    if (!stimulus_init(&r->source, call->code, seed)) {
        return FAIL("out of memory");
    }
    while ((r->params.depth - 1) >> r->addr_bits != 0) {
        r->addr_bits++;
    }
    find_ports(r, call->info);
    ram_init(&r->ram, &r->source, &r->params);
    scoreboard_init(&r->board, &r->hw, &r->params, flags, &r->ram);
    r->pins = (rmstuck_mem_pins){.req_data = r->req_data.bits,
                                 .inject = r->inject.bits,
                                 .rsp_data = r->rsp_data.bits,
                                 .ram_wdata = r->ram_wdata.bits};
    return true;
}

void rig_close(rig *r) {
    scoreboard_free(&r->board);
    ram_free(&r->ram);
    rmstuck_mem_destroy(r->model);
    stimulus_free(&r->source);
}

/* Sampled before this cycle's inputs are driven, so the model also shows that none reaches them. */
static void clock_ram(rig *r) {
    rmstuck_mem_pins *pins = &r->pins;
    pins->ram_en = port_number(r->ports[RAM_EN]) && !pins->handshake.reset;
    pins->ram_we = port_number(r->ports[RAM_WE]);
    pins->ram_addr = (uint32_t)port_number(r->ports[RAM_ADDR]);
    port_read(r->ports[RAM_WDATA], r->ram_wdata.bits);
    const bool enable = pins->ram_en && pins->ram_addr < r->params.depth;
    pins->ram_rdata = ram_clock(&r->ram, enable, pins->ram_we, pins->ram_addr, &r->ram_wdata)->bits;
}

static void drive(const rig *r) {
    const rmstuck_mem_pins *pins = &r->pins;
    port_drive_number(r->ports[REQ_VALID], pins->handshake.in_valid);
    port_drive_number(r->ports[REQ_WRITE], pins->req_write);
    port_drive_number(r->ports[REQ_VERIFY], pins->req_verify);
    port_drive_number(r->ports[REQ_ADDR], pins->req_addr);
    port_drive(r->ports[REQ_DATA], pins->req_data);
    slots_drive(&r->known, &pins->req_stuck);
    port_drive_number(r->ports[RSP_READY], pins->handshake.out_ready);
    port_drive(r->ports[RAM_RDATA], pins->ram_rdata);
    port_drive(r->ports[INJECT], pins->inject);
    port_drive_number(r->ports[CLEAR], pins->clear);
}

static void sample(rig *r) {
    rmstuck_mem_pins *pins = &r->pins;
    pins->handshake.in_ready = port_number(r->ports[REQ_READY]);
    pins->handshake.out_valid = port_number(r->ports[RSP_VALID]);
    pins->rsp_write = port_number(r->ports[RSP_WRITE]);
    pins->rsp_status = (rmstuck_mem_status)port_number(r->ports[RSP_STATUS]);
    port_read(r->ports[RSP_DATA], r->rsp_data.bits);
    pins->counters = (rmstuck_mem_counters){
        .corrected_reads = port_number(r->ports[CORRECTED]),
        .uncorrectable_reads = port_number(r->ports[UNCORRECTABLE]),
        .retries = port_number(r->ports[RETRIES]),
        .failed_writes = port_number(r->ports[FAILED_WRITES]),
        .failed_addr = (uint32_t)port_number(r->ports[FAILED_ADDR]),
    };
}

static void compare(rig *r) {
    bench *b = &r->bench;
    rmstuck_mem_pins model = r->pins;
    rmstuck_mem_settle(r->model, &model);
    bench_expect_number(b, r->ports[REQ_READY], model.handshake.in_ready);
    bench_expect_number(b, r->ports[RSP_VALID], model.handshake.out_valid);
    if (model.handshake.out_valid) {
        bench_expect_number(b, r->ports[RSP_WRITE], model.rsp_write);
        bench_expect_number(b, r->ports[RSP_STATUS], model.rsp_status);
        bench_expect(b, r->ports[RSP_DATA], model.rsp_data);
    }
    bench_expect_number(b, r->ports[RAM_EN], model.ram_en);
    bench_expect_number(b, r->ports[RAM_WE], model.ram_we);
    if (model.ram_en) {
        bench_expect_number(b, r->ports[RAM_ADDR], model.ram_addr);
    }
    if (model.ram_we) {
        bench_expect(b, r->ports[RAM_WDATA], model.ram_wdata);
    }
    bench_expect_number(b, r->ports[CORRECTED], model.counters.corrected_reads);
    bench_expect_number(b, r->ports[UNCORRECTABLE], model.counters.uncorrectable_reads);
    bench_expect_number(b, r->ports[RETRIES], model.counters.retries);
    bench_expect_number(b, r->ports[FAILED_WRITES], model.counters.failed_writes);
    bench_expect_number(b, r->ports[FAILED_ADDR], model.counters.failed_addr);
    rmstuck_mem_clock(r->model);
}

void rig_cycle(rig *r) {
    clock_ram(r);
    drive(r);
    bench_settle(&r->bench, r->pins.handshake.reset);
    sample(r);
    if (r->model != NULL) {
        compare(r);
    }
    scoreboard_clock(&r->board, &r->pins);
    bench_edge(&r->bench);
}

exit_code rig_pass(const rig *r) {
    (void)printf("PASS: the RTL %skeeps every promise on all %" PRIu64 " cycles\n",
                 r->model != NULL ? "agrees with the model and " : "", r->bench.cycle);
    return EXIT_DONE;
}
