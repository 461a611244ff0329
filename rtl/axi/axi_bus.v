// The bus logic of NAME_axi and NAME_axi_nvm: the AXI4 port, byte writes, zeroing, the scrubber and
// the registers. It sends requests for whole words to a controller, and never sees the RAM.
//
//   AR, R ----- read ------------+
//   AW, W, B -- write --+- word -+- turns -- controller
//               upkeep -+
//   AXI4-Lite - registers
//
// The controller may take any time. It must keep these rules:
// - req_ready_i depends on its registers alone, and is high once all requests are answered.
//   req_valid_o is raised only together with it, so a request never waits at the port.
// - It answers each request once and in order, a clock or more later.
// - After a write, it takes the next request no sooner than in the clock of that write's response,
//   and later still if the status is not OK. The last address that it took is then that write's.
// In return, a write's data stands at req_data_o from the clock after its request until req_ready_i
// is high again, and only the response to a read of the bus is ever stalled.

`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`include "NAME_status.vh"
`default_nettype none

module NAME_axi_bus #(
    // As on the top modules.
    parameter integer DEPTH = 2,
    parameter integer ID_WIDTH = 1,
    parameter integer ADDR_WIDTH = 32,
    parameter [ADDR_WIDTH-1:0] BASE_ADDR = 0,
    parameter integer ZERO_INIT = 0,
    parameter integer GUARD = 0,
    parameter integer SCRUB_INTERVAL = 0,
    parameter integer COUNTER_BITS = 1,
    // The bus's reads that may be open at the controller: 2 or more. It limits only their rate.
    parameter integer OPEN_READS = 2,
    // 1 for cells that wear: every write is verified, and retried and worn writes are counted.
    parameter [0:0] WEARS = 1'b0
) (
    input  wire                             clk_i,
    input  wire                             rst_ni,

    input  wire [ID_WIDTH-1:0]              s_axi_awid,
    input  wire [ADDR_WIDTH-1:0]            s_axi_awaddr,
    input  wire [7:0]                       s_axi_awlen,
    input  wire [2:0]                       s_axi_awsize,
    input  wire [1:0]                       s_axi_awburst,
    input  wire                             s_axi_awlock,
    input  wire [3:0]                       s_axi_awcache,
    input  wire [2:0]                       s_axi_awprot,
    input  wire                             s_axi_awvalid,
    output wire                             s_axi_awready,
    input  wire [`NAME_DATA_BITS-1:0]       s_axi_wdata,
    input  wire [`NAME_DATA_BITS/8-1:0]     s_axi_wstrb,
    input  wire                             s_axi_wlast,
    input  wire                             s_axi_wvalid,
    output wire                             s_axi_wready,
    output wire [ID_WIDTH-1:0]              s_axi_bid,
    output wire [1:0]                       s_axi_bresp,
    output wire                             s_axi_bvalid,
    input  wire                             s_axi_bready,
    input  wire [ID_WIDTH-1:0]              s_axi_arid,
    input  wire [ADDR_WIDTH-1:0]            s_axi_araddr,
    input  wire [7:0]                       s_axi_arlen,
    input  wire [2:0]                       s_axi_arsize,
    input  wire [1:0]                       s_axi_arburst,
    input  wire                             s_axi_arlock,
    input  wire [3:0]                       s_axi_arcache,
    input  wire [2:0]                       s_axi_arprot,
    input  wire                             s_axi_arvalid,
    output wire                             s_axi_arready,
    output wire [ID_WIDTH-1:0]              s_axi_rid,
    output wire [`NAME_DATA_BITS-1:0]       s_axi_rdata,
    output wire [1:0]                       s_axi_rresp,
    output wire                             s_axi_rlast,
    output wire                             s_axi_rvalid,
    input  wire                             s_axi_rready,

    input  wire [`NAME_AXI_OFFSET_BITS-1:0] s_axil_awaddr,
    input  wire [2:0]                       s_axil_awprot,
    input  wire                             s_axil_awvalid,
    output wire                             s_axil_awready,
    input  wire [31:0]                      s_axil_wdata,
    input  wire [3:0]                       s_axil_wstrb,
    input  wire                             s_axil_wvalid,
    output wire                             s_axil_wready,
    output wire [1:0]                       s_axil_bresp,
    output wire                             s_axil_bvalid,
    input  wire                             s_axil_bready,
    input  wire [`NAME_AXI_OFFSET_BITS-1:0] s_axil_araddr,
    input  wire [2:0]                       s_axil_arprot,
    input  wire                             s_axil_arvalid,
    output wire                             s_axil_arready,
    output wire [31:0]                      s_axil_rdata,
    output wire [1:0]                       s_axil_rresp,
    output wire                             s_axil_rvalid,
    input  wire                             s_axil_rready,

    output wire                             irq_o,
    output wire                             idle_o,  // SHUTDOWN.SAFE, and every burst is answered

    output wire                             req_valid_o,
    input  wire                             req_ready_i,
    output wire                             req_write_o,
    output wire [$clog2(DEPTH)-1:0]         req_addr_o,
    output wire [`NAME_DATA_BITS-1:0]       req_data_o,
    output wire                             req_verify_o,  // the write must be read back
    input  wire                             rsp_valid_i,
    output wire                             rsp_ready_o,
    input  wire                             rsp_write_i,
    input  wire [`NAME_DATA_BITS-1:0]       rsp_data_i,
    input  wire [1:0]                       rsp_status_i,
    input  wire                             retried_i,  // one clock for each write that was retried

    // With NAME_axi_tap. inject_o holds the bits of INJECT while the bus's reads have their turn.
    input  wire [`NAME_M:0]                 checks_i,
    output wire [`NAME_AXI_INJECT_USED-1:0] inject_o,
    output wire [$clog2(DEPTH)-1:0]         inject_addr_o,

    // For NAME_axi_restore.
    output wire                             scrub_reads_o,  // the scrubber's read is open
    output wire                             restore_o       // its second try to rewrite is
);
  NAME_axi_limits #(
      .DEPTH         (DEPTH),
      .ID_WIDTH      (ID_WIDTH),
      .ADDR_WIDTH    (ADDR_WIDTH),
      .BASE_ADDR     (BASE_ADDR),
      .ZERO_INIT     (ZERO_INIT),
      .SCRUB_INTERVAL(SCRUB_INTERVAL),
      .COUNTER_BITS  (COUNTER_BITS)
  ) u_limits ();

  // Kept in range, or a tool would trip over an empty vector before it prints the message.
  localparam integer BYTES = `NAME_DATA_BITS / 8;
  localparam integer WORDS = DEPTH < 2 || $clog2(DEPTH) + $clog2(BYTES) > 32 ? 2 : DEPTH;
  localparam integer ID = ID_WIDTH < 1 ? 1 : ID_WIDTH;
  localparam integer BUS_ADDR = ADDR_WIDTH < 1 ? 1 : ADDR_WIDTH;
  localparam integer COUNTER = COUNTER_BITS < 1 || COUNTER_BITS > 32 ? 1 : COUNTER_BITS;
  localparam integer ADDR_BITS = $clog2(WORDS);

  wire unused_attributes = ^{s_axi_awlock, s_axi_awcache, s_axi_awprot, s_axi_arlock, s_axi_arcache,
                             s_axi_arprot, s_axil_awprot, s_axil_arprot};

  // High in reset and up to the first edge after it. Most registers take their first value from it,
  // since flip-flops with a reset are much larger.
  reg fresh_q;
  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) fresh_q <= 1'b1;
    else fresh_q <= 1'b0;
  end

  // From NAME_axi_turns.
  wire reads_turn, closing, quiet, read_taken, store_taken, fetched, written;
  wire [1:0] status;

  // From NAME_axi_upkeep.
  wire upkeep_claim, upkeep_request, zeroing, scrubbing;

  // From NAME_axi_registers.
  wire verify, scrub, new_interval, zero_word, zero_all;
  wire [`NAME_AXI_SCRUB_INTERVAL_USED-1:0] interval;
  wire [`NAME_AXI_INJECT_USED-1:0] inject;
  wire [ADDR_BITS-1:0] zero_addr;

  // ---- The controller's three users ----

  wire bursts_may_start = ~fresh_q & ~zeroing;

  wire read_beat, read_busy, read_request, landed, read_refused;
  wire [ADDR_BITS-1:0] read_addr, landed_addr;
  NAME_axi_read #(
      .DEPTH     (WORDS),
      .ID_WIDTH  (ID),
      .ADDR_WIDTH(BUS_ADDR),
      .BASE_ADDR (BASE_ADDR),
      .OPEN_READS(OPEN_READS)
  ) u_read (
      .clk_i        (clk_i),
      .rst_ni       (rst_ni),
      .open_i       (bursts_may_start),
      .arvalid_i    (s_axi_arvalid),
      .arready_o    (s_axi_arready),
      .arid_i       (s_axi_arid),
      .araddr_i     (s_axi_araddr),
      .arlen_i      (s_axi_arlen),
      .arsize_i     (s_axi_arsize),
      .arburst_i    (s_axi_arburst),
      .beat_o       (read_beat),
      .busy_o       (read_busy),
      .request_o    (read_request),
      .addr_o       (read_addr),
      .taken_i      (read_taken),
      .turn_i       (reads_turn),
      .closing_i    (closing),
      .quiet_i      (quiet),
      .rsp_valid_i  (rsp_valid_i),
      .rsp_ready_o  (rsp_ready_o),
      .rsp_data_i   (rsp_data_i),
      .rsp_failed_i (rsp_status_i >= `NAME_STATUS_FAILED),
      .rvalid_o     (s_axi_rvalid),
      .rready_i     (s_axi_rready),
      .rid_o        (s_axi_rid),
      .rdata_o      (s_axi_rdata),
      .rresp_o      (s_axi_rresp),
      .rlast_o      (s_axi_rlast),
      .landed_o     (landed),
      .landed_addr_o(landed_addr),
      .refused_o    (read_refused)
  );

  wire write_beat, word_free, beat_request, beat_write, beat_merged, beat_fetching, write_refused;
  wire [BYTES-1:0] beat_fetch;
  wire [ADDR_BITS-1:0] beat_addr;
  NAME_axi_write #(
      .DEPTH     (WORDS),
      .ID_WIDTH  (ID),
      .ADDR_WIDTH(BUS_ADDR),
      .BASE_ADDR (BASE_ADDR)
  ) u_write (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .open_i     (bursts_may_start),
      .awvalid_i  (s_axi_awvalid),
      .awready_o  (s_axi_awready),
      .awid_i     (s_axi_awid),
      .awaddr_i   (s_axi_awaddr),
      .awlen_i    (s_axi_awlen),
      .awsize_i   (s_axi_awsize),
      .awburst_i  (s_axi_awburst),
      .beat_o     (write_beat),
      .wvalid_i   (s_axi_wvalid),
      .wready_o   (s_axi_wready),
      .wstrb_i    (s_axi_wstrb),
      .wlast_i    (s_axi_wlast),
      .bvalid_o   (s_axi_bvalid),
      .bready_i   (s_axi_bready),
      .bid_o      (s_axi_bid),
      .bresp_o    (s_axi_bresp),
      .claimed_i  (upkeep_claim),
      .in_use_i   (~reads_turn & ~req_ready_i),
      .word_free_o(word_free),
      .fetch_o    (beat_fetch),
      .request_o  (beat_request),
      .write_o    (beat_write),
      .addr_o     (beat_addr),
      .merged_o   (beat_merged),
      .fetching_o (beat_fetching),
      .taken_i    (store_taken & ~upkeep_request),
      .fetched_i  (fetched),
      .written_i  (written),
      .failed_i   (status == `NAME_STATUS_FAILED),
      .refused_o  (write_refused)
  );

  // Writing SCRUB_INTERVAL switches the scrubber off for a clock, so its rest starts again.
  wire upkeep_zero, upkeep_write, watching, rewriting, scrub_retry, rewritten, pass_done;
  wire [ADDR_BITS-1:0] upkeep_addr;
  NAME_axi_upkeep #(
      .DEPTH    (WORDS),
      .ZERO_INIT(ZERO_INIT)
  ) u_upkeep (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .fresh_i    (fresh_q),
      .zero_word_i(zero_word),
      .zero_addr_i(zero_addr),
      .zero_all_i (zero_all),
      .scrub_i    (scrub & ~new_interval),
      .interval_i (interval),
      .bus_idle_i (~read_beat & ~write_beat & quiet),
      .claim_o    (upkeep_claim),
      .word_free_i(word_free),
      .zero_o     (upkeep_zero),
      .fetch_o    (scrub_reads_o),
      .request_o  (upkeep_request),
      .write_o    (upkeep_write),
      .addr_o     (upkeep_addr),
      .taken_i    (store_taken),
      .quiet_i    (quiet),
      .fetched_i  (fetched),
      .written_i  (written),
      .status_i   (status),
      .checks_i   (checks_i),
      .zeroing_o  (zeroing),
      .scrubbing_o(scrubbing),
      .watching_o (watching),
      .rewriting_o(rewriting),
      .restore_o  (restore_o),
      .retry_o    (scrub_retry),
      .rewritten_o(rewritten),
      .pass_done_o(pass_done)
  );

  // ---- Their way to the controller ----

  NAME_axi_word u_word (
      .clk_i     (clk_i),
      .rst_ni    (rst_ni),
      .zero_i    (upkeep_zero),
      .load_i    (s_axi_wready),  // without WVALID it loads data that nobody uses
      .fetch_i   (beat_fetch | {BYTES{scrub_reads_o}}),
      .wdata_i   (s_axi_wdata),
      .rsp_data_i(rsp_data_i),
      .word_o    (req_data_o)
  );

  NAME_axi_turns #(
      .OPEN_READS(OPEN_READS)
  ) u_turns (
      .clk_i           (clk_i),
      .rst_ni          (rst_ni),
      .read_request_i  (read_request),
      .read_taken_o    (read_taken),
      .store_request_i (beat_request | upkeep_request),
      .store_fetching_i(beat_fetching | scrubbing),
      .store_keeps_i   (rewriting),
      .store_taken_o   (store_taken),
      .reads_turn_o    (reads_turn),
      .closing_o       (closing),
      .quiet_o         (quiet),
      .req_valid_o     (req_valid_o),
      .req_ready_i     (req_ready_i),
      .rsp_taken_i     (rsp_valid_i & rsp_ready_o),
      .rsp_write_i     (rsp_write_i),
      .rsp_status_i    (rsp_status_i),
      .fetched_o       (fetched),
      .written_o       (written),
      .status_o        (status)
  );

  assign req_addr_o  = reads_turn ? read_addr : upkeep_request ? upkeep_addr : beat_addr;
  assign req_write_o = ~reads_turn & (upkeep_request ? upkeep_write : beat_write);
  // Clearing CONTROL.VERIFY skips the read-back only for whole words from the bus.
  assign req_verify_o = verify | upkeep_request | beat_merged;
  // Only the bus's reads meet injected flips, so none is ever written back.
  assign inject_o = reads_turn ? inject : {`NAME_AXI_INJECT_USED{1'b0}};

  // ---- Events and registers ----

  // With `if`, the unknown status of an unwritten word is no event in simulation.
  reg [`NAME_AXI_EVENTS_USED-1:0] events;
  always @* begin
    events = {`NAME_AXI_EVENTS_USED{1'b0}};
    if (status == `NAME_STATUS_CORRECTED) begin
      // A pass of the scrubber that only reads would report the same worn words again and again.
      events[`NAME_AXI_EVENTS_CORRECTED]  = landed | (fetched & ~(watching & scrubbing));
      events[`NAME_AXI_EVENTS_WORN_WRITE] = written;
    end
    if (status == `NAME_STATUS_FAILED) begin
      events[`NAME_AXI_EVENTS_UNCORRECTABLE] = landed | fetched;
      events[`NAME_AXI_EVENTS_FAILED_WRITE]  = written & ~scrub_retry;
    end
    events[`NAME_AXI_EVENTS_BAD_ADDRESS] = read_refused | write_refused;
    events[`NAME_AXI_EVENTS_SCRUB_PASS]  = pass_done;
  end

  // Any event of the storing side is about the last request that the controller took.
  reg [ADDR_BITS-1:0] last_addr_q;
  always @(posedge clk_i) if (req_valid_o & req_ready_i) last_addr_q <= req_addr_o;

  // A write burst counts from its address until the controller has answered its last beat.
  wire safe = ~scrub & ~scrubbing & ~zeroing & ~write_beat & word_free;
  assign idle_o = safe & ~read_busy & ~s_axi_bvalid;

  NAME_axi_registers #(
      .DEPTH         (WORDS),
      .GUARD         (GUARD),
      .SCRUB_INTERVAL(SCRUB_INTERVAL),
      .COUNTER_BITS  (COUNTER),
      .WEARS         (WEARS)
  ) u_registers (
      .clk_i         (clk_i),
      .rst_ni        (rst_ni),
      .fresh_i       (fresh_q),
      .awvalid_i     (s_axil_awvalid),
      .awready_o     (s_axil_awready),
      .awaddr_i      (s_axil_awaddr),
      .wvalid_i      (s_axil_wvalid),
      .wready_o      (s_axil_wready),
      .wdata_i       (s_axil_wdata),
      .wstrb_i       (s_axil_wstrb),
      .bvalid_o      (s_axil_bvalid),
      .bready_i      (s_axil_bready),
      .bresp_o       (s_axil_bresp),
      .arvalid_i     (s_axil_arvalid),
      .arready_o     (s_axil_arready),
      .araddr_i      (s_axil_araddr),
      .rvalid_o      (s_axil_rvalid),
      .rready_i      (s_axil_rready),
      .rdata_o       (s_axil_rdata),
      .rresp_o       (s_axil_rresp),
      .events_i      (events),
      .event_addr_i  (reads_turn ? landed_addr : last_addr_q),
      .rewritten_i   (rewritten),
      .retried_i     (retried_i),
      .scrub_addr_i  (upkeep_addr),
      .zeroing_i     (zeroing),
      .watching_i    (watching),
      .safe_i        (safe),
      .verify_o      (verify),
      .scrub_o       (scrub),
      .interval_o    (interval),
      .new_interval_o(new_interval),
      .zero_word_o   (zero_word),
      .zero_addr_o   (zero_addr),
      .zero_all_o    (zero_all),
      .inject_o      (inject),
      .inject_addr_o (inject_addr_o),
      .irq_o         (irq_o)
  );

`ifdef RMSTUCK_ASSERTIONS
  NAME_held #(
      .WIDTH(`NAME_DATA_BITS + BYTES + 1)
  ) u_w_channel (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .valid_i  (s_axi_wvalid),
      .ready_i  (s_axi_wready),
      .payload_i({s_axi_wdata, s_axi_wstrb, s_axi_wlast})
  );
`endif
endmodule

`default_nettype wire
