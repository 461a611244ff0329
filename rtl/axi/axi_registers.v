// The AXI4-Lite port and its registers. NAME_axi_map.vh gives each one's offset, fields and
// meaning. An offset without a register gets DECERR, and a write to a read-only register is
// ignored. An address in a register counts bytes from the start of the RAM, while those at this
// module's ports count words.

`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_axi_registers #(
    parameter integer DEPTH = 2,           // words in the RAM
    parameter integer GUARD = 0,           // 1 if stored words carry the guard
    parameter integer SCRUB_INTERVAL = 0,  // the interval after reset; 0 leaves the scrubber off
    parameter integer COUNTER_BITS = 1,    // width of each counter
    parameter [0:0] WEARS = 1'b0           // 1 adds two counters, and keeps VERIFY set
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

    // What happens in this clock.
    input  wire [`NAME_AXI_EVENTS_USED-1:0]         events_i,
    input  wire [$clog2(DEPTH)-1:0]                 event_addr_i,
    input  wire                                     rewritten_i,  // the scrubber ends a rewrite
    input  wire                                     retried_i,    // a write took several attempts

    // SCRUB_ADDR, STATUS and SHUTDOWN.
    input  wire [$clog2(DEPTH)-1:0]                 scrub_addr_i,
    input  wire                                     zeroing_i,
    input  wire                                     watching_i,
    input  wire                                     safe_i,

    output wire                                     verify_o,
    output wire                                     scrub_o,
    output wire [`NAME_AXI_SCRUB_INTERVAL_USED-1:0] interval_o,
    output wire                                     new_interval_o,  // it is written at this edge
    output wire                                     zero_word_o,     // a command, at this edge
    output wire [$clog2(DEPTH)-1:0]                 zero_addr_o,
    output wire                                     zero_all_o,      // a command, at this edge
    output wire [`NAME_AXI_INJECT_USED-1:0]         inject_o,
    output wire [$clog2(DEPTH)-1:0]                 inject_addr_o,
    output wire                                     irq_o
);
  localparam integer ADDR = $clog2(DEPTH), LANE_BITS = $clog2(`NAME_DATA_BITS / 8);
  localparam integer OFFSET = `NAME_AXI_OFFSET_BITS, EVENTS = `NAME_AXI_EVENTS_USED;
  localparam integer INTERVAL = `NAME_AXI_SCRUB_INTERVAL_USED;
  localparam integer BYTES = {{32 - OFFSET{1'b0}}, `NAME_AXI_END};  // of all registers
  localparam [OFFSET-1:0] BYTE_IN_REGISTER = 3;
  localparam [OFFSET-1:0] END = WEARS ? `NAME_AXI_END : `NAME_AXI_RETRIED_WRITES;
  localparam [1:0] OKAY = 2'd0, SLVERR = 2'd2, DECERR = 2'd3;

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

  // A command to zero waits until the one before it is done. ZERO_WORD needs all four strobes and
  // an address inside the RAM, or it might zero some other word. Any byte's address names its word.
  wire to_zero_word = target == `NAME_AXI_ZERO_WORD;
  wire to_zero_all = target == `NAME_AXI_ZERO_ALL;
  wire [31:0] named_word = wdata_i >> LANE_BITS;
  wire names_a_word = (&wstrb_i) && named_word >> ADDR == 32'd0 &&
                      {1'b0, zero_addr_o} < DEPTH[ADDR:0];

  wire write;
  reg [31:0] value;
  NAME_axi_lite u_lite (
      .clk_i        (clk_i),
      .rst_ni       (rst_ni),
      .fresh_i      (fresh_i),
      .awvalid_i    (awvalid_i),
      .wvalid_i     (wvalid_i),
      .write_waits_i(zeroing_i && (to_zero_word || to_zero_all)),
      .write_o      (write),
      .write_resp_i (target >= END ? DECERR : to_zero_word && !names_a_word ? SLVERR : OKAY),
      .bvalid_o     (bvalid_o),
      .bready_i     (bready_i),
      .bresp_o      (bresp_o),
      .arvalid_i    (arvalid_i),
      .arready_o    (arready_o),
      .value_i      (value),
      .read_resp_i  (source >= END ? DECERR : OKAY),
      .rvalid_o     (rvalid_o),
      .rready_i     (rready_i),
      .rdata_o      (rdata_o),
      .rresp_o      (rresp_o)
  );

  assign awready_o = write;
  assign wready_o  = write;

  // For the registers whose bits all lie in the lowest byte.
  wire write_low_byte = write && wstrb_i[0];

  assign zero_word_o = write && to_zero_word && names_a_word;
  assign zero_addr_o = named_word[ADDR-1:0];
  assign zero_all_o  = write_low_byte && to_zero_all && wdata_i[`NAME_AXI_ZERO_ALL_START];

  // ---- Settings ----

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

  assign verify_o       = control[`NAME_AXI_CONTROL_VERIFY] | WEARS;
  assign scrub_o        = control[`NAME_AXI_CONTROL_SCRUB] & ~fresh_i;
  assign new_interval_o = write && target == `NAME_AXI_SCRUB_INTERVAL;

  NAME_axi_field #(
      .LOWEST (0),
      .BITS   (INTERVAL),
      .INITIAL(SCRUB_INTERVAL)
  ) u_interval (
      .clk_i  (clk_i),
      .fresh_i(fresh_i),
      .write_i(new_interval_o),
      .wstrb_i(wstrb_i),
      .wdata_i(wdata_i),
      .value_o(interval_o)
  );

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
      .value_o(inject_o)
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

  wire [EVENTS-1:0] events, irq_enable;
  wire [`NAME_AXI_MISSED_USED-1:0] missed;
  wire [`NAME_AXI_MISSED_USED*ADDR-1:0] logged;
  wire [ADDR-1:0] failed_addr;
  NAME_axi_events #(
      .ADDR(ADDR)
  ) u_events (
      .clk_i         (clk_i),
      .rst_ni        (rst_ni),
      .fresh_i       (fresh_i),
      .events_i      (events_i),
      .addr_i        (event_addr_i),
      .write_events_i(write_low_byte && target == `NAME_AXI_EVENTS),
      .write_missed_i(write_low_byte && target == `NAME_AXI_MISSED),
      .write_enable_i(write_low_byte && target == `NAME_AXI_IRQ_ENABLE),
      .wdata_i       (wdata_i[EVENTS-1:0]),
      .events_o      (events),
      .missed_o      (missed),
      .enable_o      (irq_enable),
      .logged_o      (logged),
      .failed_addr_o (failed_addr),
      .irq_o         (irq_o)
  );

  // ---- Counters ----

  // The offset of each, and what it counts. WORN_WRITES and RETRIED_WRITES exist only with WEARS.
  localparam integer COUNTERS = 6;
  localparam [COUNTERS*OFFSET-1:0] COUNTER_OFFSETS = {
    `NAME_AXI_WORN_WRITES, `NAME_AXI_RETRIED_WRITES, `NAME_AXI_REWRITES,
    `NAME_AXI_FAILED_WRITES, `NAME_AXI_UNCORRECTABLE, `NAME_AXI_CORRECTED
  };
  wire [COUNTERS-1:0] counted = {
    events_i[`NAME_AXI_EVENTS_WORN_WRITE], retried_i, rewritten_i,
    events_i[`NAME_AXI_EVENTS_FAILED_WRITE], events_i[`NAME_AXI_EVENTS_UNCORRECTABLE],
    events_i[`NAME_AXI_EVENTS_CORRECTED]
  };

  wire [COUNTERS*COUNTER_BITS-1:0] counts;
  genvar c;
  generate
    for (c = 0; c < COUNTERS; c = c + 1) begin : g_counter
      NAME_counter #(
          .BITS(COUNTER_BITS)
      ) u_counter (
          .clk_i  (clk_i),
          .rst_ni (1'b1),
          .clear_i(fresh_i || (write && (|wstrb_i) && target == COUNTER_OFFSETS[c*OFFSET+:OFFSET])),
          .event_i(counted[c]),
          .count_o(counts[c*COUNTER_BITS+:COUNTER_BITS])
      );
    end
  endgenerate

  // ---- Reads ----

  // Each register at its offset, in bits.
  reg [8*BYTES-1:0] map;
  integer i;
  always @* begin
    map = {8 * BYTES{1'b0}};
    map[8*`NAME_AXI_ID+:32] = `NAME_AXI_ID_VALUE;
    map[8*`NAME_AXI_WIDTHS+:32] = WIDTHS;
    map[8*`NAME_AXI_CODE+:32] = CODE;
    map[8*`NAME_AXI_DEPTH+:32] = DEPTH;
    map[8*`NAME_AXI_STATUS+`NAME_AXI_STATUS_ZEROING] = zeroing_i;
    map[8*`NAME_AXI_STATUS+`NAME_AXI_STATUS_WATCHING] = watching_i;
    map[8*`NAME_AXI_CONTROL+`NAME_AXI_CONTROL_VERIFY] = verify_o;
    map[8*`NAME_AXI_CONTROL+`NAME_AXI_CONTROL_SCRUB] = scrub_o;
    map[8*`NAME_AXI_SCRUB_INTERVAL+:INTERVAL] = interval_o;
    map[8*`NAME_AXI_SCRUB_ADDR+LANE_BITS+:ADDR] = scrub_addr_i;
    map[8*`NAME_AXI_EVENTS+:EVENTS] = events;
    map[8*`NAME_AXI_IRQ_ENABLE+:EVENTS] = irq_enable;
    map[8*`NAME_AXI_INJECT+:`NAME_AXI_INJECT_USED] = inject_o;
    map[8*`NAME_AXI_INJECT_ADDR+LANE_BITS+:ADDR] = inject_addr_o;
    map[8*`NAME_AXI_FAILED_ADDR+LANE_BITS+:ADDR] = failed_addr;
    map[8*`NAME_AXI_CORRECTED_ADDR+LANE_BITS+:ADDR] = logged[`NAME_AXI_EVENTS_CORRECTED*ADDR+:ADDR];
    map[8*`NAME_AXI_UNCORRECTABLE_ADDR+LANE_BITS+:ADDR] =
        logged[`NAME_AXI_EVENTS_UNCORRECTABLE*ADDR+:ADDR];
    map[8*`NAME_AXI_WORN_WRITE_ADDR+LANE_BITS+:ADDR] =
        logged[`NAME_AXI_EVENTS_WORN_WRITE*ADDR+:ADDR];
    map[8*`NAME_AXI_FAILED_WRITE_ADDR+LANE_BITS+:ADDR] =
        logged[`NAME_AXI_EVENTS_FAILED_WRITE*ADDR+:ADDR];
    map[8*`NAME_AXI_MISSED+:`NAME_AXI_MISSED_USED] = missed;
    map[8*`NAME_AXI_SHUTDOWN+`NAME_AXI_SHUTDOWN_SAFE] = safe_i;
    for (i = 0; i < COUNTERS; i = i + 1)
      map[8*COUNTER_OFFSETS[i*OFFSET+:OFFSET]+:COUNTER_BITS] = counts[i*COUNTER_BITS+:COUNTER_BITS];
  end

  integer offset;
  always @* begin
    value = 32'd0;
    for (offset = 0; offset < END; offset = offset + 4)
      value = value | (map[8*offset+:32] & {32{source == offset[OFFSET-1:0]}});
  end

`ifdef RMSTUCK_ASSERTIONS
  NAME_held #(
      .WIDTH(OFFSET)
  ) u_aw_channel (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .valid_i  (awvalid_i),
      .ready_i  (awready_o),
      .payload_i(awaddr_i)
  );

  NAME_held #(
      .WIDTH(36)
  ) u_w_channel (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .valid_i  (wvalid_i),
      .ready_i  (wready_o),
      .payload_i({wdata_i, wstrb_i})
  );

  NAME_held #(
      .WIDTH(OFFSET)
  ) u_ar_channel (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .valid_i  (arvalid_i),
      .ready_i  (arready_o),
      .payload_i(araddr_i)
  );
`endif
endmodule

`default_nettype wire
