// A protected memory on an AXI4 bus, with byte writes, a scrubber and registers. It stands in front
// of a plain single-port RAM. No path leads from an input to an output without a register.
//
//   AR -> burst -> read ------------------+
//   AW -> burst -> write -> respond -> B  +-> turns -> NAME_mem -> RAM
//          walk -> scrub, survey ---------+
//
// The data of every write passes through `word`, and that of the bus's reads through `read`.

`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_axi #(
    parameter integer DEPTH = 1024,      // words in the RAM: 2 or more, up to 4 GiB of data
    parameter integer READ_LATENCY = 1,  // clocks from ram_en_o to ram_rdata_i: 0 or more
    parameter integer ID_WIDTH = 4,      // bits in a transaction's ID: 1 or more
    // Bits in a byte address: enough for the RAM, which starts at address 0. All are decoded.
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
  localparam integer INTERVAL = `NAME_AXI_SCRUB_INTERVAL_USED;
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
    if (SCRUB_INTERVAL < 0 || SCRUB_INTERVAL >= 2 ** INTERVAL) begin : g_bad_interval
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

  localparam integer ADDR = $clog2(WORDS);
  localparam [1:0] CORRECTED = 2'd1, FAILED = 2'd2, DECERR = 2'd3;

  wire unused_attributes = ^{s_axi_awlock, s_axi_awcache, s_axi_awprot, s_axi_arlock, s_axi_arcache,
                             s_axi_arprot, s_axil_awprot, s_axil_arprot};

  reg fresh_q;  // the first clock after reset
  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) fresh_q <= 1'b1;
    else fresh_q <= 1'b0;
  end

  // The controller's response, and the same a clock later.
  wire rsp_valid, rsp_ready, rsp_write;
  wire [`NAME_DATA_BITS-1:0] rsp_data;
  wire [1:0] rsp_status;
  wire fetched, written;
  wire [1:0] status;

  wire reads_turn, closing, quiet, read_taken, store_taken;
  wire zeroing, scrub_claim, scrub_holding;
  wire walker_stores = zeroing | scrub_holding;

  wire verify, scrub_enable, inject_one, inject_too_many;
  wire [INTERVAL-1:0] interval;
  wire [ADDR-1:0] inject_addr;

  // ---- The bus's reads ----

  wire ar_beat, ar_next, ar_outside, ar_last;
  wire [ID-1:0] ar_id;
  wire [ADDR-1:0] ar_word;
  NAME_axi_burst #(.DEPTH(WORDS), .ID_WIDTH(ID), .ADDR_WIDTH(BUS_ADDR)) u_ar (
      .clk_i(clk_i), .rst_ni(rst_ni), .open_i(~zeroing),
      .valid_i(s_axi_arvalid), .ready_o(s_axi_arready), .id_i(s_axi_arid), .addr_i(s_axi_araddr),
      .len_i(s_axi_arlen), .size_i(s_axi_arsize), .burst_i(s_axi_arburst),
      .beat_o(ar_beat), .next_i(ar_next), .last_i(ar_last), .id_o(ar_id), .word_o(ar_word),
      .outside_o(ar_outside), .last_o(ar_last));

  wire read_request, landed, read_refused;
  wire [ADDR-1:0] read_addr, landed_addr;
  NAME_axi_read #(.ADDR(ADDR), .ID_WIDTH(ID), .READ_LATENCY(LATENCY)) u_read (
      .clk_i(clk_i), .rst_ni(rst_ni),
      .beat_i(ar_beat), .next_o(ar_next), .id_i(ar_id), .word_i(ar_word), .outside_i(ar_outside),
      .last_i(ar_last),
      .request_o(read_request), .addr_o(read_addr), .taken_i(read_taken), .turn_i(reads_turn),
      .closing_i(closing), .quiet_i(quiet),
      .rsp_valid_i(rsp_valid), .rsp_ready_o(rsp_ready), .rsp_data_i(rsp_data),
      .rsp_failed_i(rsp_status[1]),
      .rvalid_o(s_axi_rvalid), .rready_i(s_axi_rready), .rid_o(s_axi_rid), .rdata_o(s_axi_rdata),
      .rresp_o(s_axi_rresp), .rlast_o(s_axi_rlast),
      .landed_o(landed), .landed_addr_o(landed_addr), .refused_o(read_refused));

  // ---- The bus's writes ----

  wire aw_beat, aw_next, aw_outside, aw_last, unused_aw_last;
  wire [ID-1:0] aw_id;
  wire [ADDR-1:0] aw_word;
  NAME_axi_burst #(.DEPTH(WORDS), .ID_WIDTH(ID), .ADDR_WIDTH(BUS_ADDR)) u_aw (
      .clk_i(clk_i), .rst_ni(rst_ni), .open_i(~zeroing),
      .valid_i(s_axi_awvalid), .ready_o(s_axi_awready), .id_i(s_axi_awid), .addr_i(s_axi_awaddr),
      .len_i(s_axi_awlen), .size_i(s_axi_awsize), .burst_i(s_axi_awburst),
      .beat_o(aw_beat), .next_i(aw_next), .last_i(aw_last), .id_o(aw_id), .word_o(aw_word),
      .outside_o(aw_outside), .last_o(unused_aw_last));

  wire beat_held, beat_request, beat_write, beat_merged, beat_fetching;
  wire beat_room, beats_settled, beat_sent, beat_skipped;
  wire [BYTES-1:0] beat_fetch;
  wire [1:0] skipped_resp;
  NAME_axi_write u_write (
      .clk_i(clk_i), .rst_ni(rst_ni),
      .beat_i(aw_beat), .next_o(aw_next), .last_o(aw_last), .outside_i(aw_outside),
      .wvalid_i(s_axi_wvalid), .wready_o(s_axi_wready), .wstrb_i(s_axi_wstrb), .wlast_i(s_axi_wlast),
      .claimed_i(zeroing | scrub_claim), .holding_o(beat_held), .fetch_o(beat_fetch),
      .request_o(beat_request), .write_o(beat_write), .merged_o(beat_merged),
      .fetching_o(beat_fetching), .taken_i(store_taken & ~walker_stores), .fetched_i(fetched),
      .failed_i(status == FAILED),
      .room_i(beat_room), .settled_i(beats_settled), .sent_o(beat_sent), .skipped_o(beat_skipped),
      .skipped_resp_o(skipped_resp));

  NAME_axi_respond #(.ID_WIDTH(ID)) u_respond (
      .clk_i(clk_i), .rst_ni(rst_ni),
      .id_i(aw_id), .last_i(aw_last), .room_o(beat_room), .settled_o(beats_settled),
      .sent_i(beat_sent), .skipped_i(beat_skipped), .skipped_resp_i(skipped_resp),
      .written_i(written), .failed_i(status == FAILED),
      .bvalid_o(s_axi_bvalid), .bready_i(s_axi_bready), .bid_o(s_axi_bid), .bresp_o(s_axi_bresp));

  // ---- Zeroing and scrubbing ----

  wire zero_request, walk_last, scrub_step;
  wire [ADDR-1:0] walk_addr;
  NAME_axi_walk #(.DEPTH(WORDS), .ZERO_INIT(ZERO_INIT)) u_walk (
      .clk_i(clk_i), .rst_ni(rst_ni), .fresh_i(fresh_q),
      .zeroing_o(zeroing), .request_o(zero_request), .taken_i(store_taken), .quiet_i(quiet),
      .step_i(scrub_step), .addr_o(walk_addr), .last_o(walk_last));

  wire repair, scrub_fetch, scrub_request, scrub_write, scrub_retry, rewritten, pass_done;
  NAME_axi_scrub u_scrub (
      .clk_i(clk_i), .rst_ni(rst_ni),
      .enable_i(scrub_enable & ~zeroing), .interval_i(interval), .repair_i(repair),
      .bus_idle_i(~ar_beat & ~aw_beat & quiet), .claim_o(scrub_claim),
      .word_free_i(~beat_held & beats_settled), .holding_o(scrub_holding), .fetch_o(scrub_fetch),
      .request_o(scrub_request), .write_o(scrub_write), .taken_i(store_taken),
      .fetched_i(fetched), .written_i(written), .status_i(status),
      .retry_o(scrub_retry), .step_o(scrub_step), .rewritten_o(rewritten));

  NAME_axi_survey #(.READ_LATENCY(LATENCY)) u_survey (
      .clk_i(clk_i), .rst_ni(rst_ni), .fresh_i(fresh_q),
      .ram_read_i(ram_en_o & ~ram_we_o), .ram_rdata_i(ram_rdata_i),
      .step_i(scrub_step), .corrected_i(status == CORRECTED), .last_i(walk_last),
      .repair_o(repair), .pass_done_o(pass_done));

  // ---- The controller ----

  wire [`NAME_DATA_BITS-1:0] word;
  NAME_axi_word u_word (
      .clk_i(clk_i), .zero_i(zeroing), .load_i(s_axi_wvalid & s_axi_wready),
      .fetch_i(beat_fetch | {BYTES{scrub_fetch}}), .wdata_i(s_axi_wdata), .rsp_data_i(rsp_data),
      .word_o(word));

  wire req_valid, req_ready;
  NAME_axi_turns #(.MOST_OPEN(LATENCY + 4)) u_turns (
      .clk_i(clk_i), .rst_ni(rst_ni),
      .read_request_i(read_request), .read_taken_o(read_taken),
      .store_request_i(beat_request | zero_request | scrub_request),
      .store_fetching_i(beat_fetching | scrub_holding), .store_taken_o(store_taken),
      .reads_turn_o(reads_turn), .closing_o(closing), .quiet_o(quiet),
      .req_valid_o(req_valid), .req_ready_i(req_ready), .rsp_taken_i(rsp_valid & rsp_ready),
      .rsp_write_i(rsp_write), .rsp_status_i(rsp_status),
      .fetched_o(fetched), .written_o(written), .status_o(status));

  wire [`NAME_LENGTH-1:0] injected;
  NAME_axi_inject #(.ADDR(ADDR), .READ_LATENCY(LATENCY)) u_inject (
      .clk_i(clk_i), .one_i(inject_one), .too_many_i(inject_too_many), .addr_i(inject_addr),
      .reads_turn_i(reads_turn), .ram_addr_i(ram_addr_o), .cells_o(injected));

  wire [ADDR-1:0] store_addr = walker_stores ? walk_addr : aw_word;
  wire store_write = walker_stores ? zeroing | scrub_write : beat_write;
  // Only the bus may choose to risk data, and only its own.
  wire store_verify = verify | walker_stores | beat_merged;

  wire [ADDR-1:0] unused_failed_addr;
  wire [3:0] unused_counters;
  NAME_mem #(
      .DEPTH(WORDS), .READ_LATENCY(LATENCY), .READ_BACKS(READ_BACKS), .COUNTER_BITS(1),
      .QUICK_READS(1), .GUARD(GUARD)
  ) u_mem (
      .clk_i(clk_i), .rst_ni(rst_ni),
      .req_valid_i(req_valid), .req_ready_o(req_ready), .req_write_i(~reads_turn & store_write),
      .req_addr_i(reads_turn ? read_addr : store_addr), .req_data_i(word),
      .req_verify_i(store_verify), .req_stuck_en_i({`NAME_SLOTS{1'b0}}),
      .req_stuck_cell_i({`NAME_SLOTS * `NAME_M{1'b0}}), .req_stuck_value_i({`NAME_SLOTS{1'b0}}),
      .rsp_valid_o(rsp_valid), .rsp_ready_i(rsp_ready), .rsp_write_o(rsp_write),
      .rsp_data_o(rsp_data), .rsp_status_o(rsp_status),
      .ram_en_o(ram_en_o), .ram_we_o(ram_we_o), .ram_addr_o(ram_addr_o),
      .ram_wdata_o(ram_wdata_o), .ram_rdata_i(ram_rdata_i),
      .inject_i(injected), .clear_i(1'b0),
      .corrected_reads_o(unused_counters[0]), .uncorrectable_reads_o(unused_counters[1]),
      .retries_o(unused_counters[2]), .failed_writes_o(unused_counters[3]),
      .failed_addr_o(unused_failed_addr));

  // ---- The registers ----

  // With `if`, the unknown status of an unwritten word is no event in simulation.
  reg [`NAME_AXI_EVENTS_USED-1:0] events;
  always @* begin
    events = {`NAME_AXI_EVENTS_USED{1'b0}};
    if (status == CORRECTED) begin
      // A pass that only reads meets the same words again and again.
      events[`NAME_AXI_EVENTS_CORRECTED]  = landed | (fetched & (repair | ~scrub_holding));
      events[`NAME_AXI_EVENTS_WORN_WRITE] = written;
    end
    if (status == FAILED) begin
      events[`NAME_AXI_EVENTS_UNCORRECTABLE] = landed | fetched;
      events[`NAME_AXI_EVENTS_FAILED_WRITE]  = written & ~scrub_retry;
    end
    events[`NAME_AXI_EVENTS_BAD_ADDRESS] = read_refused || (beat_skipped && skipped_resp == DECERR);
    events[`NAME_AXI_EVENTS_SCRUB_PASS]  = pass_done;
  end

  // A fetch, and a write that fails, are answered before the RAM takes another word's access.
  reg [ADDR-1:0] accessed_q;
  always @(posedge clk_i) begin
    if (ram_en_o) accessed_q <= ram_addr_o;
  end

  wire write_register, write_mapped, read_mapped;
  wire [31:0] value;
  NAME_axi_lite u_lite (
      .clk_i(clk_i), .rst_ni(rst_ni), .fresh_i(fresh_q),
      .awvalid_i(s_axil_awvalid), .wvalid_i(s_axil_wvalid), .write_o(write_register),
      .write_mapped_i(write_mapped),
      .bvalid_o(s_axil_bvalid), .bready_i(s_axil_bready), .bresp_o(s_axil_bresp),
      .arvalid_i(s_axil_arvalid), .arready_o(s_axil_arready), .value_i(value),
      .read_mapped_i(read_mapped),
      .rvalid_o(s_axil_rvalid), .rready_i(s_axil_rready), .rdata_o(s_axil_rdata),
      .rresp_o(s_axil_rresp));

  assign s_axil_awready = write_register;
  assign s_axil_wready  = write_register;

  NAME_axi_registers #(
      .DEPTH(WORDS), .GUARD(GUARD), .SCRUB_INTERVAL(SCRUB_INTERVAL), .COUNTER_BITS(COUNTER)
  ) u_registers (
      .clk_i(clk_i), .rst_ni(rst_ni), .fresh_i(fresh_q),
      .write_i(write_register), .write_offset_i(s_axil_awaddr), .wdata_i(s_axil_wdata),
      .wstrb_i(s_axil_wstrb), .write_mapped_o(write_mapped),
      .read_offset_i(s_axil_araddr), .value_o(value), .read_mapped_o(read_mapped),
      .events_i(events), .rewritten_i(rewritten),
      .event_addr_i(reads_turn ? landed_addr : accessed_q),
      .scrub_addr_i(walk_addr), .zeroing_i(zeroing), .watching_i(~repair),
      .verify_o(verify), .scrub_o(scrub_enable), .interval_o(interval),
      .inject_one_o(inject_one), .inject_too_many_o(inject_too_many),
      .inject_addr_o(inject_addr), .irq_o(irq_o));
endmodule

`default_nettype wire
