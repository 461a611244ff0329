/* The ports and parameters of either AXI top, and the rules that its outputs keep on every clock.
 */
#ifndef RMSTUCK_AXI_PINS_H
#define RMSTUCK_AXI_PINS_H

#include "bench.h"
#include "faults/stimulus.h"

/* A channel is its valid, its ready and then its payload. */
/* clang-format off */
typedef enum pin {
    AWVALID, AWREADY, AWID, AWADDR, AWLEN, AWSIZE, AWBURST, AWLOCK, AWCACHE, AWPROT,
    WVALID, WREADY, WDATA, WSTRB, WLAST,
    BVALID, BREADY, BID, BRESP,
    ARVALID, ARREADY, ARID, ARADDR, ARLEN, ARSIZE, ARBURST, ARLOCK, ARCACHE, ARPROT,
    RVALID, RREADY, RID, RDATA, RRESP, RLAST,
    LITE_AWVALID, LITE_AWREADY, LITE_AWADDR, LITE_AWPROT,
    LITE_WVALID, LITE_WREADY, LITE_WDATA, LITE_WSTRB,
    LITE_BVALID, LITE_BREADY, LITE_BRESP,
    LITE_ARVALID, LITE_ARREADY, LITE_ARADDR, LITE_ARPROT,
    LITE_RVALID, LITE_RREADY, LITE_RDATA, LITE_RRESP,
    IRQ, RAM_EN, RAM_WE, RAM_ADDR, RAM_WDATA, RAM_RDATA,
    RAM_GNT, RAM_RVALID, RAM_WMASK, IDLE, /* only on NAME_axi_nvm, whose ram_req_o is RAM_EN */
    PINS
} pin;
/* clang-format on */

typedef enum response { OKAY = 0, SLVERR = 2, DECERR = 3 } response;

typedef struct axi_params {
    bool wears;   /* the top is NAME_axi_nvm */
    bool current; /* and not of release 1.1, which lacks BASE_ADDR and the later registers */
    uint32_t depth;
    uint32_t id_width;
    uint32_t addr_width;
    bool zero_init;
    bool guard;
    uint32_t scrub_interval;
    uint32_t counter_bits;
    uint64_t base_addr;
    uint32_t read_latency;                  /* with `wears`, that of the RAM at its quickest */
    uint32_t read_backs;                    /* only without `wears` */
    uint32_t search, max_writes, max_reads; /* only with it */
} axi_params;

typedef struct pins {
    bench bench;
    stimulus source;
    axi_params params;
    uint32_t word_bytes;
    const dut_port *ports[PINS];
    bool outputs[PINS];
    uint64_t before[PINS][RMSTUCK_MAX_LIMBS]; /* each output since the last edge */
    bool must_stay[PINS];                     /* its channel was stalled at that edge */
} pins;

/* Starts from an open bench and source. Fails for parameters beyond the testbench's reach. */
bool pins_find(pins *p);

/* Returns `kept`. The first promise that is not kept is printed, and fails the bench. */
bool promise(pins *p, bool kept, const char *text);

/* For pins of up to 64 bits. */
uint64_t pin_get(const pins *p, pin id);
void pin_set(const pins *p, pin id, uint64_t value);

/* A channel goes by its valid. Each of these needs settled outputs. */
bool channel_moves(const pins *p, pin valid);
bool channel_stalls(const pins *p, pin valid);
/* Lowers the valid of an input channel, and fills its payload with garbage. */
void channel_idle(pins *p, pin valid);

/* Call these after driving a clock's inputs, and after reading its handshakes. */
void pins_settle(pins *p, bool reset);
void pins_edge(pins *p);

uint32_t below(pins *p, uint32_t bound);
bool one_in(pins *p, uint32_t times);
bool eighths(pins *p, uint32_t chance);

#endif
