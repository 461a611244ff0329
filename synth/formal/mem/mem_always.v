// The claims for all time: any request among any others, with any stalls, flips and resets, from
// any power-up state.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module mem_always #(
    parameter integer READ_LATENCY = 1,
    parameter integer READ_BACKS = 2,
    parameter integer MAX_WRITES = 2 * `core_STUCK + 2,
    parameter integer QUICK_READS = 0,
    parameter integer GUARD = 0
) (
    input  wire                       clk_i,
    input  wire [4:0]                 claim_i,
    input  wire                       cover_i,
    input  wire                       reset_i,
    input  wire                       watch_i,
    input  wire                       req_valid_i,
    input  wire                       req_write_i,
    input  wire [1:0]                 req_addr_i,
    input  wire [`core_DATA_BITS-1:0] req_data_i,
    input  wire                       req_verify_i,
    input  wire [`LIST_BITS-1:0]      req_list_i,
    input  wire                       rsp_ready_i,
    input  wire                       clear_i,
    input  wire [`core_LENGTH-1:0]    contents_i,
    input  wire [`core_LENGTH-1:0]    flips_i,
    input  wire [`core_LENGTH-1:0]    noise_i,
    input  wire [`core_LENGTH-1:0]    inject_i,
    output wire                       fail_o
);
  // The first clock resets. The other registers start with any value, and keep it.
  reg                       started_q = 1'b0;
  reg [1:0]                 addr_q;
  reg [`core_DATA_BITS-1:0] data_q;
  reg [`core_LENGTH-1:0]    stuck_q;
  always @(posedge clk_i) begin
    started_q <= 1'b1;
    addr_q    <= addr_q;
    data_q    <= data_q;
    stuck_q   <= stuck_q;
  end

  wire                    rst_n = started_q && !reset_i;
  wire [`core_LENGTH-1:0] cells;
  wire                    unused_written;
  wire                    unused_answered;
  mem_claims #(
      .READ_LATENCY(READ_LATENCY),
      .READ_BACKS  (READ_BACKS),
      .MAX_WRITES  (MAX_WRITES),
      .QUICK_READS (QUICK_READS),
      .GUARD       (GUARD)
  ) u_claims (
      .clk_i       (clk_i),
      .rst_ni      (rst_n),
      .claim_i     (claim_i),
      .cover_i     (cover_i),
      .addr_i      (addr_q),
      .data_i      (data_q),
      .stuck_i     (stuck_q),
      .values_i    (cells),
      .watch_i     (watch_i),
      .req_valid_i (req_valid_i && rst_n),
      .req_write_i (req_write_i),
      .req_addr_i  (req_addr_i),
      .req_data_i  (req_data_i),
      .req_verify_i(req_verify_i),
      .req_list_i  (req_list_i),
      .rsp_ready_i (rsp_ready_i),
      .clear_i     (clear_i),
      .contents_i  (contents_i),
      .flips_i     (flips_i),
      .noise_i     (noise_i),
      .inject_i    (inject_i),
      .cells_o     (cells),
      .written_o   (unused_written),
      .answered_o  (unused_answered),
      .fail_o      (fail_o)
  );
endmodule

`default_nettype wire
