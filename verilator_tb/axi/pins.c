#include "axi/pins.h"

#include "cli/report.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { MOST_WORDS = 1 << 16, MOST_BITS = 64, MOST_LATENCY = 100, LITE_ADDR_BITS = 12 };

typedef enum direction { IN, OUT } direction;

typedef struct port_shape {
    const char *name;
    direction way;
    uint32_t width;
} port_shape;

static const pin channels[] = {AWVALID,      WVALID,       BVALID,      ARVALID,
                               RVALID,       LITE_AWVALID, LITE_WVALID, LITE_BVALID,
                               LITE_ARVALID, LITE_RVALID,  IRQ};
static const pin readies[] = {AWREADY, WREADY, ARREADY, LITE_AWREADY, LITE_WREADY, LITE_ARREADY};
static const pin responses[] = {BVALID, RVALID, LITE_BVALID, LITE_RVALID};

static pin channel_end(pin valid) {
    size_t i = 0;
    while (channels[i] <= valid) {
        i++;
    }
    return channels[i];
}

static uint32_t parameter(const pins *p, const char *name) {
    return (uint32_t)port_number(bench_port(&p->bench, name, "_o", 32));
}

static bool has_port(const pins *p, const char *name) {
    const dut_port *port = dut_ports(p->bench.top);
    while (port->name != NULL && strcmp(port->name, name) != 0) {
        port++;
    }
    return port->name != NULL;
}

static void find_ports(pins *p) {
    const rmstuck_info *info = p->source.info;
    const uint32_t id = p->params.id_width;
    const uint32_t addr = p->params.addr_width;
    uint32_t ram_addr = 0;
    while ((p->params.depth - 1) >> ram_addr != 0) {
        ram_addr++;
    }
    /* clang-format off */
    const port_shape shapes[PINS] = {
        {"s_axi_awvalid", IN, 1}, {"s_axi_awready", OUT, 1}, {"s_axi_awid", IN, id},
        {"s_axi_awaddr", IN, addr}, {"s_axi_awlen", IN, 8}, {"s_axi_awsize", IN, 3},
        {"s_axi_awburst", IN, 2}, {"s_axi_awlock", IN, 1}, {"s_axi_awcache", IN, 4},
        {"s_axi_awprot", IN, 3},
        {"s_axi_wvalid", IN, 1}, {"s_axi_wready", OUT, 1}, {"s_axi_wdata", IN, info->data_bits},
        {"s_axi_wstrb", IN, p->word_bytes}, {"s_axi_wlast", IN, 1},
        {"s_axi_bvalid", OUT, 1}, {"s_axi_bready", IN, 1}, {"s_axi_bid", OUT, id},
        {"s_axi_bresp", OUT, 2},
        {"s_axi_arvalid", IN, 1}, {"s_axi_arready", OUT, 1}, {"s_axi_arid", IN, id},
        {"s_axi_araddr", IN, addr}, {"s_axi_arlen", IN, 8}, {"s_axi_arsize", IN, 3},
        {"s_axi_arburst", IN, 2}, {"s_axi_arlock", IN, 1}, {"s_axi_arcache", IN, 4},
        {"s_axi_arprot", IN, 3},
        {"s_axi_rvalid", OUT, 1}, {"s_axi_rready", IN, 1}, {"s_axi_rid", OUT, id},
        {"s_axi_rdata", OUT, info->data_bits}, {"s_axi_rresp", OUT, 2}, {"s_axi_rlast", OUT, 1},
        {"s_axil_awvalid", IN, 1}, {"s_axil_awready", OUT, 1},
        {"s_axil_awaddr", IN, LITE_ADDR_BITS}, {"s_axil_awprot", IN, 3},
        {"s_axil_wvalid", IN, 1}, {"s_axil_wready", OUT, 1}, {"s_axil_wdata", IN, 32},
        {"s_axil_wstrb", IN, 4},
        {"s_axil_bvalid", OUT, 1}, {"s_axil_bready", IN, 1}, {"s_axil_bresp", OUT, 2},
        {"s_axil_arvalid", IN, 1}, {"s_axil_arready", OUT, 1},
        {"s_axil_araddr", IN, LITE_ADDR_BITS}, {"s_axil_arprot", IN, 3},
        {"s_axil_rvalid", OUT, 1}, {"s_axil_rready", IN, 1}, {"s_axil_rdata", OUT, 32},
        {"s_axil_rresp", OUT, 2},
        {"irq_o", OUT, 1}, {p->params.wears ? "ram_req_o" : "ram_en_o", OUT, 1},
        {"ram_we_o", OUT, 1},
        {"ram_addr_o", OUT, ram_addr}, {"ram_wdata_o", OUT, info->length},
        {"ram_rdata_i", IN, info->length},
        {"ram_gnt_i", IN, 1}, {"ram_rvalid_i", IN, 1}, {"ram_wmask_o", OUT, info->length},
        {"idle_o", OUT, 1},
    };
    /* clang-format on */
    for (size_t i = 0; i < (p->params.wears ? PINS : RAM_GNT); i++) {
        p->ports[i] = bench_port(&p->bench, "", shapes[i].name, shapes[i].width);
        p->outputs[i] = shapes[i].way == OUT;
    }
}

