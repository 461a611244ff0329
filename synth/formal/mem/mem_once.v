// The claims for one request in the clock after a reset, up to its response, for wear.c. Registers
// with no reset start unknown, and so is every input that should not matter.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module mem_once #(
    parameter integer READ_LATENCY = 1,
    parameter integer READ_BACKS = 2,
    parameter integer MAX_WRITES = 2 * `core_STUCK + 2,
    parameter integer QUICK_READS = 0,
    parameter integer GUARD = 0,
    parameter integer READ = 0,   // 1: a read of any word at any address; 0: a write to address 2
    parameter integer LISTS = 0,  // 1: with any known cells, verified or not
    parameter integer FLIPS = 0   // 1: one flipped cell; 2: any set of them
) (
    input  wire                       clk_i,
    input  wire [4:0]                 claim_i,
    input  wire                       cover_i,

    input  wire [`core_LENGTH-1:0]    stuck_i,
    input  wire [`core_LENGTH-1:0]    values_i,
    input  wire [`core_DATA_BITS-1:0] case_data_i,
    input  wire [1:0]                 case_addr_i,
    input  wire [`core_LENGTH-1:0]    case_word_i,
    input  wire                       case_verify_i,
    input  wire [`LIST_BITS-1:0]      case_list_i,
    input  wire [`core_M-1:0]         case_cell_i,
    input  wire [`core_LENGTH-1:0]    case_flips_i,
    input  wire [2:0]                 case_hits_i,     // bit k: the flips follow write k + 1
    input  wire                       case_lasting_i,  // in all its read-backs, not just the first

    input  wire                       any_write_i,
    input  wire [1:0]                 any_addr_i,
    input  wire [`core_DATA_BITS-1:0] any_data_i,
    input  wire                       any_verify_i,
    input  wire [`LIST_BITS-1:0]      any_list_i,
    input  wire                       clear_i,
    input  wire [`core_LENGTH-1:0]    noise_i,
    input  wire [`core_LENGTH-1:0]    inject_i,
    output wire                       done_o,
    output wire                       fail_o
);
  localparam integer N = `core_LENGTH;
  localparam [N-1:0] CELL_0 = 1;

  wire      written;
  reg [1:0] clocks_q = 0;  // the first resets, and the second has the request
  reg       just_written_q = 1'b0;
  reg [3:0] write_q = 1;   // bit k: k writes have been made
  always @(posedge clk_i) begin
    clocks_q       <= {clocks_q[0], 1'b1};
    just_written_q <= written;
    write_q        <= written ? write_q << 1 : write_q;
  end

  wire                  requests = clocks_q == 2'b01;
  wire [1:0]            addr = READ != 0 ? case_addr_i : 2'd2;
  wire                  verify = LISTS == 0 || case_verify_i;
  wire [`LIST_BITS-1:0] list = LISTS != 0 ? case_list_i : 0;
  wire [N-1:0]          contents = READ != 0 ? case_word_i : values_i | (~stuck_i & noise_i);
  wire [N-1:0]          flips = FLIPS == 1 ? CELL_0 << case_cell_i : case_flips_i;
  wire                  hit = |(write_q[3:1] & case_hits_i) && (just_written_q || case_lasting_i);

  wire [N-1:0] unused_cells;
  mem_claims #(
      .READ_LATENCY(READ_LATENCY),
      .READ_BACKS  (READ_BACKS),
      .MAX_WRITES  (MAX_WRITES),
      .QUICK_READS (QUICK_READS),
      .GUARD       (GUARD)
  ) u_claims (
      .clk_i       (clk_i),
      .rst_ni      (clocks_q[0]),
      .claim_i     (claim_i),
      .cover_i     (cover_i),
      .addr_i      (addr),
      .data_i      (case_data_i),
      .stuck_i     (stuck_i),
      .values_i    (values_i),
      .watch_i     (1'b1),
      .req_valid_i (requests),
      .req_write_i (requests ? READ == 0 : any_write_i),
      .req_addr_i  (requests ? addr : any_addr_i),
      .req_data_i  (requests ? case_data_i : any_data_i),
      .req_verify_i(requests ? verify : any_verify_i),
      .req_list_i  (requests ? list : any_list_i),
      .rsp_ready_i (1'b1),
      .clear_i     (clear_i),
      .contents_i  (contents),
      .flips_i     (FLIPS != 0 && hit ? flips : {N{1'b0}}),
      .noise_i     (noise_i),
      .inject_i    (inject_i),
      .cells_o     (unused_cells),
      .written_o   (written),
      .answered_o  (done_o),
      .fail_o      (fail_o)
  );
endmodule

`default_nettype wire
