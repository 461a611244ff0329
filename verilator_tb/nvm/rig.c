#include "nvm/rig.h"

#include "cli/report.h"

/* clang-format off */
typedef enum port_id {
    REQ_VALID, REQ_WRITE, REQ_ADDR, REQ_DATA, REQ_BE, REQ_STUCK, RSP_READY, RAM_GNT, RAM_RVALID,
    RAM_RDATA, REQ_READY, RSP_VALID, RSP_WRITE, RSP_DATA, RSP_STATUS, RSP_STUCK, RSP_RETRIED,
    RAM_REQ, RAM_WE, RAM_ADDR, RAM_WDATA, RAM_WMASK, IDLE, PORTS
} port_id;
/* clang-format on */

_Static_assert((int)PORTS == (int)NVM_PORTS, "the rig has room for each port");

static void find_ports(nvm_rig *r, const rmstuck_info *info) {
    const struct {
        const char *name;
        uint32_t width;
    } ports[PORTS] = {
        [REQ_VALID] = {"req_valid_i", 1},
        [REQ_WRITE] = {"req_write_i", 1},
        [REQ_ADDR] = {"req_addr_i", r->addr_bits},
        [REQ_DATA] = {"req_data_i", info->data_bits},
        [REQ_BE] = {"req_be_i", (info->data_bits + 7) / 8},
        [REQ_STUCK] = {"req_stuck_i", info->length},
        [RSP_READY] = {"rsp_ready_i", 1},
        [RAM_GNT] = {"ram_gnt_i", 1},
        [RAM_RVALID] = {"ram_rvalid_i", 1},
        [RAM_RDATA] = {"ram_rdata_i", info->length},
        [REQ_READY] = {"req_ready_o", 1},
        [RSP_VALID] = {"rsp_valid_o", 1},
        [RSP_WRITE] = {"rsp_write_o", 1},
        [RSP_DATA] = {"rsp_data_o", info->data_bits},
        [RSP_STATUS] = {"rsp_status_o", 2},
        [RSP_STUCK] = {"rsp_stuck_o", info->length},
        [RSP_RETRIED] = {"rsp_retried_o", 1},
        [RAM_REQ] = {"ram_req_o", 1},
        [RAM_WE] = {"ram_we_o", 1},
        [RAM_ADDR] = {"ram_addr_o", r->addr_bits},
        [RAM_WDATA] = {"ram_wdata_o", info->length},
        [RAM_WMASK] = {"ram_wmask_o", info->length},
        [IDLE] = {"idle_o", 1},
    };
    for (size_t id = 0; id < PORTS; id++) {
        r->ports[id] = bench_port(&r->bench, "", ports[id].name, ports[id].width);
    }
}

bool nvm_rig_open(nvm_rig *r, const rmstuck_code *code, uint64_t seed, bool with_model) {
    r->params = (rmstuck_nvm_params){
        .depth = (uint32_t)port_number(bench_port(&r->bench, "", "depth_o", 32)),
        .search = (uint32_t)port_number(bench_port(&r->bench, "", "search_o", 32)),
        .max_writes = (uint32_t)port_number(bench_port(&r->bench, "", "max_writes_o", 32)),
        .max_reads = (uint32_t)port_number(bench_port(&r->bench, "", "max_reads_o", 32)),
        .guard = port_number(bench_port(&r->bench, "", "guard_o", 32)) != 0,
    };
    rmstuck_message message;
    if (with_model &&
        rmstuck_nvm_create(code, &r->params, &r->model, &message) != RMSTUCK_SUCCESS) {
        return FAIL("%s", message.text);
    }
    if (!stimulus_init(&r->source, code, seed)) {
        return FAIL("out of memory");
    }
    r->addr_bits = 32 - (uint32_t)__builtin_clz(r->params.depth - 1);
    find_ports(r, rmstuck_get_info(code));
    slow_ram_init(&r->ram, &r->source, &r->params);
    nvm_board_init(&r->board, code, &r->params, &r->ram);
    r->pins = (rmstuck_nvm_pins){
        .req_data = r->req_data.bits,
        .req_be = r->req_be.bits,
        .req_stuck = r->req_stuck.bits,
        .rsp_data = r->rsp_data.bits,
        .rsp_stuck = r->rsp_stuck.bits,
        .ram_wdata = r->ram_wdata.bits,
        .ram_wmask = r->ram_wmask.bits,
    };
    return true;
}

