// A controller for memories whose cells wear out, such as RRAM, PCM and MRAM. It stands between a
// valid/ready port and a RAM that may stall an access and answer it after any number of clocks.
//
// Every request starts by reading its word, and NAME_nvm_read decodes the words in order. For a
// read, that is the response. For a write the word goes to NAME_nvm_write, which stores the new
// data with the mask that changes the fewest cells, reads it back, and answers. Up to MAX_READS
// reads are open at once. No request is taken while a write is open, so the responses are in order
// and a read returns the last write before it.
//
// The RAM's side is the handshake of OBI. An access is held until ram_gnt_i, and the RAM answers
// each one, writes too, with ram_rvalid_i: in order, a clock or more later. Reset the RAM's port
// together with this module, so that no answer comes for an access that it has forgotten.
//
// So that a clean read adds no clock to the RAM's latency, two paths have no register: from
// req_valid_i and req_addr_i to ram_req_o and ram_addr_o, and from ram_rvalid_i and ram_rdata_i
// through the decoder to the response. No output depends on ram_gnt_i or rsp_ready_i.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_status.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_nvm #(
    parameter integer DEPTH = 1024,     // words in the RAM
    parameter integer GUARD = 0,        // 1: stored words carry the guard of their address
    parameter integer SEARCH = 256,     // masks that change no stuck cell, tried at most
    parameter integer MAX_WRITES = 32,  // attempts to store a word before the write fails
    parameter integer MAX_READS = 1     // reads that may be open at once
) (
    input  wire                             clk_i,
    input  wire                             rst_ni,

    input  wire                             req_valid_i,
    output wire                             req_ready_o,
    input  wire                             req_write_i,
    input  wire [$clog2(DEPTH)-1:0]         req_addr_i,
    input  wire [`NAME_DATA_BITS-1:0]       req_data_i,
    input  wire [(`NAME_DATA_BITS+7)/8-1:0] req_be_i,       // the bytes of req_data_i to store
    input  wire [`NAME_LENGTH-1:0]          req_stuck_i,    // cells believed stuck, or zero

    output wire                             rsp_valid_o,
    input  wire                             rsp_ready_i,
    output wire                             rsp_write_o,    // it answers a write
    output wire [`NAME_DATA_BITS-1:0]       rsp_data_o,     // zero for a write and for status 3
    output wire [1:0]                       rsp_status_o,   // see NAME_status.vh
    output wire [`NAME_LENGTH-1:0]          rsp_stuck_o,    // cells a write was told of or found
    output wire                             rsp_retried_o,  // it took more than one RAM write

    output wire                             ram_req_o,
    input  wire                             ram_gnt_i,
    output wire                             ram_we_o,
    output wire [$clog2(DEPTH)-1:0]         ram_addr_o,
    output wire [`NAME_LENGTH-1:0]          ram_wdata_o,    // with ram_we_o: the whole word
    output wire [`NAME_LENGTH-1:0]          ram_wmask_o,    // likewise: the cells that change
    input  wire                             ram_rvalid_i,
    input  wire [`NAME_LENGTH-1:0]          ram_rdata_i,    // used only in the answer to a read

    output wire                             idle_o          // no request is open: power may go
);
  localparam integer N = `NAME_LENGTH;
  localparam integer DATA = `NAME_DATA_BITS;
  localparam integer ADDR = $clog2(DEPTH);

  // A parameter out of range stops elaboration at a missing module, whose name states the rule.
  generate
    if (DEPTH < 2) begin : g_bad_depth
      DEPTH_must_be_2_or_more u_error ();
    end
    if (GUARD != 0 && GUARD != 1) begin : g_bad_guard
      GUARD_must_be_0_or_1 u_error ();
    end
    if (GUARD == 1 && `NAME_HAS_GUARD == 0) begin : g_no_guard
      GUARD_needs_a_code_with_more_parity_checks u_error ();
    end
    if (SEARCH < 1) begin : g_bad_search
      SEARCH_must_be_1_or_more u_error ();
    end
    if (MAX_WRITES < 1) begin : g_bad_writes
      MAX_WRITES_must_be_1_or_more u_error ();
    end
    if (MAX_READS < 1) begin : g_bad_reads
      MAX_READS_must_be_1_or_more u_error ();
    end
  endgenerate

  // ---- Take a request, and read its word

  reg            awake_q;    // low during reset, and in the clock that it ends
  reg            stalled_q;  // the RAM has yet to grant a read of addr_q
  reg [ADDR-1:0] addr_q;     // of the last request taken

  wire room, reads_open, writing, reads_back;

  assign req_ready_o = awake_q && room && !stalled_q && !writing;
  wire takes = req_valid_i && req_ready_o;
  wire outside = {1'b0, req_addr_i} >= DEPTH[ADDR:0];
  wire ram_reads = (takes && !outside) || reads_back || stalled_q;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      awake_q   <= 1'b0;
      stalled_q <= 1'b0;
    end else begin
      awake_q   <= 1'b1;
      stalled_q <= ram_reads && !ram_gnt_i;
    end
  end

  always @(posedge clk_i) begin
    if (takes) addr_q <= req_addr_i;
  end

  assign ram_req_o  = ram_reads || ram_we_o;
  assign ram_addr_o = req_ready_o ? req_addr_i : addr_q;

  // ---- Decode the words in order

  wire word_valid, word_for_write, write_releases;
  wire [N-1:0] word;
  wire [DATA-1:0] word_data;
  wire [1:0] word_status;
  wire [`NAME_LABEL_BITS-1:0] word_key;

  NAME_nvm_read #(
      .ADDR_BITS(ADDR),
      .GUARD    (GUARD),
      .MAX_READS(MAX_READS)
  ) u_read (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .room_o     (room),
      .open_o     (reads_open),
      .start_i    (takes || reads_back),
      .addr_i     (ram_addr_o),
      .outside_i  (takes && outside),
      .for_write_i(reads_back || req_write_i),
      .arrives_i  (ram_rvalid_i),
      .arriving_i (ram_rdata_i),
      .valid_o    (word_valid),
      .ready_i    (word_for_write ? write_releases : rsp_ready_i),
      .for_write_o(word_for_write),
      .word_o     (word),
      .data_o     (word_data),
      .status_o   (word_status),
      .key_o      (word_key)
  );

  // ---- Write

  wire [1:0] write_status;
  wire [N-1:0] new_word, write_stuck, guard;

  NAME_nvm_write #(
      .SEARCH    (SEARCH),
      .MAX_WRITES(MAX_WRITES)
  ) u_write (
      .clk_i         (clk_i),
      .rst_ni        (rst_ni),
      .start_i       (takes && req_write_i),
      .data_i        (req_data_i),
      .bytes_i       (req_be_i),
      .stuck_i       (req_stuck_i),
      .busy_o        (writing),
      .word_valid_i  (word_valid && word_for_write),
      .word_ready_o  (write_releases),
      .word_i        (word),
      .word_data_i   (word_data),
      .word_status_i (word_status),
      .word_key_i    (word_key),
      .ram_write_o   (ram_we_o),
      .ram_gnt_i     (ram_gnt_i),
      .new_word_o    (new_word),
      .change_o      (ram_wmask_o),
      .ram_rvalid_i  (ram_rvalid_i),
      .read_back_o   (reads_back),
      .done_o        (rsp_write_o),
      .done_ready_i  (rsp_ready_i),
      .status_o      (write_status),
      .stuck_o       (write_stuck),
      .retried_o     (rsp_retried_o)
  );

  NAME_guard #(.ENABLE(GUARD), .ADDR_BITS(ADDR)) u_guard (.addr_i(addr_q), .guard_o(guard));
  assign ram_wdata_o = new_word ^ guard;

  // ---- Respond

  wire answers_read = word_valid && !word_for_write;
  wire hides_data = rsp_write_o || word_status == `NAME_STATUS_NO_ADDRESS;

  // Only with several reads open can one be answered while a later write holds its stuck cells.
  wire hides_stuck = MAX_READS > 1 && !rsp_write_o;

  assign rsp_valid_o   = answers_read || rsp_write_o;
  assign rsp_data_o    = hides_data ? {DATA{1'b0}} : word_data;
  assign rsp_status_o  = rsp_write_o ? write_status : word_status;
  assign rsp_stuck_o   = hides_stuck ? {N{1'b0}} : write_stuck;
  assign idle_o        = !reads_open && !writing;

  `NAME_ASSERT(one_ram_access_at_a_time, !(ram_reads && ram_we_o))
  `NAME_ASSERT(one_response_at_a_time, !(answers_read && rsp_write_o))

`ifdef RMSTUCK_ASSERTIONS
  // The rules that the user's design must keep.
  localparam integer WRITE_BITS = DATA + (DATA + 7) / 8 + N;
  wire [WRITE_BITS-1:0] write_payload =
      {req_data_i, req_be_i, req_stuck_i} & {WRITE_BITS{req_write_i}};
  NAME_held #(.WIDTH(1 + ADDR + WRITE_BITS)) u_request (
      .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(req_valid_i), .ready_i(req_ready_o),
      .payload_i({req_write_i, req_addr_i, write_payload}));

  localparam integer COUNT_BITS = $clog2(MAX_READS + 2);
  reg [COUNT_BITS-1:0] unanswered_q;  // accesses that the RAM has granted
  wire granted = ram_req_o && ram_gnt_i;
  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) unanswered_q <= {COUNT_BITS{1'b0}};
    else if (granted && !ram_rvalid_i) unanswered_q <= unanswered_q + 1'b1;
    else if (!granted && ram_rvalid_i) unanswered_q <= unanswered_q - 1'b1;
  end
  `NAME_ASSERT(the_ram_answers_only_an_access_granted_in_an_earlier_clock,
               !ram_rvalid_i || |unanswered_q)

  // And what it may rely on.
  `NAME_ASSERT(at_most_max_reads_accesses_are_open, unanswered_q <= MAX_READS[COUNT_BITS-1:0])
  `NAME_ASSERT(a_write_is_alone_at_the_ram, !ram_we_o || ~|unanswered_q)
  `NAME_ASSERT(the_ram_has_nothing_open_while_idle, !idle_o || ~|unanswered_q)
  NAME_held #(.WIDTH(1 + ADDR + 2 * N)) u_access (
      .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(ram_req_o), .ready_i(ram_gnt_i),
      .payload_i({ram_we_o, ram_addr_o, {ram_wdata_o, ram_wmask_o} & {2 * N{ram_we_o}}}));
  NAME_held #(.WIDTH(4 + DATA + N)) u_response (
      .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(rsp_valid_o), .ready_i(rsp_ready_i),
      .payload_i({rsp_write_o, rsp_retried_o, rsp_status_o, rsp_data_o, rsp_stuck_o}));
`endif
endmodule

`default_nettype wire
