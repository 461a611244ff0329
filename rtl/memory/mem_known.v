// The known stuck cells of a write request. They join the fault table one slot a clock, so that one
// address decoder serves them all. With the enables tied to 0, synthesis removes all of this.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_known (
    input  wire                           clk_i,
    input  wire                           load_i,
    input  wire [`NAME_SLOTS-1:0]         enable_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,
    input  wire [`NAME_SLOTS-1:0]         value_i,
    output wire                           any_o,   // some slot is left
    input  wire                           next_i,  // show the first slot, and drop it
    output wire [`NAME_LENGTH-1:0]        at_0_o,  // its cell, if stuck at 0; else none
    output wire [`NAME_LENGTH-1:0]        at_1_o
);
  localparam integer M = `NAME_M;
  localparam integer N = `NAME_LENGTH;

  reg [`NAME_SLOTS-1:0]   enable_q;
  reg [`NAME_SLOTS*M-1:0] cell_q;
  reg [`NAME_SLOTS-1:0]   value_q;

  always @(posedge clk_i) begin
    if (load_i || next_i) begin
      enable_q <= load_i ? enable_i : enable_q >> 1;
      cell_q   <= load_i ? cell_i : cell_q >> M;
      value_q  <= load_i ? value_i : value_q >> 1;
    end
  end

  wire [N-1:0] named;
  NAME_cubes u_named (
      .may_be_0_i(~cell_q[M-1:0]),
      .may_be_1_i(cell_q[M-1:0]),
      .enable_i  (next_i & enable_q[0]),
      .cells_o   (named)
  );

  assign any_o  = |enable_q;
  assign at_0_o = named & {N{~value_q[0]}};
  assign at_1_o = named & {N{value_q[0]}};
endmodule

`default_nettype wire
