// A protected memory: stands between a valid/ready port and a plain single-port RAM, and finds the
// stuck cells of a word while it writes it. Each request gets one response, in order.
//
// One register holds the request. A read leaves it after a clock, so reads overlap. A write stays
// until its response has left, and that follows the responses of all earlier reads.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem #(
    parameter integer DEPTH = 1024,      // words in the RAM: 2 or more, any number
    parameter integer READ_LATENCY = 1,  // clocks from ram_en_o to ram_rdata_i: 0 or more
    // Reads after each write: 1 or more. A flip can hide a wrong cell from one of them.
    parameter integer READ_BACKS = 2,
    // Writes for one request before it fails: s + 1 or more. The rest make up for flips.
    parameter integer MAX_WRITES = 2 * `NAME_STUCK + 2,
    parameter integer COUNTER_BITS = 16  // width of each counter: 1 or more
) (
    input  wire                           clk_i,
    input  wire                           rst_ni,

    input  wire                           req_valid_i,
    output wire                           req_ready_o,
    input  wire                           req_write_i,
    input  wire [$clog2(DEPTH)-1:0]       req_addr_i,
    input  wire [`NAME_DATA_BITS-1:0]     req_data_i,
    input  wire                           req_verify_i,      // 0: write once, with no read-back
    input  wire [`NAME_SLOTS-1:0]         req_stuck_en_i,    // known cells, as for the encoder
    input  wire [`NAME_SLOTS*`NAME_M-1:0] req_stuck_cell_i,
    input  wire [`NAME_SLOTS-1:0]         req_stuck_value_i,

    output wire                           rsp_valid_o,
    input  wire                           rsp_ready_i,
    output wire                           rsp_write_o,
    output wire [`NAME_DATA_BITS-1:0]     rsp_data_o,    // 0 unless a word was read
    output wire [1:0]                     rsp_status_o,  // 0 ok, 1 corrected, 2 failed, 3 no address

    output wire                           ram_en_o,
    output wire                           ram_we_o,
    output wire [$clog2(DEPTH)-1:0]       ram_addr_o,
    output wire [`NAME_LENGTH-1:0]        ram_wdata_o,
    input  wire [`NAME_LENGTH-1:0]        ram_rdata_i,

    input  wire [`NAME_LENGTH-1:0]        inject_i,      // cells to treat as read wrong; tie to 0
    input  wire                           clear_i,       // zeroes the five outputs below
    output wire [COUNTER_BITS-1:0]        corrected_reads_o,
    output wire [COUNTER_BITS-1:0]        uncorrectable_reads_o,
    output wire [COUNTER_BITS-1:0]        retries_o,
    output wire [COUNTER_BITS-1:0]        failed_writes_o,
    output reg  [$clog2(DEPTH)-1:0]       failed_addr_o  // of the last response with status 2
);
  // Verilog-2005 has no $error. A missing module stops every tool, and its name is the message.
  generate
    if (DEPTH < 2) begin : g_bad_depth
      DEPTH_must_be_2_or_more u_error ();
    end
    if (READ_LATENCY < 0) begin : g_bad_latency
      READ_LATENCY_must_be_0_or_more u_error ();
    end
    if (READ_BACKS < 1) begin : g_bad_read_backs
      READ_BACKS_must_be_1_or_more u_error ();
    end
    if (MAX_WRITES <= `NAME_STUCK) begin : g_bad_writes
      MAX_WRITES_must_exceed_the_stuck_cells_that_the_code_masks u_error ();
    end
    if (COUNTER_BITS < 1) begin : g_bad_counters
      COUNTER_BITS_must_be_1_or_more u_error ();
    end
  endgenerate

  // Kept in range, or a tool would trip over an empty vector before it prints the message.
  localparam integer ADDR = DEPTH < 2 ? 1 : $clog2(DEPTH);
  localparam integer LATENCY = READ_LATENCY < 0 ? 0 : READ_LATENCY;
  localparam integer READS = READ_BACKS < 1 ? 1 : READ_BACKS;
  localparam integer WRITES = MAX_WRITES < 1 ? 1 : MAX_WRITES;

  localparam [1:0] CORRECTED = 2'd1, FAILED = 2'd2, NO_ADDRESS = 2'd3;

  reg held_q, write_q, inside_q;
  reg [ADDR-1:0] addr_q;

  wire accept = req_valid_i & req_ready_o;
  wire is_inside = {1'b0, req_addr_i} < DEPTH[ADDR:0];
  wire room, reading, read_valid, written, write_en, retry;
  wire read = held_q & ~write_q & inside_q & room;
  wire answering = held_q & (written | ~inside_q) & ~reading;
  wire answered = answering & rsp_ready_i;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) held_q <= 1'b0;
    else held_q <= accept | (held_q & ~read & ~answered);
  end

  always @(posedge clk_i) begin
    if (accept) {write_q, inside_q, addr_q} <= {req_write_i, is_inside, req_addr_i};
  end

  wire [1:0] write_status;
  NAME_mem_write #(.READ_LATENCY(LATENCY), .READ_BACKS(READS), .MAX_WRITES(WRITES)) u_write (
      .clk_i(clk_i), .rst_ni(rst_ni),
      .start_i(accept & req_write_i & is_inside), .data_i(req_data_i), .verify_i(req_verify_i),
      .stuck_en_i(req_stuck_en_i), .stuck_cell_i(req_stuck_cell_i),
      .stuck_value_i(req_stuck_value_i), .done_o(written), .taken_i(answered),
      .status_o(write_status), .retry_o(retry), .ram_en_o(write_en), .ram_we_o(ram_we_o),
      .ram_wdata_o(ram_wdata_o), .ram_rdata_i(ram_rdata_i), .inject_i(inject_i));

  wire [ADDR-1:0] read_addr;
  wire [`NAME_DATA_BITS-1:0] read_data;
  wire [1:0] read_status;
  NAME_mem_read #(.ADDR(ADDR), .READ_LATENCY(LATENCY)) u_read (
      .clk_i(clk_i), .rst_ni(rst_ni), .room_o(room), .start_i(read), .addr_i(addr_q),
      .word_i(ram_rdata_i ^ inject_i), .busy_o(reading), .valid_o(read_valid),
      .ready_i(rsp_ready_i), .addr_o(read_addr), .data_o(read_data), .status_o(read_status));

  assign req_ready_o  = ~held_q | read;
  assign ram_en_o     = read | write_en;
  assign ram_addr_o   = addr_q;
  assign rsp_valid_o  = read_valid | answering;
  assign rsp_write_o  = answering & write_q;
  assign rsp_data_o   = read_data & {`NAME_DATA_BITS{read_valid}};
  assign rsp_status_o = read_valid ? read_status : inside_q ? write_status : NO_ADDRESS;

  wire delivered = read_valid & rsp_ready_i;
  wire read_failed = delivered && read_status == FAILED;
  wire write_failed = answered && inside_q && write_status == FAILED;

  NAME_mem_counter #(COUNTER_BITS) u_corrected (
      clk_i, rst_ni, clear_i, delivered && read_status == CORRECTED, corrected_reads_o);
  NAME_mem_counter #(COUNTER_BITS) u_uncorrectable (
      clk_i, rst_ni, clear_i, read_failed, uncorrectable_reads_o);
  NAME_mem_counter #(COUNTER_BITS) u_retries (clk_i, rst_ni, clear_i, retry, retries_o);
  NAME_mem_counter #(COUNTER_BITS) u_failed (clk_i, rst_ni, clear_i, write_failed, failed_writes_o);

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) failed_addr_o <= 0;
    else if (read_failed) failed_addr_o <= read_addr;
    else if (write_failed) failed_addr_o <= addr_q;
    else if (clear_i) failed_addr_o <= 0;
  end
endmodule

`default_nettype wire
