// The recursive family's choice of mask, with no search: each cell copies the nearest stuck cell, by
// XOR of addresses. The cells nearest to one stuck cell are a subcube. They agree with it in the highest
// address bit that sets it apart from each of the others.

`include "NAME_params.vh"
`default_nettype none

module NAME_choose (
    input  wire                           clk_i,
    input  wire [6:0]                     load_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,    // before cut 1; repeated cells agree
    input  wire [`NAME_SLOTS-1:0]         wanted_i,  // before cut 2: the mask bit that each needs
    output wire                           done_o,
    output wire [`NAME_LENGTH-1:0]        mask_o     // after cut 5
);
  localparam integer M = `NAME_M;
  localparam integer SLOTS = `NAME_SLOTS;
  localparam [6:0] REGISTERS = `NAME_ENCODER_REGISTERS;

  function [M-1:0] highest_of(input [M-1:0] bits);
    integer i;
    for (i = 0; i < M; i = i + 1) highest_of[i] = bits[i] & ~|(bits >> (i + 1));
  endfunction

  function [SLOTS*M-1:0] tested_bits(input [SLOTS*M-1:0] cells);
    integer j, k;
    begin
      tested_bits = {SLOTS * M{1'b0}};
      for (j = 0; j < SLOTS; j = j + 1)
        for (k = 0; k < SLOTS; k = k + 1)
          tested_bits[j*M+:M] = tested_bits[j*M+:M] | highest_of(cells[j*M+:M] ^ cells[k*M+:M]);
    end
  endfunction

  wire [SLOTS*M-1:0] cell_4;
  wire [SLOTS-1:0] wanted_4;
  NAME_delay #(SLOTS * M, REGISTERS, 1, 4) u_cell_4 (clk_i, load_i, cell_i, cell_4);
  NAME_delay #(SLOTS, REGISTERS, 2, 4) u_wanted_4 (clk_i, load_i, wanted_i, wanted_4);

  wire [SLOTS*M-1:0] free = ~tested_bits(cell_4);
  wire [SLOTS*M-1:0] may_be_0, may_be_1;
  wire [SLOTS-1:0] wanted_5;
  NAME_delay #(SLOTS * (2 * M + 1), REGISTERS, 5) u_cut5 (
      clk_i, load_i, {free | ~cell_4, free | cell_4, wanted_4}, {may_be_0, may_be_1, wanted_5});

  NAME_cubes #(.CUBES(SLOTS)) u_cubes (
      .may_be_0_i(may_be_0), .may_be_1_i(may_be_1), .enable_i(wanted_5), .cells_o(mask_o));

  assign done_o = 1'b1;
endmodule

`default_nettype wire
