// A protected memory on an AXI4 bus, with byte writes, a scrubber and registers. It stands in front
// of a plain single-port RAM. No path leads from an input to an output without a register.
//
//   AR, R ----- read ------------+
//   AW, W, B -- write --+- word -+- turns -- NAME_mem -- RAM
//               upkeep -+
//   AXI4-Lite - registers

`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_axi #(
    parameter integer DEPTH = 1024,      // words in the RAM: 2 or more, up to 4 GiB of data
    parameter integer READ_LATENCY = 1,  // clocks from ram_en_o to ram_rdata_i: 0 or more
    parameter integer ID_WIDTH = 4,      // bits in a transaction's ID: 1 or more
    // Bits in a byte address. The RAM starts at 0 and every bit is decoded, so behind an
    // interconnect connect only those of the offset in its window.
    parameter integer ADDR_WIDTH = 32,
    // 1 zeroes the RAM after reset, while the bus waits. 0 is for a preloaded or non-volatile RAM.
    parameter integer ZERO_INIT = 1,
    // 1 ties each stored word to its address, so that a dead data bus or a wrong address line
    // reads as uncorrectable. A preloaded image must be made to match.
    parameter integer GUARD = `NAME_HAS_GUARD,
    // Clocks that the scrubber rests between words, until software sets another: up to 65535.
    // With 0 the scrubber starts switched off.
    parameter integer SCRUB_INTERVAL = 1024,
    // Reads after each verified write: 1 or more. A flip can hide a wrong cell from one of them.
    parameter integer READ_BACKS = 2,
    parameter integer COUNTER_BITS = 10  // width of each counter: 1 to 32
) (
    input  wire                             clk_i,
    input  wire                             rst_ni,

    // The memory: an AXI4 subordinate. LOCK, CACHE and PROT are ignored.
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

    // The registers: an AXI4-Lite subordinate. To do without, tie its three valid inputs to 0.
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

    output wire                             irq_o,  // high while an enabled event stands

    output wire                             ram_en_o,
    output wire                             ram_we_o,
    output wire [$clog2(DEPTH)-1:0]         ram_addr_o,
    output wire [`NAME_LENGTH-1:0]          ram_wdata_o,
    input  wire [`NAME_LENGTH-1:0]          ram_rdata_i
);
  localparam integer BYTES = `NAME_DATA_BITS / 8;
  localparam integer INTERVAL_BITS = `NAME_AXI_SCRUB_INTERVAL_USED;
  localparam integer BYTE_ADDR = $clog2(DEPTH) + $clog2(BYTES);

  // Verilog-2005 has no $error. A missing module stops every tool, and its name is the message.
  // NAME_mem checks READ_BACKS and GUARD.
  generate
    if (DEPTH < 2) begin : g_bad_depth
      DEPTH_must_be_2_or_more u_error ();
    end else if (BYTE_ADDR > 32) begin : g_bad_size
      DEPTH_must_hold_4_GiB_or_less u_error ();
    end else if (ADDR_WIDTH < BYTE_ADDR) begin : g_bad_addr_width
      ADDR_WIDTH_must_reach_every_byte_of_DEPTH_words u_error ();
    end
    if (READ_LATENCY < 0) begin : g_bad_latency
      READ_LATENCY_must_be_0_or_more u_error ();
    end
    if (ID_WIDTH < 1) begin : g_bad_id_width
      ID_WIDTH_must_be_1_or_more u_error ();
    end
    if (ZERO_INIT != 0 && ZERO_INIT != 1) begin : g_bad_zero_init
      ZERO_INIT_must_be_0_or_1 u_error ();
    end
    if (SCRUB_INTERVAL < 0 || SCRUB_INTERVAL >= 2 ** INTERVAL_BITS) begin : g_bad_interval
      SCRUB_INTERVAL_must_be_0_to_65535 u_error ();
    end
    if (COUNTER_BITS < 1 || COUNTER_BITS > 32) begin : g_bad_counters
      COUNTER_BITS_must_be_1_to_32 u_error ();
    end
  endgenerate

  // Kept in range, or a tool would trip over an empty vector before it prints the message.
  localparam integer WORDS = DEPTH < 2 || BYTE_ADDR > 32 ? 2 : DEPTH;
  localparam integer LATENCY = READ_LATENCY < 0 ? 0 : READ_LATENCY;
  localparam integer ID = ID_WIDTH < 1 ? 1 : ID_WIDTH;
  localparam integer BUS_ADDR = ADDR_WIDTH < 1 ? 1 : ADDR_WIDTH;
  localparam integer COUNTER = COUNTER_BITS < 1 || COUNTER_BITS > 32 ? 1 : COUNTER_BITS;

  localparam integer ADDR_BITS = $clog2(WORDS);
  localparam [1:0] CORRECTED = 2'd1, FAILED = 2'd2;

  wire unused_attributes = ^{s_axi_awlock, s_axi_awcache, s_axi_awprot, s_axi_arlock, s_axi_arcache,
                             s_axi_arprot, s_axil_awprot, s_axil_arprot};

  reg fresh_q;  // the first clock after reset
  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) fresh_q <= 1'b1;
    else fresh_q <= 1'b0;
  end

  wire req_valid, req_ready;

  // The controller's response, and the same a clock later.
  wire rsp_valid, rsp_ready, rsp_write;
  wire [`NAME_DATA_BITS-1:0] rsp_data;
  wire [1:0] rsp_status;
  wire fetched, written;
  wire [1:0] status;

  wire reads_turn, closing, quiet, read_taken, store_taken;
  wire upkeep_claim, zeroing, scrubbing;
  wire upkeep_stores = zeroing | scrubbing;

  wire verify, scrub, inject_one, inject_too_many;
  wire [INTERVAL_BITS-1:0] interval;
  wire [ADDR_BITS-1:0] inject_addr;

  // ---- The controller's three users ----

  wire read_beat, read_request, landed, read_refused;
  wire [ADDR_BITS-1:0] read_addr, landed_addr;
  NAME_axi_read #(
      .DEPTH       (WORDS),
      .ID_WIDTH    (ID),
      .ADDR_WIDTH  (BUS_ADDR),
      .READ_LATENCY(LATENCY)
  ) u_read (
      .clk_i        (clk_i),
      .rst_ni       (rst_ni),
      .open_i       (~zeroing),
      .arvalid_i    (s_axi_arvalid),
      .arready_o    (s_axi_arready),
      .arid_i       (s_axi_arid),
      .araddr_i     (s_axi_araddr),
      .arlen_i      (s_axi_arlen),
      .arsize_i     (s_axi_arsize),
      .arburst_i    (s_axi_arburst),
      .beat_o       (read_beat),
      .request_o    (read_request),
      .addr_o       (read_addr),
      .taken_i      (read_taken),
      .turn_i       (reads_turn),
      .closing_i    (closing),
      .quiet_i      (quiet),
      .rsp_valid_i  (rsp_valid),
      .rsp_ready_o  (rsp_ready),
      .rsp_data_i   (rsp_data),
      .rsp_failed_i (rsp_status >= FAILED),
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
      .ADDR_WIDTH(BUS_ADDR)
  ) u_write (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .open_i     (~zeroing),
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
      .in_use_i   (~reads_turn & ~req_ready),
      .word_free_o(word_free),
      .fetch_o    (beat_fetch),
      .request_o  (beat_request),
      .write_o    (beat_write),
      .addr_o     (beat_addr),
      .merged_o   (beat_merged),
      .fetching_o (beat_fetching),
      .taken_i    (store_taken & ~upkeep_stores),
      .fetched_i  (fetched),
      .written_i  (written),
      .failed_i   (status == FAILED),
      .refused_o  (write_refused)
  );

  wire upkeep_fetch, upkeep_request, upkeep_write, watching, scrub_retry, rewritten, pass_done;
  wire [ADDR_BITS-1:0] upkeep_addr;
  NAME_axi_upkeep #(
      .DEPTH       (WORDS),
      .READ_LATENCY(LATENCY),
      .ZERO_INIT   (ZERO_INIT)
  ) u_upkeep (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .fresh_i    (fresh_q),
      .scrub_i    (scrub),
      .interval_i (interval),
      .bus_idle_i (~read_beat & ~write_beat & quiet),
      .claim_o    (upkeep_claim),
      .word_free_i(word_free),
      .zeroing_o  (zeroing),
      .scrubbing_o(scrubbing),
      .fetch_o    (upkeep_fetch),
      .request_o  (upkeep_request),
      .write_o    (upkeep_write),
      .addr_o     (upkeep_addr),
      .taken_i    (store_taken),
      .quiet_i    (quiet),
      .fetched_i  (fetched),
      .written_i  (written),
      .status_i   (status),
      .ram_read_i (ram_en_o & ~ram_we_o),
      .ram_rdata_i(ram_rdata_i),
      .watching_o (watching),
      .retry_o    (scrub_retry),
      .rewritten_o(rewritten),
      .pass_done_o(pass_done)
  );

  // ---- The controller ----

  wire [`NAME_DATA_BITS-1:0] word;
  NAME_axi_word u_word (
      .clk_i     (clk_i),
      .zero_i    (zeroing),
      .load_i    (s_axi_wvalid & s_axi_wready),
      .fetch_i   (beat_fetch | {BYTES{upkeep_fetch}}),
      .wdata_i   (s_axi_wdata),
      .rsp_data_i(rsp_data),
      .word_o    (word)
  );

  NAME_axi_turns #(
      .READ_LATENCY(LATENCY)
  ) u_turns (
      .clk_i           (clk_i),
      .rst_ni          (rst_ni),
      .read_request_i  (read_request),
      .read_taken_o    (read_taken),
      .store_request_i (beat_request | upkeep_request),
      .store_fetching_i(beat_fetching | scrubbing),
      .store_taken_o   (store_taken),
      .reads_turn_o    (reads_turn),
      .closing_o       (closing),
      .quiet_o         (quiet),
      .req_valid_o     (req_valid),
      .req_ready_i     (req_ready),
      .rsp_taken_i     (rsp_valid & rsp_ready),
      .rsp_write_i     (rsp_write),
      .rsp_status_i    (rsp_status),
      .fetched_o       (fetched),
      .written_o       (written),
      .status_o        (status)
  );

  wire [ADDR_BITS-1:0] store_addr = upkeep_stores ? upkeep_addr : beat_addr;
  wire store_write = upkeep_stores ? upkeep_write : beat_write;
  // Only the bus may choose to risk data, and only its own.
  wire store_verify = verify | upkeep_stores | beat_merged;

  // Only the bus's reads meet injected flips, so none is ever written back.
  NAME_axi_controller #(
      .DEPTH       (WORDS),
      .READ_LATENCY(LATENCY),
      .READ_BACKS  (READ_BACKS),
      .GUARD       (GUARD)
  ) u_controller (
      .clk_i            (clk_i),
      .rst_ni           (rst_ni),
      .req_valid_i      (req_valid),
      .req_ready_o      (req_ready),
      .req_write_i      (~reads_turn & store_write),
      .req_addr_i       (reads_turn ? read_addr : store_addr),
      .req_data_i       (word),
      .req_verify_i     (store_verify),
      .rsp_valid_o      (rsp_valid),
      .rsp_ready_i      (rsp_ready),
      .rsp_write_o      (rsp_write),
      .rsp_data_o       (rsp_data),
      .rsp_status_o     (rsp_status),
      .inject_one_i     (inject_one & reads_turn),
      .inject_too_many_i(inject_too_many & reads_turn),
      .inject_addr_i    (inject_addr),
      .ram_en_o         (ram_en_o),
      .ram_we_o         (ram_we_o),
      .ram_addr_o       (ram_addr_o),
      .ram_wdata_o      (ram_wdata_o),
      .ram_rdata_i      (ram_rdata_i)
  );

  // ---- The registers ----

  // With `if`, the unknown status of an unwritten word is no event in simulation.
  reg [`NAME_AXI_EVENTS_USED-1:0] events;
  always @* begin
    events = {`NAME_AXI_EVENTS_USED{1'b0}};
    if (status == CORRECTED) begin
      // A pass that only reads meets the same words again and again.
      events[`NAME_AXI_EVENTS_CORRECTED]  = landed | (fetched & ~(watching & scrubbing));
      events[`NAME_AXI_EVENTS_WORN_WRITE] = written;
    end
    if (status == FAILED) begin
      events[`NAME_AXI_EVENTS_UNCORRECTABLE] = landed | fetched;
      events[`NAME_AXI_EVENTS_FAILED_WRITE]  = written & ~scrub_retry;
    end
    events[`NAME_AXI_EVENTS_BAD_ADDRESS] = read_refused | write_refused;
    events[`NAME_AXI_EVENTS_SCRUB_PASS]  = pass_done;
  end

  // The controller still shows the address of a fetch or a failed write a clock after its response.
  wire [ADDR_BITS-1:0] event_addr = reads_turn ? landed_addr : ram_addr_o;

  NAME_axi_registers #(
      .DEPTH         (WORDS),
      .GUARD         (GUARD),
      .SCRUB_INTERVAL(SCRUB_INTERVAL),
      .COUNTER_BITS  (COUNTER)
  ) u_registers (
      .clk_i            (clk_i),
      .rst_ni           (rst_ni),
      .fresh_i          (fresh_q),
      .awvalid_i        (s_axil_awvalid),
      .awready_o        (s_axil_awready),
      .awaddr_i         (s_axil_awaddr),
      .wvalid_i         (s_axil_wvalid),
      .wready_o         (s_axil_wready),
      .wdata_i          (s_axil_wdata),
      .wstrb_i          (s_axil_wstrb),
      .bvalid_o         (s_axil_bvalid),
      .bready_i         (s_axil_bready),
      .bresp_o          (s_axil_bresp),
      .arvalid_i        (s_axil_arvalid),
      .arready_o        (s_axil_arready),
      .araddr_i         (s_axil_araddr),
      .rvalid_o         (s_axil_rvalid),
      .rready_i         (s_axil_rready),
      .rdata_o          (s_axil_rdata),
      .rresp_o          (s_axil_rresp),
      .events_i         (events),
      .rewritten_i      (rewritten),
      .event_addr_i     (event_addr),
      .scrub_addr_i     (upkeep_addr),
      .zeroing_i        (zeroing),
      .watching_i       (watching),
      .verify_o         (verify),
      .scrub_o          (scrub),
      .interval_o       (interval),
      .inject_one_o     (inject_one),
      .inject_too_many_o(inject_too_many),
      .inject_addr_o    (inject_addr),
      .irq_o            (irq_o)
  );
endmodule

`default_nettype wire