void nvm_rig_close(nvm_rig *r) {
    nvm_board_free(&r->board);
    slow_ram_free(&r->ram);
    rmstuck_nvm_destroy(r->model);
    stimulus_free(&r->source);
}

static void drive(const nvm_rig *r) {
    const rmstuck_nvm_pins *pins = &r->pins;
    port_drive_number(r->ports[REQ_VALID], pins->handshake.in_valid);
    port_drive_number(r->ports[REQ_WRITE], pins->req_write);
    port_drive_number(r->ports[REQ_ADDR], pins->req_addr);
    port_drive(r->ports[REQ_DATA], pins->req_data);
    port_drive(r->ports[REQ_BE], pins->req_be);
    port_drive(r->ports[REQ_STUCK], pins->req_stuck);
    port_drive_number(r->ports[RSP_READY], pins->handshake.out_ready);
    port_drive_number(r->ports[RAM_GNT], pins->ram_gnt);
    port_drive_number(r->ports[RAM_RVALID], pins->ram_rvalid);
    port_drive(r->ports[RAM_RDATA], pins->ram_rdata);
}

static void sample(nvm_rig *r) {
    rmstuck_nvm_pins *pins = &r->pins;
    pins->handshake.in_ready = port_number(r->ports[REQ_READY]) != 0;
    pins->handshake.out_valid = port_number(r->ports[RSP_VALID]) != 0;
    pins->rsp_write = port_number(r->ports[RSP_WRITE]) != 0;
    pins->rsp_status = (rmstuck_mem_status)port_number(r->ports[RSP_STATUS]);
    pins->rsp_retried = port_number(r->ports[RSP_RETRIED]) != 0;
    pins->ram_req = port_number(r->ports[RAM_REQ]) != 0;
    pins->ram_we = port_number(r->ports[RAM_WE]) != 0;
    pins->ram_addr = (uint32_t)port_number(r->ports[RAM_ADDR]);
    pins->idle = port_number(r->ports[IDLE]) != 0;
    port_read(r->ports[RSP_DATA], r->rsp_data.bits);
    port_read(r->ports[RSP_STUCK], r->rsp_stuck.bits);
    port_read(r->ports[RAM_WDATA], r->ram_wdata.bits);
    port_read(r->ports[RAM_WMASK], r->ram_wmask.bits);
}

static void compare(nvm_rig *r) {
    bench *b = &r->bench;
    rmstuck_nvm_pins model = r->pins;
    rmstuck_nvm_settle(r->model, &model);
    bench_expect_number(b, r->ports[REQ_READY], model.handshake.in_ready);
    bench_expect_number(b, r->ports[RSP_VALID], model.handshake.out_valid);
    bench_expect_number(b, r->ports[RAM_REQ], model.ram_req);
    bench_expect_number(b, r->ports[RAM_WE], model.ram_we);
    bench_expect_number(b, r->ports[IDLE], model.idle);
    if (model.handshake.out_valid) {
        bench_expect_number(b, r->ports[RSP_WRITE], model.rsp_write);
        bench_expect_number(b, r->ports[RSP_STATUS], model.rsp_status);
        bench_expect_number(b, r->ports[RSP_RETRIED], model.rsp_retried);
        bench_expect(b, r->ports[RSP_DATA], model.rsp_data);
        bench_expect(b, r->ports[RSP_STUCK], model.rsp_stuck);
    }
    if (model.ram_req) {
        bench_expect_number(b, r->ports[RAM_ADDR], model.ram_addr);
    }
    if (model.ram_we) {
        bench_expect(b, r->ports[RAM_WDATA], model.ram_wdata);
        bench_expect(b, r->ports[RAM_WMASK], model.ram_wmask);
    }
    rmstuck_nvm_clock(r->model);
}

void nvm_rig_cycle(nvm_rig *r) {
    rmstuck_nvm_pins *pins = &r->pins;
    slow_ram_drive(&r->ram, pins);
    drive(r);
    bench_settle(&r->bench, pins->handshake.reset);
    sample(r);
    if (r->model != NULL) {
        compare(r);
    }
    nvm_board_clock(&r->board, pins);
    if (pins->handshake.in_valid && pins->handshake.in_ready && pins->req_write) {
        r->ram.missed = (cell_set){0};
    }
    slow_ram_clock(&r->ram, pins);
    if (!nvm_rig_failed(r)) {
        bench_edge(&r->bench);
    }
}
