// The AXI4-Lite port and its registers, at the offsets and with the fields of NAME_axi_map.vh.

`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_axi_registers #(
    parameter integer DEPTH = 2,           // words in the RAM
    parameter integer GUARD = 0,           // 1 if stored words carry the guard
    parameter integer SCRUB_INTERVAL = 0,  // the interval after reset; 0 leaves the scrubber off
    parameter integer COUNTER_BITS = 1     // width of each counter
) (
    input  wire                                     clk_i,
    input  wire                                     rst_ni,
    input  wire                                     fresh_i,  // the first clock after reset

    input  wire                                     awvalid_i,
    output wire                                     awready_o,
    input  wire [`NAME_AXI_OFFSET_BITS-1:0]         awaddr_i,
    input  wire                                     wvalid_i,
    output wire                                     wready_o,
    input  wire [31:0]                              wdata_i,
    input  wire [3:0]                               wstrb_i,
    output wire                                     bvalid_o,
    input  wire                                     bready_i,
    output wire [1:0]                               bresp_o,
    input  wire                                     arvalid_i,
    output wire                                     arready_o,
    input  wire [`NAME_AXI_OFFSET_BITS-1:0]         araddr_i,
    output wire                                     rvalid_o,
    input  wire                                     rready_i,
    output wire [31:0]                              rdata_o,
    output wire [1:0]                               rresp_o,

    input  wire [`NAME_AXI_EVENTS_USED-1:0]         events_i,
    input  wire                                     rewritten_i,
    input  wire [$clog2(DEPTH)-1:0]                 event_addr_i,
    input  wire [$clog2(DEPTH)-1:0]                 scrub_addr_i,
    input  wire                                     zeroing_i,
    input  wire                                     watching_i,

    output wire                                     verify_o,
    output wire                                     scrub_o,
    output wire [`NAME_AXI_SCRUB_INTERVAL_USED-1:0] interval_o,
    output wire                                     inject_one_o,
    output wire                                     inject_too_many_o,
    output wire [$clog2(DEPTH)-1:0]                 inject_addr_o,
    output wire                                     irq_o
);
  localparam integer ADDR = $clog2(DEPTH), LANE_BITS = $clog2(`NAME_DATA_BITS / 8);
  localparam integer OFFSET = `NAME_AXI_OFFSET_BITS, EVENTS = `NAME_AXI_EVENTS_USED;
  localparam integer INTERVAL = `NAME_AXI_SCRUB_INTERVAL_USED;
  localparam integer BYTES = {{32 - OFFSET{1'b0}}, `NAME_AXI_END};  // of all registers
  localparam [OFFSET-1:0] BYTE_IN_REGISTER = 3;
  localparam [EVENTS-1:0] NO_EVENTS = 0;
  localparam [EVENTS-1:0] FAILURES = 1 << `NAME_AXI_EVENTS_UNCORRECTABLE |
                                     1 << `NAME_AXI_EVENTS_FAILED_WRITE;

  localparam [31:0] WIDTHS = `NAME_DATA_BITS << `NAME_AXI_WIDTHS_DATA_BITS |
                             `NAME_LENGTH << `NAME_AXI_WIDTHS_CELLS;
  localparam [31:0] CODE = `NAME_STUCK << `NAME_AXI_CODE_STUCK |
                           `NAME_CORRECT << `NAME_AXI_CODE_CORRECT |
                           GUARD << `NAME_AXI_CODE_GUARD |
                           COUNTER_BITS << `NAME_AXI_CODE_COUNTER_BITS;
  localparam integer FIRST_CONTROL = 1 << `NAME_AXI_CONTROL_VERIFY |
                                     (SCRUB_INTERVAL != 0 ? 1 : 0) << `NAME_AXI_CONTROL_SCRUB;

  // ---- The port ----

  wire [OFFSET-1:0] target = awaddr_i & ~BYTE_IN_REGISTER;
  wire [OFFSET-1:0] source = araddr_i & ~BYTE_IN_REGISTER;
  wire write;
  reg [31:0] value;
  NAME_axi_lite u_lite (
      .clk_i         (clk_i),
      .rst_ni        (rst_ni),
      .fresh_i       (fresh_i),
      .awvalid_i     (awvalid_i),
      .wvalid_i      (wvalid_i),
      .write_o       (write),
      .write_mapped_i(target < `NAME_AXI_END),
      .bvalid_o      (bvalid_o),
      .bready_i      (bready_i),
      .bresp_o       (bresp_o),
      .arvalid_i     (arvalid_i),
      .arready_o     (arready_o),
      .value_i       (value),
      .read_mapped_i (source < `NAME_AXI_END),
      .rvalid_o      (rvalid_o),
      .rready_i      (rready_i),
      .rdata_o       (rdata_o),
      .rresp_o       (rresp_o)
  );

  assign awready_o = write;
  assign wready_o  = write;

  // ---- Settings ----

  wire new_interval = write && target == `NAME_AXI_SCRUB_INTERVAL;

  wire [`NAME_AXI_CONTROL_USED-1:0] control;
  NAME_axi_field #(
      .LOWEST (0),
      .BITS   (`NAME_AXI_CONTROL_USED),
      .INITIAL(FIRST_CONTROL)
  ) u_control (
      .clk_i  (clk_i),
      .fresh_i(fresh_i),
      .write_i(write && target == `NAME_AXI_CONTROL),
      .wstrb_i(wstrb_i),
      .wdata_i(wdata_i),
      .value_o(control)
  );

  NAME_axi_field #(
      .LOWEST (0),
      .BITS   (INTERVAL),
      .INITIAL(SCRUB_INTERVAL)
  ) u_interval (
      .clk_i  (clk_i),
      .fresh_i(fresh_i),
      .write_i(new_interval),
      .wstrb_i(wstrb_i),
      .wdata_i(wdata_i),
      .value_o(interval_o)
  );

  wire [EVENTS-1:0] irq_enable;
  NAME_axi_field #(
      .LOWEST (0),
      .BITS   (EVENTS),
      .INITIAL(0)
  ) u_irq_enable (
      .clk_i  (clk_i),
      .fresh_i(fresh_i),
      .write_i(write && target == `NAME_AXI_IRQ_ENABLE),
      .wstrb_i(wstrb_i),
      .wdata_i(wdata_i),
      .value_o(irq_enable)
  );

  wire [`NAME_AXI_INJECT_USED-1:0] inject;
  NAME_axi_field #(
      .LOWEST (0),
      .BITS   (`NAME_AXI_INJECT_USED),
      .INITIAL(0)
  ) u_inject (
      .clk_i  (clk_i),
      .fresh_i(fresh_i),
      .write_i(write && target == `NAME_AXI_INJECT),
      .wstrb_i(wstrb_i),
      .wdata_i(wdata_i),
      .value_o(inject)
  );

  NAME_axi_field #(
      .LOWEST (LANE_BITS),
      .BITS   (ADDR),
      .INITIAL(0)
  ) u_inject_addr (
      .clk_i  (clk_i),
      .fresh_i(fresh_i),
      .write_i(write && target == `NAME_AXI_INJECT_ADDR),
      .wstrb_i(wstrb_i),
      .wdata_i(wdata_i),
      .value_o(inject_addr_o)
  );

  // ---- Events ----

  reg [EVENTS-1:0] events_q;
  reg [ADDR-1:0] corrected_addr_q;
  reg [ADDR-1:0] failed_addr_q;
  reg irq_q;

  // An event on the clock of a clear counts after it.
  wire clearing = write && wstrb_i[0] && target == `NAME_AXI_EVENTS;
  wire [EVENTS-1:0] standing = clearing ? events_q & ~wdata_i[EVENTS-1:0] : events_q;

  always @(posedge clk_i) begin
    events_q <= fresh_i ? NO_EVENTS : standing | events_i;
    if (events_i[`NAME_AXI_EVENTS_CORRECTED] && !standing[`NAME_AXI_EVENTS_CORRECTED])
      corrected_addr_q <= event_addr_i;
    if ((|(events_i & FAILURES)) && !(|(standing & FAILURES))) failed_addr_q <= event_addr_i;
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) irq_q <= 1'b0;
    else irq_q <= ~fresh_i & (|(events_q & irq_enable));
  end

  // ---- Counters ----

  wire [31:0] corrected, uncorrectable, failed_writes, rewrites;
  wire writing = write & (|wstrb_i);

  NAME_axi_counter #(
      .BITS(COUNTER_BITS)
  ) u_corrected (
      .clk_i  (clk_i),
      .clear_i(fresh_i || (writing && target == `NAME_AXI_CORRECTED)),
      .event_i(events_i[`NAME_AXI_EVENTS_CORRECTED]),
      .count_o(corrected)
  );

  NAME_axi_counter #(
      .BITS(COUNTER_BITS)
  ) u_uncorrectable (
      .clk_i  (clk_i),
      .clear_i(fresh_i || (writing && target == `NAME_AXI_UNCORRECTABLE)),
      .event_i(events_i[`NAME_AXI_EVENTS_UNCORRECTABLE]),
      .count_o(uncorrectable)
  );

  NAME_axi_counter #(
      .BITS(COUNTER_BITS)
  ) u_failed_writes (
      .clk_i  (clk_i),
      .clear_i(fresh_i || (writing && target == `NAME_AXI_FAILED_WRITES)),
      .event_i(events_i[`NAME_AXI_EVENTS_FAILED_WRITE]),
      .count_o(failed_writes)
  );

  NAME_axi_counter #(
      .BITS(COUNTER_BITS)
  ) u_rewrites (
      .clk_i  (clk_i),
      .clear_i(fresh_i || (writing && target == `NAME_AXI_REWRITES)),
      .event_i(rewritten_i),
      .count_o(rewrites)
  );

  // ---- Reads ----

  wire [ADDR-1:0] corrected_addr = corrected_addr_q & {ADDR{events_q[`NAME_AXI_EVENTS_CORRECTED]}};
  wire [ADDR-1:0] failed_addr = |(events_q & FAILURES) ? failed_addr_q : {ADDR{1'b0}};

  // Each register at its offset, in bits.
  reg [8*BYTES-1:0] map;
  always @* begin
    map = {8 * BYTES{1'b0}};
    map[8*`NAME_AXI_ID+:32] = `NAME_AXI_ID_VALUE;
    map[8*`NAME_AXI_WIDTHS+:32] = WIDTHS;
    map[8*`NAME_AXI_CODE+:32] = CODE;
    map[8*`NAME_AXI_DEPTH+:32] = DEPTH;
    map[8*`NAME_AXI_STATUS+`NAME_AXI_STATUS_ZEROING] = zeroing_i;
    map[8*`NAME_AXI_STATUS+`NAME_AXI_STATUS_WATCHING] = watching_i;
    map[8*`NAME_AXI_CONTROL+:`NAME_AXI_CONTROL_USED] = control;
    map[8*`NAME_AXI_SCRUB_INTERVAL+:INTERVAL] = interval_o;
    map[8*`NAME_AXI_SCRUB_ADDR+LANE_BITS+:ADDR] = scrub_addr_i;
    map[8*`NAME_AXI_EVENTS+:EVENTS] = events_q;
    map[8*`NAME_AXI_IRQ_ENABLE+:EVENTS] = irq_enable;
    map[8*`NAME_AXI_CORRECTED_ADDR+LANE_BITS+:ADDR] = corrected_addr;
    map[8*`NAME_AXI_FAILED_ADDR+LANE_BITS+:ADDR] = failed_addr;
    map[8*`NAME_AXI_CORRECTED+:32] = corrected;
    map[8*`NAME_AXI_UNCORRECTABLE+:32] = uncorrectable;
    map[8*`NAME_AXI_FAILED_WRITES+:32] = failed_writes;
    map[8*`NAME_AXI_REWRITES+:32] = rewrites;
    map[8*`NAME_AXI_INJECT+:`NAME_AXI_INJECT_USED] = inject;
    map[8*`NAME_AXI_INJECT_ADDR+LANE_BITS+:ADDR] = inject_addr_o;
  end

  integer offset;
  always @* begin
    value = 32'd0;
    for (offset = 0; offset < BYTES; offset = offset + 4)
      value = value | (map[8*offset+:32] & {32{source == offset[OFFSET-1:0]}});
  end

  assign verify_o          = control[`NAME_AXI_CONTROL_VERIFY];
  // A clock without it starts the scrubber's rest again, so a new interval counts at once.
  assign scrub_o           = control[`NAME_AXI_CONTROL_SCRUB] & ~fresh_i & ~new_interval;
  assign inject_one_o      = inject[`NAME_AXI_INJECT_ONE];
  assign inject_too_many_o = inject[`NAME_AXI_INJECT_TOO_MANY];
  assign irq_o             = irq_q;
endmodule

`default_nettype wire
