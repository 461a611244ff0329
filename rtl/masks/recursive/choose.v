// For the encoder: gives the recursive mask that has the wanted bit at each listed cell. It needs
// no search.
//
// Each cell of the mask copies the wanted bit of the nearest listed cell, where the distance of two
// cells is the XOR of their addresses. The cells nearest to one listed cell form a subcube: for
// each other listed cell, they agree with this one in the highest address bit in which the two
// differ. The mask is the union of the subcubes whose listed cell wants a 1.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_choose (
    input  wire                           clk_i,
    input  wire                           rst_ni,    // only the linear family has a use for it
    input  wire [`NAME_CUTS-1:0]          load_i,    // from NAME_pipeline
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,    // from NAME_slots, before the cut CODEWORD
    input  wire [`NAME_SLOTS-1:0]         wanted_i,  // their mask bits, before the cut WANTED
    output wire                           done_o,    // the search is over: here, always
    output wire [`NAME_LENGTH-1:0]        mask_o     // after the cut RECIPE
);
  localparam integer M = `NAME_M;
  localparam integer SLOTS = `NAME_SLOTS;
  localparam integer CELLS = SLOTS * M;
  localparam [`NAME_CUTS-1:0] REGISTERS = `NAME_ENCODER_REGISTERS;

  function automatic [M-1:0] highest_of(input [M-1:0] bits);
    integer i;
    for (i = 0; i < M; i = i + 1) highest_of[i] = (bits >> i) == 1;
  endfunction

  // For each slot, the address bits in which the cells nearest to it agree with it.
  function automatic [CELLS-1:0] fixed_bits(input [CELLS-1:0] cells);
    integer j, k;
    begin
      fixed_bits = {CELLS{1'b0}};
      for (j = 0; j < SLOTS; j = j + 1) begin
        for (k = 0; k < SLOTS; k = k + 1) begin
          fixed_bits[j*M+:M] = fixed_bits[j*M+:M] | highest_of(cells[j*M+:M] ^ cells[k*M+:M]);
        end
      end
    end
  endfunction

  wire [CELLS-1:0] stuck_cell;
  NAME_delay #(
      .WIDTH(CELLS), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_CODEWORD), .LAST(`NAME_CUT_CHOSEN)
  ) u_stuck_cell (.clk_i(clk_i), .load_i(load_i), .value_i(cell_i), .value_o(stuck_cell));

  wire [CELLS-1:0] free = ~fixed_bits(stuck_cell);

  // The recipe: a subcube for each slot, and whether the mask is 1 there.
  wire [CELLS-1:0] may_be_0, may_be_1;
  wire [SLOTS-1:0] wanted;
  NAME_delay #(.WIDTH(CELLS), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_RECIPE)) u_may_be_0 (
      .clk_i(clk_i), .load_i(load_i), .value_i(free | ~stuck_cell), .value_o(may_be_0));
  NAME_delay #(.WIDTH(CELLS), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_RECIPE)) u_may_be_1 (
      .clk_i(clk_i), .load_i(load_i), .value_i(free | stuck_cell), .value_o(may_be_1));
  NAME_delay #(
      .WIDTH(SLOTS), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_WANTED), .LAST(`NAME_CUT_RECIPE)
  ) u_wanted (.clk_i(clk_i), .load_i(load_i), .value_i(wanted_i), .value_o(wanted));

  NAME_cubes #(.CUBES(SLOTS)) u_cubes (
      .may_be_0_i(may_be_0), .may_be_1_i(may_be_1), .enable_i(wanted), .cells_o(mask_o));

  assign done_o = 1'b1;

  wire unused_reset = rst_ni;
endmodule

`default_nettype wire
