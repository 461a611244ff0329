// The stuck cells that a write request lists as known, each in a slot with an enable, a cell number
// and a value. The slots are stored with the request, and then enter the fault table one a clock,
// so that one decoder of cell numbers serves them all. A number past the word names no cell.
//
// With the enables tied to 0, synthesis removes all of this.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_known (
    input  wire                           clk_i,
    input  wire                           load_i,  // store the slots below
    input  wire [`NAME_SLOTS-1:0]         enable_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,
    input  wire [`NAME_SLOTS-1:0]         value_i,
    output wire                           any_o,   // some enabled slot is left
    input  wire                           next_i,  // show the first slot, and drop it
    output wire [`NAME_LENGTH-1:0]        at_0_o,  // its cell, if stuck at 0; else none
    output wire [`NAME_LENGTH-1:0]        at_1_o
);
  localparam integer M = `NAME_M;
  localparam integer N = `NAME_LENGTH;
  localparam integer SLOTS = `NAME_SLOTS;

  reg [SLOTS-1:0]   enable_q;
  reg [SLOTS*M-1:0] cell_q;
  reg [SLOTS-1:0]   value_q;

  // The slots with an empty one on top, so that even a single slot can be shifted out.
  wire [SLOTS:0]         enables = {1'b0, enable_q};
  wire [(SLOTS+1)*M-1:0] cells = {{M{1'b0}}, cell_q};
  wire [SLOTS:0]         values = {1'b0, value_q};

  always @(posedge clk_i) begin
    if (load_i || next_i) begin
      enable_q <= load_i ? enable_i : enables[SLOTS:1];
      cell_q   <= load_i ? cell_i : cells[M+:SLOTS*M];
      value_q  <= load_i ? value_i : values[SLOTS:1];
    end
  end

  // The enables tell this too. But if they are tied to 0, synthesis learns that of one slot in each
  // pass over the whole design, while this register is constant at once.
  reg listed_q;
  always @(posedge clk_i) begin
    if (load_i) listed_q <= |enable_i;
  end

  // With every bit of the number fixed, NAME_cubes is a plain decoder.
  wire [N-1:0] named;
  NAME_cubes u_named (
      .may_be_0_i(~cells[M-1:0]),
      .may_be_1_i(cells[M-1:0]),
      .enable_i  (listed_q && next_i && enables[0]),
      .cells_o   (named)
  );

  assign any_o  = listed_q && |enable_q;
  assign at_0_o = values[0] ? {N{1'b0}} : named;
  assign at_1_o = values[0] ? named : {N{1'b0}};
endmodule

`default_nettype wire