bool pins_find(pins *p) {
    p->params = (axi_params){
        .wears = has_port(p, "ram_gnt_i"),
        .current = p->bench.release >= RELEASE_1_2,
        .depth = parameter(p, "depth"),
        .id_width = parameter(p, "id_width"),
        .addr_width = parameter(p, "addr_width"),
        .zero_init = parameter(p, "zero_init") != 0,
        .guard = parameter(p, "guard") != 0,
        .scrub_interval = parameter(p, "scrub_interval"),
        .counter_bits = parameter(p, "counter_bits"),
    };
    if (p->params.current) {
        port_read(bench_port(&p->bench, "base_addr", "_o", 64), &p->params.base_addr);
    }
    if (p->params.wears) {
        p->params.read_latency = 1;
        p->params.search = parameter(p, "search");
        p->params.max_writes = parameter(p, "max_writes");
        p->params.max_reads = parameter(p, "max_reads");
    } else {
        p->params.read_latency = parameter(p, "read_latency");
        p->params.read_backs = parameter(p, "read_backs");
    }
    if (p->params.depth > MOST_WORDS) {
        return FAIL("this testbench takes a DEPTH of up to %d", MOST_WORDS);
    }
    if (p->params.read_latency > MOST_LATENCY) {
        return FAIL("this testbench takes a READ_LATENCY of up to %d", MOST_LATENCY);
    }
    if (p->params.id_width > MOST_BITS || p->params.addr_width > MOST_BITS) {
        return FAIL("this testbench takes an ID_WIDTH and an ADDR_WIDTH of up to %d", MOST_BITS);
    }
    p->word_bytes = p->source.info->data_bits / 8;
    find_ports(p);
    return true;
}

bool promise(pins *p, bool kept, const char *text) {
    if (!kept && !p->bench.failed) {
        (void)printf("BROKEN PROMISE at cycle %" PRIu64 ": %s\n", p->bench.cycle, text);
        p->bench.failed = true;
    }
    return kept;
}

uint64_t pin_get(const pins *p, pin id) {
    return port_number(p->ports[id]);
}

void pin_set(const pins *p, pin id, uint64_t value) {
    port_drive_number(p->ports[id], value);
}

bool channel_moves(const pins *p, pin valid) {
    return pin_get(p, valid) != 0 && pin_get(p, valid + 1) != 0;
}

bool channel_stalls(const pins *p, pin valid) {
    return pin_get(p, valid) != 0 && pin_get(p, valid + 1) == 0;
}

void channel_idle(pins *p, pin valid) {
    uint64_t garbage[RMSTUCK_MAX_LIMBS];
    pin_set(p, valid, 0);
    for (pin id = valid + 2; id < channel_end(valid); id++) {
        stimulus_bits(&p->source, p->ports[id]->width, garbage);
        port_drive(p->ports[id], garbage);
    }
}

static bool unchanged(const pins *p, pin id) {
    return memcmp(p->ports[id]->bytes, p->before[id], (p->ports[id]->width + 7) / 8) == 0;
}

void pins_settle(pins *p, bool reset) {
    bench_settle(&p->bench, reset);
    for (pin id = 0; id < PINS && !reset; id++) {
        promise(p, !p->outputs[id] || unchanged(p, id), "no input reaches an output at once");
    }
    for (size_t i = 0; i < sizeof responses / sizeof *responses; i++) {
        const pin valid = responses[i];
        promise(p, !reset || pin_get(p, valid) == 0, "no response is valid in reset");
        const bool stalled = channel_stalls(p, valid);
        for (pin id = valid; id < channel_end(valid); id++) {
            p->must_stay[id] = stalled;
        }
    }
    promise(p, !reset || (pin_get(p, RAM_EN) == 0 && pin_get(p, IRQ) == 0),
            "reset stops the RAM and the interrupt");
    for (size_t i = 0; reset && p->params.current && i < sizeof readies / sizeof *readies; i++) {
        promise(p, pin_get(p, readies[i]) == 0, "no request is taken in reset");
    }
}

void pins_edge(pins *p) {
    bench_edge(&p->bench);
    for (pin id = 0; id < PINS; id++) {
        if (p->outputs[id]) {
            promise(p, !p->must_stay[id] || unchanged(p, id),
                    "a response, or a request to the RAM, stays until it is taken");
            port_read(p->ports[id], p->before[id]);
        }
    }
}

uint32_t below(pins *p, uint32_t bound) {
    return stimulus_below(&p->source, bound);
}

bool one_in(pins *p, uint32_t times) {
    return below(p, times) == 0;
}

bool eighths(pins *p, uint32_t chance) {
    return below(p, 8) < chance;
}
